//! Signals, job control and a terminal that goes away.

use std::io;
use std::sync::mpsc::Sender;
use std::{process, thread};

use rustix::event::{PollFd, PollFlags, poll};
use rustix::process::{Signal, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

use super::{Message, give_back};

/// Each signal still does what it always does, once the terminal has been restored.
pub(super) fn watch(sender: Sender<Message>) -> io::Result<()> {
    let mut signals = Signals::new([SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGTSTP, SIGCONT, SIGWINCH])?;
    thread::spawn(move || {
        for signal in &mut signals {
            match signal {
                SIGCONT => _ = sender.send(Message::Resumed),
                SIGWINCH => _ = sender.send(Message::Resized),
                _ => {
                    // Holding standard output keeps a frame from following the restoring codes.
                    let _output = io::stdout().lock();
                    give_back();
                    _ = emulate_default_handler(signal);
                }
            }
        }
    });
    thread::spawn(exit_on_hang_up);
    Ok(())
}

/// No SIGHUP comes from a terminal that is not the controlling one, and crossterm would spin.
fn exit_on_hang_up() {
    let output = io::stdout();
    let mut watched = [PollFd::new(&output, PollFlags::empty())];
    while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
    if watched[0]
        .revents()
        .intersects(PollFlags::HUP | PollFlags::ERR)
    {
        process::exit(1);
    }
}

/// Raw mode turns Ctrl-Z into a key, so this sends what the terminal would have sent.
pub(super) fn suspend() -> io::Result<()> {
    give_back();
    Ok(kill_current_process_group(Signal::TSTP)?)
}
