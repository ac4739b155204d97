//! A line on standard error, for work that takes a while.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

/// Work that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(300);

/// How much of a recording is done.
pub(super) struct Progress {
    started: Instant,
    total: usize,
    line: StatusLine,
}

impl Progress {
    pub fn new(total: usize) -> Self {
        Self {
            started: Instant::now(),
            total,
            line: StatusLine::default(),
        }
    }

    pub fn show(&mut self, done: usize) {
        let percent = (100 * done / self.total).min(99);
        if self.started.elapsed() > PATIENCE {
            self.line.show(format!("recording: {percent:2}%"));
        }
    }
}

/// A line of ASCII that only a terminal gets. It rubs itself out when it is dropped.
#[derive(Default)]
pub(super) struct StatusLine(String);

impl StatusLine {
    pub fn show(&mut self, text: String) {
        if text != self.0 && io::stderr().is_terminal() {
            let width = self.0.len();
            self.0 = format!("{text:width$}");
            _ = write!(io::stderr(), "\r{}", self.0);
        }
    }
}

impl Drop for StatusLine {
    fn drop(&mut self) {
        if !self.0.is_empty() {
            _ = write!(io::stderr(), "\r{}\r", " ".repeat(self.0.len()));
        }
    }
}

/// For an exit that drops nothing.
#[cfg(unix)]
pub(super) fn rub_out() {
    if io::stderr().is_terminal() {
        _ = write!(io::stderr(), "\r{:16}\r", "");
    }
}
