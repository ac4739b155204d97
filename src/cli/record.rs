//! The `record` command: from options to a tour, and from its frames to a file.

use std::io::{self, IsTerminal};

use ratatui::layout::Rect;

use super::args::RecordArgs;
use super::interactive::{place, walking_app};
use super::progress::Progress;
use super::save::save;
use super::{Outcome, operands, tell};
use crate::app::{App, Mode};
use crate::error::{Error, excerpt};
use crate::export::record::{self, Course, Film, Medium, Script, Tour};
use crate::lesson::Chapter;
use crate::notation;

pub(super) fn record(args: &RecordArgs) -> Outcome {
    let medium = Medium::of(&args.output)?;
    let mut app = walking_app(&args.walk)?;
    operands::tell_notes(&app.viewer.walk.notes, app.look.charset);
    let course = course(args, medium, &mut app)?;
    let film = Film {
        medium,
        title: title(&app),
        columns: args.screen.width,
        rows: args.screen.height,
        theme: app.look.theme,
        scale: args.scale.into(),
    };
    let area = Rect::new(0, 0, film.columns, film.rows);
    let tour = Tour::new(app, course, area, args.speed)?;
    save(&args.output, |out| {
        let mut progress = Progress::new(tour.expected);
        let mut frames = tour.enumerate().map(|(done, frame)| {
            progress.show(done);
            frame.map_err(io::Error::other)
        });
        record::write(out, &film, &mut frames)
    })?;
    if io::stderr().is_terminal() {
        let name = excerpt(&args.output.to_string_lossy());
        tell(&format!("wrote {name}"));
    }
    Ok(())
}

/// Puts the app on the first step to record, and says how to go on from there.
fn course(args: &RecordArgs, medium: Medium, app: &mut App) -> Result<Course, Error> {
    let mut last = match &args.lesson {
        None => last_step(app),
        Some(None) => {
            app.open_chapter(Chapter::Cost);
            last_step(app)
        }
        Some(Some(name)) => {
            let chapter = Chapter::find(name)?;
            let last = last_step_of(chapter, app);
            app.open_chapter(chapter);
            last
        }
    };
    if let Some(step) = args.from {
        app.go_to(place(app, "--from", step)?);
    }
    if let Some(step) = args.walk.step {
        app.go_to(place(app, "--step", step)?);
    }
    if let Some(step) = args.to {
        last = place(app, "--to", step)?;
    }

    if let Some(keys) = &args.keys {
        return Ok(Course::Keys(Script::parse(keys)?));
    }
    if medium.is_still() {
        if args.to.is_some() {
            return Err(Error::new(
                "a still shows one step, not a range",
                "choose it with --step",
            ));
        }
        return Ok(Course::Keys(Script(Vec::new())));
    }
    let first = app.position().at;
    if last < first {
        let cause = format!(
            "the last step, {}, comes before the first, {}",
            last + 1,
            first + 1
        );
        return Err(Error::new(cause, "check --from and --to"));
    }
    Ok(Course::Until(last))
}

fn last_step(app: &App) -> usize {
    app.position().total - 1
}

/// Turns the app's pages to find out.
fn last_step_of(chapter: Chapter, app: &mut App) -> usize {
    match Chapter::all().find(|&next| next > chapter) {
        Some(next) => {
            app.open_chapter(next);
            app.position().at - 1
        }
        None => {
            app.open_chapter(chapter);
            last_step(app)
        }
    }
}

fn title(app: &App) -> String {
    let subject = if app.mode() == Mode::Lesson {
        "how the FFT multiplies polynomials".into()
    } else {
        let operands = notation::operands(app.viewer.walk.problem(), 40);
        let equations: Vec<String> = operands
            .into_iter()
            .map(|operand| format!("{} = {}", operand.name, operand.written))
            .collect();
        equations.join(", ")
    };
    let title = format!("fft-tutor: {subject}");
    app.look.charset.spell(&title).into_owned()
}
