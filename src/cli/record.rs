//! The `record` command: from options to a tour, and from its frames to a file that is whole or absent.

use std::fs;
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use ratatui::layout::Rect;
use tempfile::NamedTempFile;

use super::args::RecordArgs;
use super::interactive::{place, walking_app};
use super::{Failure, Outcome, operands, tell};
use crate::app::App;
use crate::app::Mode;
use crate::error::{Error, excerpt};
use crate::export::record::{self, Course, Film, Medium, Script, Tour};
use crate::lesson::Chapter;
use crate::notation;

/// Work that is over sooner shows no progress.
const PATIENCE: Duration = Duration::from_millis(300);

pub(super) fn record(args: &RecordArgs) -> Outcome {
    let medium = Medium::of(&args.output)?;
    let mut app = walking_app(&args.walk)?;
    operands::tell_notes(&app.walker.walk.notes, app.look.charset);
    let course = course(args, medium, &mut app)?;
    let (columns, rows) = args.screen;
    let film = Film {
        medium,
        title: title(&app),
        columns,
        rows,
        theme: app.look.theme,
        scale: args.scale.into(),
    };
    let tour = Tour::new(app, course, Rect::new(0, 0, columns, rows), args.speed)?;

    let stop = interruption()?;
    let failed = |error: io::Error| match error.downcast::<Error>() {
        Ok(refusal) => Failure::Input(refusal),
        Err(_) if stop.load(Ordering::Relaxed) => {
            Failure::Other(Error::new("interrupted", "nothing was written"))
        }
        Err(error) => Failure::Other(Error::new(
            format!(
                "cannot write `{}`: {}",
                excerpt(&args.output.to_string_lossy()),
                error.kind()
            ),
            "check that the folder exists, is writable and has room",
        )),
    };
    let go_on = || {
        if stop.load(Ordering::Relaxed) {
            Err(io::Error::other("interrupted"))
        } else {
            Ok(())
        }
    };
    // A link is followed, so that the file behind it is the one replaced.
    let target = fs::canonicalize(&args.output).unwrap_or_else(|_| args.output.clone());
    let mut out = BufWriter::new(beside(&target).map_err(failed)?);
    let mut progress = Progress {
        started: Instant::now(),
        total: tour.expected,
        shown: None,
    };
    let mut frames = tour.enumerate().map(|(k, frame)| {
        progress.show(k);
        go_on().and(frame.map_err(io::Error::other))
    });
    record::write(&mut out, &film, &mut frames).map_err(failed)?;
    let file = out
        .into_inner()
        .map_err(|error| failed(error.into_error()))?;
    go_on()
        .and_then(|()| Ok(file.persist(&target)?))
        .map_err(failed)?;
    drop(progress);
    if io::stderr().is_terminal() {
        tell(&format!(
            "wrote {}",
            excerpt(&args.output.to_string_lossy())
        ));
    }
    Ok(())
}

/// Puts the app on the first step to record, and says how to go on from there.
fn course(args: &RecordArgs, medium: Medium, app: &mut App) -> Result<Course, Error> {
    let chapter = args
        .lesson
        .clone()
        .flatten()
        .as_deref()
        .map(Chapter::find)
        .transpose()?;
    let mut last = app.position().1 - 1;
    if args.lesson.is_some() {
        app.open_chapter(
            chapter
                .and_then(|chapter| Chapter::all().find(|&next| next > chapter))
                .unwrap_or(Chapter::Cost),
        );
        last = app
            .position()
            .0
            .checked_sub(1)
            .unwrap_or(app.position().1 - 1);
        app.open_chapter(chapter.unwrap_or(Chapter::Cost));
    }
    for (option, step) in [("--from", args.from), ("--step", args.walk.step)] {
        step.map_or(Ok(()), |step| {
            place(app, option, step).map(|at| app.go_to(at))
        })?;
    }
    let (first, last) = (
        app.position().0,
        args.to.map_or(Ok(last), |step| place(app, "--to", step))?,
    );
    match &args.keys {
        Some(keys) => Script::parse(keys).map(Course::Keys),
        None if medium.is_still() && args.to.is_some() => Err(Error::new(
            "a still shows one step, not a range",
            "choose it with --step",
        )),
        None if medium.is_still() => Ok(Course::Keys(Script(Vec::new()))),
        None if last < first => Err(Error::new(
            format!(
                "the last step, {}, comes before the first, {}",
                last + 1,
                first + 1
            ),
            "check --from and --to",
        )),
        None => Ok(Course::Until(last)),
    }
}

fn title(app: &App) -> String {
    let operands = notation::operands(app.walker.walk.problem(), 40)
        .into_iter()
        .map(|(name, text)| format!("{name} = {text}"));
    let subject = if app.mode == Mode::Lesson {
        "how the FFT multiplies polynomials".into()
    } else {
        operands.collect::<Vec<_>>().join(", ")
    };
    app.look
        .charset
        .spell(&format!("fft-tutor: {subject}"))
        .into_owned()
}

/// A temporary file in the target's folder, which is removed unless it is renamed.
fn beside(target: &Path) -> io::Result<NamedTempFile> {
    let existing = fs::metadata(target).ok();
    match &existing {
        Some(about) if about.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
        Some(about) if !about.is_file() || about.permissions().readonly() => {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        _ => {}
    }
    let mut builder = tempfile::Builder::new();
    // A temporary file is private by default, and the recording is not meant to be.
    #[cfg(unix)]
    builder.permissions(existing.map_or(
        std::os::unix::fs::PermissionsExt::from_mode(0o666),
        |about| about.permissions(),
    ));
    builder.prefix(".fft-tutor-").tempfile_in(
        target
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty())
            .unwrap_or(Path::new(".")),
    )
}

/// A flag that Ctrl-C and its kin raise, so that the temporary file is still removed.
fn interruption() -> io::Result<Arc<AtomicBool>> {
    let flag = Arc::new(AtomicBool::new(false));
    #[cfg(unix)]
    for signal in [
        signal_hook::consts::SIGINT,
        signal_hook::consts::SIGTERM,
        signal_hook::consts::SIGHUP,
    ] {
        signal_hook::flag::register(signal, flag.clone())?;
    }
    Ok(flag)
}

struct Progress {
    started: Instant,
    total: usize,
    shown: Option<usize>,
}

impl Progress {
    fn show(&mut self, done: usize) {
        let percent = (100 * done / self.total).min(99);
        if self.shown != Some(percent)
            && self.started.elapsed() > PATIENCE
            && io::stderr().is_terminal()
        {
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
