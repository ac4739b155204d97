//! A percentage on standard error, for a recording that takes a while.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Work that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(300);

/// Rubs itself out when it is dropped.
pub(super) struct Progress {
    started: Instant,
    total: usize,
    shown: Option<usize>,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        Self {
            started: Instant::now(),
            total,
            shown: None,
        }
    }

    pub fn show(&mut self, done: usize) {
        let percent = (100 * done / self.total).min(99);
        let is_due = self.shown != Some(percent) && self.started.elapsed() > PATIENCE;
        if is_due && io::stderr().is_terminal() {
            self.shown = Some(percent);
            _ = write!(io::stderr(), "\rrecording: {percent:2}%");
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if self.shown.is_some() {
            _ = write!(io::stderr(), "\r{:16}\r", "");
        }
    }
}
