//! The live terminal: taking it over, the event loop, and giving it back whatever happens.

#[cfg(unix)]
mod signals;

use std::io::{self, BufWriter};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Instant;
use std::{panic, thread};

use crossterm::event::{self, DisableBracketedPaste, EnableBracketedPaste, Event};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use crate::app::{App, Effect};
use crate::draw::draw;

enum Message {
    Input(io::Result<Event>),
    /// The process has been continued, and the terminal must be taken over again.
    #[cfg(unix)]
    Resumed,
    /// crossterm reports this too, but not while it waits out an escape sequence it does not know.
    #[cfg(unix)]
    Resized,
}

static TAKEN: AtomicBool = AtomicBool::new(false);

fn take_over() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    TAKEN.store(true, Ordering::SeqCst);
    execute!(io::stdout(), EnterAlternateScreen, cursor::Hide)?;
    // Old Windows consoles lack this, and a paste then arrives as keys.
    _ = execute!(io::stdout(), EnableBracketedPaste);
    Ok(())
}

/// Errors are dropped here: the terminal may be gone, and there is nobody left to tell.
fn give_back() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        _ = execute!(io::stdout(), DisableBracketedPaste);
        _ = execute!(
            io::stdout(),
            style::ResetColor,
            LeaveAlternateScreen,
            cursor::Show
        );
        _ = terminal::disable_raw_mode();
    }
}

/// Runs `work` with the terminal taken over, and restores it before any panic is printed.
fn guarded<T>(work: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        give_back();
        report(info);
    }));
    let outcome = take_over().and_then(|()| work());
    give_back();
    outcome
}

pub(crate) fn run(mut app: App) -> io::Result<()> {
    let (sender, messages) = mpsc::channel();
    #[cfg(unix)]
    signals::watch(sender.clone())?;
    // The theme has dealt with NO_COLOR; crossterm's own way would drop bold and reverse too.
    style::force_color_output(true);
    guarded(|| {
        thread::spawn(move || while sender.send(Message::Input(event::read())).is_ok() {});
        event_loop(&mut app, &messages)
    })
}

fn event_loop(app: &mut App, messages: &Receiver<Message>) -> io::Result<()> {
    let mut terminal = Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(
        1 << 16,
        io::stdout(),
    )))?;
    let (mut effect, mut due) = (Effect::Draw, None);
    loop {
        if effect == Effect::Repaint {
            // `Terminal::clear` would ask for the cursor, and wait for an answer.
            terminal.resize(terminal.size()?.into())?;
        }
        if effect != Effect::None && TAKEN.load(Ordering::SeqCst) {
            terminal.draw(|frame| _ = draw(app, frame.buffer_mut()))?;
            // The machine runs while the opening screen is being read.
            app.viewer.walk.timeline.prepare();
            due = None;
        }
        due = due.or_else(|| app.wait().map(|wait| Instant::now() + wait));
        let first = match due {
            Some(due) => messages.recv_timeout(due.saturating_duration_since(Instant::now())),
            None => messages.recv().map_err(RecvTimeoutError::from),
        };
        effect = Effect::None;
        if first.is_err() {
            (effect, due) = (app.tick(), None);
        }
        // Every key that is waiting is applied before the next frame, so a held key never lags.
        for message in first.into_iter().chain(messages.try_iter()) {
            match respond(app, message)? {
                Effect::Quit => return Ok(()),
                Effect::None => {}
                needed if effect != Effect::Repaint => effect = needed,
                _ => {}
            }
        }
    }
}

fn respond(app: &mut App, message: Message) -> io::Result<Effect> {
    let effect = match message {
        Message::Input(event) => app.handle(&event?),
        #[cfg(unix)]
        Message::Resumed => {
            // After a SIGSTOP the shell has changed the modes behind crossterm's back.
            terminal::disable_raw_mode()?;
            take_over().map(|()| Effect::Repaint)?
        }
        #[cfg(unix)]
        Message::Resized => Effect::Draw,
    };
    #[cfg(unix)]
    if effect == Effect::Suspend {
        signals::suspend()?;
    }
    Ok(effect)
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    /// Runs itself again in a pseudo-terminal, where it panics with the terminal taken over.
    #[test]
    fn a_panic_restores_the_terminal_before_it_is_printed() {
        if std::env::var_os("FFT_TUTOR_TEST_PANIC").is_some() {
            return super::guarded(|| panic!("on purpose")).unwrap();
        }
        let pty = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_restores_the_terminal", "--nocapture"]);
        command.env("FFT_TUTOR_TEST_PANIC", "1");
        let mut child = pty.slave.spawn_command(command).unwrap();
        drop(pty.slave);
        let mut output = String::new();
        pty.master
            .try_clone_reader()
            .unwrap()
            .read_to_string(&mut output)
            .unwrap();
        let [entered, left, printed] =
            ["\x1b[?1049h", "\x1b[?1049l", "on purpose"].map(|text| output.find(text).unwrap());
        assert!(entered < left && left < printed && !child.wait().unwrap().success());
        assert!(format!("{:?}", pty.master.get_termios().unwrap().local_flags).contains("ICANON"));
    }
}
