//! The commands that open the app.

use std::env;
use std::io::{self, IsTerminal};

use super::args::{LearnArgs, LookArgs, OperandArgs, PracticeArgs, StepsFormat, WalkArgs};
use super::{Failure, Outcome, operands, print};
use crate::app::App;
use crate::app::Look;
use crate::app::Mode;
use crate::app::Theme;
use crate::app::Viewer;
use crate::engine::Settings;
use crate::error::Error;
use crate::lesson::Chapter;
use crate::terminal;

fn has_terminal() -> bool {
    io::stdout().is_terminal() && env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// The app as the options ask for it, whatever the environment says.
fn new_app(operands: &OperandArgs, settings: Settings, look: &LookArgs) -> Result<App, Error> {
    let mut app = App::new(
        Viewer::new(operands::walk(operands, settings)?),
        Look {
            theme: look.theme,
            charset: look.charset.get(),
        },
    );
    app.order = operands.order();
    Ok(app)
}

pub(super) fn walking_app(args: &WalkArgs) -> Result<App, Error> {
    let mut app = new_app(&args.operands, args.math.settings(), &args.look)?;
    (app.viewer.view, app.viewer.format, app.viewer.predict) =
        (args.view, args.numbers, args.predict);
    Ok(app)
}

/// The place, from 0, of the step that an option names.
pub(super) fn place(app: &App, option: &str, step: usize) -> Result<usize, Error> {
    let total = app.position().total;
    let missing = || {
        Error::new(
            format!("there is no step {step}"),
            format!("give {option} a number from 1 to {total}"),
        )
    };
    (1..=total)
        .contains(&step)
        .then(|| step - 1)
        .ok_or_else(missing)
}

fn open(
    mut app: App,
    seed: Option<u64>,
    prepare: impl FnOnce(&mut App) -> Result<(), Error>,
    otherwise: &str,
) -> Outcome {
    app.seed = seed.unwrap_or_else(print::any_seed);
    prepare(&mut app)?;
    if !has_terminal() {
        return Err(Error::new(
            "this needs a terminal, and standard output is not one",
            otherwise,
        )
        .into());
    }
    if app.look.theme == Theme::Auto
        && env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
    {
        app.look.theme = Theme::Mono;
    }
    terminal::run(app).map_err(|error| {
        Failure::Other(Error::new(
            format!("the terminal cannot be used: {error}"),
            otherwise,
        ))
    })
}

fn go_to(app: &mut App, step: Option<usize>) -> Result<(), Error> {
    step.map_or(Ok(()), |step| {
        place(app, "--step", step).map(|at| app.go_to(at))
    })
}

pub(super) fn walk(args: &WalkArgs) -> Outcome {
    let mut app = walking_app(args)?;
    go_to(&mut app, args.step)?;
    if !has_terminal() {
        return print::solution(
            &app.viewer.walk,
            StepsFormat::Text,
            Some(args.numbers),
            app.look.charset,
        );
    }
    operands::tell_notes(&app.viewer.walk.notes, app.look.charset);
    open(app, None, |_| Ok(()), "`fft-tutor steps` prints the walk")
}

pub(super) fn learn(args: &LearnArgs) -> Outcome {
    let operands = OperandArgs::of_example(args.example.named);
    let prepare = |app: &mut App| {
        app.open_chapter(
            args.chapter
                .as_deref()
                .map_or(Ok(Chapter::Cost), Chapter::find)?,
        );
        go_to(app, args.step)
    };
    open(
        new_app(&operands, Settings::default(), &args.look)?,
        None,
        prepare,
        "`fft-tutor record --lesson -o lesson.html` writes the lesson as a page",
    )
}

pub(super) fn practice(args: &PracticeArgs) -> Outcome {
    let settings = args.math.settings();
    let own = !args.operands.operands.is_empty()
        || args.operands.example.named.is_some()
        || settings != Settings::default();
    let prepare = |app: &mut App| {
        match args.level {
            Some(_) if own => {
                return Err(Error::new(
                    "a --level sets its own kind of problem",
                    "leave out --level, or the options that change the problem",
                ));
            }
            Some(level) => app.practise_level(level),
            None if own => app.practise_own()?,
            None => app.enter(Mode::Practice),
        }
        Ok(())
    };
    open(
        new_app(&args.operands, settings, &args.look)?,
        args.seed,
        prepare,
        "`fft-tutor worksheet` prints problems",
    )
}

pub(super) fn race(look: &LookArgs) -> Outcome {
    if !has_terminal() {
        return print::race(look.charset.get());
    }
    let start = |app: &mut App| {
        app.enter(Mode::Race);
        Ok(())
    };
    open(
        new_app(&OperandArgs::default(), Settings::default(), look)?,
        None,
        start,
        "`fft-tutor race | cat` prints a table",
    )
}
