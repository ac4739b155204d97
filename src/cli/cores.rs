//! A second thread for long work, and a line on standard error that says how it is going.

use std::io::{self, IsTerminal, Write};
use std::ops::Range;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread::{self, ScopedJoinHandle};
use std::time::{Duration, Instant};
use std::{fs, panic};

use super::progress::StatusLine;
use crate::error::Error;
use crate::math::Crew;

/// Work that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(200);
/// As much as the main thread has: the parser recurses.
const STACK_BYTES: usize = 8 << 20;

/// Files of these lengths are read two at once. Longer ones would take too much memory together.
const SHARED_BYTES: Range<u64> = 1 << 16..1 << 23;

/// Reads each operand by its index. The first error is the one that is reported.
pub(super) fn read_each<T: Send>(
    operands: &[String],
    read: impl Fn(usize) -> Result<T, Error> + Sync,
) -> Result<Vec<T>, Error> {
    let is_shared =
        |path: &String| fs::metadata(path).is_ok_and(|file| SHARED_BYTES.contains(&file.len()));
    Cores::watch("reading", |cores| {
        // Somebody may be typing, or the program before the pipe may be using the terminal.
        if operands.iter().any(|operand| operand == "-") {
            cores.silence();
        }
        if operands.len() != 2 || !operands.iter().all(is_shared) {
            return (0..operands.len()).map(read).collect();
        }
        let mut first = None;
        let mut second = None;
        cores.both(&mut || first = Some(read(0)), &mut || {
            second = Some(read(1))
        });
        first.into_iter().chain(second).collect()
    })
}

/// A crew of two threads.
#[derive(Default)]
pub(super) struct Cores(Mutex<Status>);

#[derive(Default)]
struct Status {
    /// The fraction that is done, if the work says.
    done: Option<f64>,
    line: StatusLine,
    is_silenced: bool,
}

impl Cores {
    /// Runs `work`. If it takes a while, a terminal is told of the `activity`.
    pub fn watch<T>(activity: &str, work: impl FnOnce(&Self) -> T) -> T {
        let cores = &Self::default();
        if !io::stderr().is_terminal() {
            return work(cores);
        }
        let started = Instant::now();
        let (running, over) = mpsc::channel::<()>();
        thread::scope(|scope| {
            // Without a thread to spare, the work goes on unwatched.
            let watcher = thread::Builder::new().spawn_scoped(scope, move || {
                let mut wait = PATIENCE;
                while over.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                    cores.show(activity, started.elapsed());
                    wait = TICK;
                }
            });
            let outcome = work(cores);
            drop(running);
            if let Ok(watcher) = watcher {
                wait_until_gone(watcher);
            }
            outcome
        })
    }

    fn status(&self) -> MutexGuard<'_, Status> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn show(&self, activity: &str, elapsed: Duration) {
        let mut status = self.status();
        let text = match status.done {
            Some(done) => format!("{activity}: {:2}%", ((100.0 * done) as u8).min(99)),
            None => format!("{activity}: {} s", elapsed.as_secs()),
        };
        if !status.is_silenced {
            status.line.show(text);
        }
    }

    /// Rubs the progress out for good, because something else is about to use the terminal.
    pub fn silence(&self) {
        let mut status = self.status();
        status.is_silenced = true;
        status.line = StatusLine::default();
    }

    /// Standard output, made to silence the progress if the two would meet on a terminal.
    pub fn beside<W: Write>(&self, out: W) -> impl Write {
        Beside {
            out,
            to_silence: io::stdout().is_terminal().then_some(self),
        }
    }
}

impl Crew for Cores {
    fn both(&self, here: &mut dyn FnMut(), anywhere: &mut (dyn FnMut() + Send)) {
        let was_started = thread::scope(|scope| {
            let second = thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, &mut *anywhere);
            here();
            let Ok(second) = second else {
                return false;
            };
            wait_until_gone(second);
            true
        });
        if !was_started {
            anywhere();
        }
    }

    fn hear(&self, done: f64) {
        self.status().done = Some(done);
    }
}

/// A scope alone lets its threads linger, and one could take a signal that is held back later.
fn wait_until_gone(thread: ScopedJoinHandle<()>) {
    if let Err(cause) = thread.join() {
        panic::resume_unwind(cause);
    }
}

struct Beside<'a, W> {
    out: W,
    to_silence: Option<&'a Cores>,
}

impl<W: Write> Write for Beside<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if let Some(cores) = self.to_silence.take() {
            cores.silence();
        }
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicBool, Ordering};

    use super::*;

    #[test]
    fn the_second_thread_is_gone_when_its_work_returns() {
        static HAS_LEFT: AtomicBool = AtomicBool::new(false);
        struct SlowToLeave;
        impl Drop for SlowToLeave {
            fn drop(&mut self) {
                thread::sleep(Duration::from_millis(50));
                HAS_LEFT.store(true, Ordering::SeqCst);
            }
        }
        thread_local!(static GUEST: SlowToLeave = const { SlowToLeave });
        Cores::default().both(&mut || {}, &mut || GUEST.with(|_| {}));
        assert!(HAS_LEFT.load(Ordering::SeqCst));
    }

    #[test]
    fn two_long_files_are_read_on_two_threads_and_stay_in_order() {
        let file = tempfile::NamedTempFile::new().unwrap();
        file.as_file().set_len(SHARED_BYTES.start).unwrap();
        let operands = vec![file.path().display().to_string(); 2];
        let here = thread::current().id();
        let is_here = read_each(&operands, |_| Ok(thread::current().id() == here));
        assert_eq!(is_here.unwrap(), [true, false]);
        let failed = read_each::<()>(&operands, |k| {
            Err(Error::new(format!("fault {k}"), "mend it"))
        });
        assert!(failed.unwrap_err().to_string().contains("fault 0"));
    }
}
