//! The commands that write to standard output.

use std::io::{self, BufWriter, StdoutLock, Write};

use clap::CommandFactory;

use super::args::{Cli, MultiplyArgs, StepsArgs, WorksheetArgs};
use super::cores::Cores;
use super::values::StepsFormat;
use super::{Outcome, operands, tell};
use crate::error::Error;
use crate::explain::examples::EXAMPLES;
use crate::explain::refusals;
use crate::explain::walk::Walk;
use crate::export::{self, paper, race_table, trace, transcript};
use crate::input::{self, Reading};
use crate::math::{Polynomial, Work, product};
use crate::notation::ascii::Charset;
use crate::notation::numbers::Format;
use crate::notation::polynomial_within;
use crate::race;
use crate::terminal;

pub(super) fn output(write: impl FnOnce(&mut BufWriter<StdoutLock>) -> io::Result<()>) -> Outcome {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    write(&mut out)?;
    Ok(out.flush()?)
}

pub(super) fn steps(args: &StepsArgs) -> Outcome {
    let walk = operands::walk(&args.operands, &args.math)?;
    solution(&walk, args.format, args.numbers, args.charset.get())
}

pub(super) fn solution(
    walk: &Walk,
    format: StepsFormat,
    numbers: Option<Format>,
    charset: Charset,
) -> Outcome {
    let fallback = numbers.and_then(|numbers| walk.fallback(numbers));
    operands::tell_notes(walk.notes.iter().chain(&fallback), charset);
    Cores::watch("finding the exact product", |cores| walk.check_with(cores));
    output(|out| match format {
        StepsFormat::Text => transcript::write(out, walk, numbers.unwrap_or_default(), charset),
        StepsFormat::Json => trace::write(out, walk, numbers.unwrap_or_default(), charset),
        StepsFormat::Paper(markup) => {
            let solution = paper::solution(walk, numbers.unwrap_or(Format::Exact));
            paper::write(out, &solution, markup, charset)
        }
    })
}

pub(super) fn multiply(args: &MultiplyArgs) -> Outcome {
    let readings = operands::read_exact(&args.operands)?;
    let charset = args.charset.get();
    if readings.is_empty() {
        let remedy = "give the factors, as in `fft-tutor multiply 1+x 2-x`";
        return Err(Error::new("there is nothing to multiply", remedy).into());
    }
    let letter = input::common_letter(&readings)?
        .filter(|letter| letter.is_ascii() || charset == Charset::Unicode)
        .unwrap_or('x');
    operands::tell_notes(readings.iter().flat_map(|reading| &reading.notes), charset);
    if args.format == export::product::Format::Text {
        tell_factors(&readings, letter, charset);
    }
    let factors = readings
        .into_iter()
        .map(|reading| Polynomial::new(reading.coefficients));
    let example = args.operands.example.named;
    let modulus = args.modulus.or(example.and_then(|example| example.modulus));
    let order = args.operands.order();
    Cores::watch("multiplying", |cores| {
        let print = |product: &product::Stream, work: Work| {
            output(|out| {
                export::product::write(
                    &mut cores.beside(out),
                    product,
                    letter,
                    args.format,
                    order,
                    work,
                )
            })
        };
        Work::run(cores, |work| {
            product::of_all(factors.collect(), modulus, work, print)
        })
        .map_err(refusals::of_product)?
    })
}

fn tell_factors(readings: &[Reading], letter: char, charset: Charset) {
    const FACTOR_COLUMNS: usize = 60;
    let mut factors = String::new();
    for reading in readings {
        let factor = polynomial_within(&reading.coefficients, FACTOR_COLUMNS, |text| {
            charset.width(text)
        });
        factors += &format!("({factor})");
    }
    let factors = factors.replace('x', &letter.to_string());
    tell(&charset.spell(&format!("read as {factors}")));
}

/// A seed that is short enough to type again.
pub(super) fn any_seed() -> u64 {
    fastrand::u64(1..10_000)
}

pub(super) fn worksheet(args: &WorksheetArgs) -> Outcome {
    let sheet = paper::worksheet(
        args.seed.unwrap_or_else(any_seed),
        args.count.into(),
        args.level,
        args.answers,
    );
    output(|out| paper::write(out, &sheet, args.format, args.charset.get()))
}

pub(super) fn race(charset: Charset) -> Outcome {
    output(|out| race_table::write(out, race::heats(terminal::clock()), charset))
}

pub(super) fn examples(charset: Charset) -> Outcome {
    output(|out| {
        for example in &EXAMPLES {
            writeln!(out, "{:<11}{}", example.name, charset.spell(example.shows))?;
            write!(out, "{:<11}fft-tutor", "")?;
            for operand in example.operands {
                write!(out, " \"{operand}\"")?;
            }
            if let Some(p) = example.modulus {
                write!(out, " --mod {p}")?;
            }
            writeln!(out)?;
        }
        Ok(())
    })
}

pub(super) fn completions(shell: clap_complete::Shell) -> Outcome {
    // clap_complete panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "fft-tutor", &mut script);
    output(|out| out.write_all(&script))
}
