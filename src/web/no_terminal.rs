//! What `terminal` is in a browser. The page reads its address with the command line's code, which names these.

use std::io;
use std::time::Duration;

use crate::app::App;
use crate::app::log::Log;
use crate::race::Clock;

pub(crate) fn run(_: App, _: Option<&mut Log>) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

pub(crate) fn size() -> io::Result<(u16, u16)> {
    Err(io::ErrorKind::Unsupported.into())
}

pub(crate) fn clock() -> impl Clock {
    || Duration::from_secs_f64(crate::web::milliseconds() / 1000.0)
}
