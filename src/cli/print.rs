//! The commands that write to standard output.

use std::io::{self, BufWriter, StdoutLock, Write};

use clap::CommandFactory;

use super::args::{Cli, MultiplyArgs, StepsArgs, StepsFormat, WorksheetArgs};
use super::{Outcome, operands, tell};
use crate::error::Error;
use crate::explain::examples::EXAMPLES;
use crate::explain::refusals;
use crate::explain::walk::Walk;
use crate::export::{self, paper, race_table, trace, transcript};
use crate::input;
use crate::math::{Polynomial, product};
use crate::notation::ascii::Charset;
use crate::notation::numbers::Format;
use crate::notation::polynomial_within;
use crate::race;

fn output(write: impl FnOnce(&mut BufWriter<StdoutLock>) -> io::Result<()>) -> Outcome {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    write(&mut out)?;
    Ok(out.flush()?)
}

pub(super) fn steps(args: &StepsArgs) -> Outcome {
    solution(
        &operands::walk(&args.operands, args.math.settings())?,
        args.format,
        args.numbers,
        args.charset.get(),
    )
}

pub(super) fn solution(
    walk: &Walk,
    format: StepsFormat,
    numbers: Option<Format>,
    charset: Charset,
) -> Outcome {
    operands::tell_notes(
        walk.notes
            .iter()
            .chain(&numbers.and_then(|numbers| walk.fallback(numbers))),
        charset,
    );
    output(|out| match format {
        StepsFormat::Text => transcript::write(out, walk, numbers.unwrap_or_default(), charset),
        StepsFormat::Json => trace::write(out, walk, numbers.unwrap_or_default(), charset),
        StepsFormat::Paper(markup) => paper::write(
            out,
            &paper::solution(walk, numbers.unwrap_or(Format::Exact)),
            markup,
            charset,
        ),
    })
}

pub(super) fn multiply(args: &MultiplyArgs) -> Outcome {
    let (readings, charset) = (operands::read(&args.operands)?, args.charset.get());
    if readings.is_empty() {
        return Err(Error::new(
            "there is nothing to multiply",
            "give the factors, as in `fft-tutor multiply 1+x 2-x`",
        )
        .into());
    }
    let letter = input::common_letter(&readings)?
        .filter(|letter| letter.is_ascii() || charset == Charset::Unicode)
        .unwrap_or('x');
    operands::tell_notes(readings.iter().flat_map(|reading| &reading.notes), charset);
    if args.format == export::product::Format::Text {
        let read = readings.iter().map(|reading| {
            format!(
                "({})",
                polynomial_within(&reading.coefficients, 60, |text| charset.width(text))
            )
        });
        tell(&charset.spell(&format!(
            "read as {}",
            read.collect::<String>().replace('x', &letter.to_string())
        )));
    }
    let factors = readings
        .into_iter()
        .map(|reading| Polynomial::new(reading.coefficients));
    let modulus = args.modulus.or(args
        .operands
        .example
        .named
        .and_then(|example| example.modulus));
    let product = product::of_all(factors.collect(), modulus).map_err(refusals::of_product)?;
    output(|out| export::product::write(out, &product, letter, args.format, args.operands.order()))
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
    output(|out| race_table::write(out, race::heats(), charset))
}

pub(super) fn examples(charset: Charset) -> Outcome {
    output(|out| {
        EXAMPLES.iter().try_for_each(|example| {
            let operands: String = example
                .operands
                .iter()
                .map(|operand| format!(" \"{operand}\""))
                .collect();
            let modulus = example
                .modulus
                .map_or(String::new(), |p| format!(" --mod {p}"));
            writeln!(
                out,
                "{:<11}{}\n{:<11}fft-tutor{operands}{modulus}",
                example.name,
                charset.spell(example.shows),
                ""
            )
        })
    })
}

pub(super) fn completions(shell: clap_complete::Shell) -> Outcome {
    // clap_complete panics on a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "fft-tutor", &mut script);
    output(|out| out.write_all(&script))
}

/// One page that holds every subcommand's options too.
pub(super) fn manual() -> Outcome {
    let examples = Cli::command()
        .get_about()
        .map(ToString::to_string)
        .unwrap_or_default();
    let mut command = Cli::command()
        .about(examples.lines().next().unwrap_or_default().to_owned())
        .long_about(examples)
        .disable_help_subcommand(true);
    command.build();
    output(|out| {
        let page = clap_mangen::Man::new(command.clone());
        page.render_title(out)?;
        page.render_name_section(out)?;
        page.render_synopsis_section(out)?;
        page.render_description_section(out)?;
        page.render_options_section(out)?;
        command.get_subcommands().try_for_each(|subcommand| {
            let mut options = Vec::new();
            clap_mangen::Man::new(subcommand.clone()).render_options_section(&mut options)?;
            let about = subcommand
                .get_about()
                .map(ToString::to_string)
                .unwrap_or_default();
            write!(
                out,
                "{}",
                String::from_utf8_lossy(&options).replace(
                    ".SH OPTIONS",
                    &format!(".SH \"fft\\-tutor {}\"\n{about}.", subcommand.get_name())
                )
            )
        })
    })
}
