//! From the operands on the command line to polynomials and walks.

use clap::CommandFactory;

use super::args::{Cli, OperandArgs};
use super::tell;
use crate::engine::Settings;
use crate::error::{Error, excerpt};
use crate::explain::examples::EXAMPLES;
use crate::explain::walk::Walk;
use crate::input::{self, Reading};
use crate::notation::ascii::Charset;

/// The operands, in order. A lone one may be two factors.
pub(super) fn read(args: &OperandArgs) -> Result<Vec<Reading>, Error> {
    if args
        .operands
        .iter()
        .filter(|operand| *operand == "-")
        .count()
        > 1
    {
        return Err(Error::new(
            "standard input can hold only one of the operands",
            "put the other in a file or on the command line",
        ));
    }
    if let Some(example) = args.example.named {
        let both = || {
            Error::new(
                "there are both operands and an --example",
                "give one or the other",
            )
        };
        return if args.operands.is_empty() {
            example.readings()
        } else {
            Err(both())
        };
    }
    let mut readings = Vec::new();
    for (k, operand) in args.operands.iter().enumerate() {
        let stored = input::read_operand_text(operand)?;
        let text = stored.as_ref().unwrap_or(operand);
        let read = match args.operands.len() {
            1 => input::read_factors(text, args.order()),
            _ => input::read(text, args.order()).map(|reading| vec![reading]),
        };
        readings.extend(read.map_err(|error| match &stored {
            Some(_) if operand == "-" => error.within("standard input"),
            Some(_) => error.within(&excerpt(operand)),
            None if k == 0 && is_word(operand) => unknown_word(operand),
            None if args.operands.len() > 1 => error.within(&format!("operand {}", k + 1)),
            None => error,
        })?);
        if let (Some(_), Some(reading)) = (&stored, readings.last_mut())
            && input::read(operand, args.order()).is_ok()
        {
            reading.notes.push(format!(
                "read the file named `{}`; put brackets round it to mean the polynomial",
                excerpt(operand)
            ));
        }
    }
    Ok(readings)
}

fn is_word(operand: &str) -> bool {
    operand.len() > 2
        && operand.bytes().all(|byte| byte.is_ascii_alphabetic())
        && !["nan", "inf"].contains(&operand.to_lowercase().as_str())
}

fn unknown_word(word: &str) -> Error {
    let command = Cli::command();
    let names = command
        .get_subcommands()
        .map(|command| (command.get_name(), command.get_name().to_owned()));
    let known = names.chain([("lesson", "learn".to_owned())]).chain(
        EXAMPLES
            .iter()
            .map(|example| (example.name, format!("--example {}", example.name))),
    );
    let nearest = known
        .map(|(name, words)| (strsim::jaro_winkler(name, &word.to_lowercase()), words))
        .filter(|(likeness, _)| *likeness > 0.8);
    let remedy = nearest.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(
        "see `fft-tutor --help` for the commands".into(),
        |(_, words)| format!("did you mean `fft-tutor {words}`?"),
    );
    Error::new(
        format!(
            "`{}` is not a subcommand, a file or a polynomial",
            excerpt(word)
        ),
        remedy,
    )
}

/// The walk that the operands ask for; without any, the opening example.
pub(super) fn walk(args: &OperandArgs, settings: Settings) -> Result<Walk, Error> {
    let readings = read(args)?;
    match readings.len() {
        0 if settings.inverse => Err(Error::new(
            "--inverse needs the values to start from",
            "give one list, as in `fft-tutor --inverse 6,-2-2i,-2,-2+2i`",
        )),
        0 => EXAMPLES[0].walk(settings),
        1 | 2 => Walk::read(
            readings,
            args.example
                .named
                .map_or(settings, |example| example.settings(settings)),
        ),
        count => Err(Error::new(
            format!("there are {count} operands, and a walk takes one or two"),
            "put quotes round a polynomial or a list that has spaces in it; `fft-tutor multiply` takes more",
        )),
    }
}

pub(super) fn tell_notes<'a>(notes: impl IntoIterator<Item = &'a String>, charset: Charset) {
    notes
        .into_iter()
        .for_each(|note| tell(&charset.spell(&format!("note: {note}"))));
}
