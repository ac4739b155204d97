//! The `debug` command.

use std::ffi::OsString;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use clap::{Args, ValueHint};

use super::args::{CharsetArg, OperandArgs};
use super::programs::{Runner, Target};
use super::words::unshield;
use super::{Failure, Outcome, operands, print, source, values};
use crate::debug::{self, Brief, Job, Report, Verdict};
use crate::engine::Sign;
use crate::error::{Error, excerpt};
use crate::export::diagnosis::{self, Format};
use crate::math::Modulus;

const USAGE: &str = "give a Python function as `mine.py:fft`, any other program as `-- ./a.out`, or a problem and its --answer";

#[derive(Args)]
pub(super) struct DebugArgs {
    /// A Python function, as mine.py:fft; with --answer, the operands
    #[arg(value_name = "FUNCTION", value_parser = unshield, value_hint = ValueHint::FilePath)]
    words: Vec<String>,
    /// What it computes [default: fft, or what the function's name says]
    #[arg(long, value_parser = values::jobs())]
    job: Option<Job>,
    /// The exponent's sign in the forward transform [default: either]
    #[arg(long, allow_hyphen_values = true, value_parser = values::signs())]
    sign: Option<Sign>,
    /// It works modulo P
    #[arg(long = "mod", value_name = "P", allow_negative_numbers = true, value_parser = values::modulus)]
    modulus: Option<Modulus>,
    /// Judge this result, or the one in this file, and run nothing
    #[arg(
        long,
        value_name = "RESULT",
        allow_hyphen_values = true,
        conflicts_with = "command"
    )]
    answer: Option<String>,
    /// The seconds that one run may take
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = clap::value_parser!(u16).range(1..=600))]
    timeout: u16,
    /// A report to read, or one JSON object
    #[arg(long, default_value = "text", value_parser = values::report_formats())]
    format: Format,
    #[command(flatten)]
    charset: CharsetArg,
    /// A program that reads each list as a line of whole numbers, and prints its result; it runs with your rights
    #[arg(last = true, value_name = "COMMAND", conflicts_with = "words")]
    command: Vec<OsString>,
}

pub(super) fn debug(args: &DebugArgs) -> Outcome {
    let (name, report) = match &args.answer {
        Some(answer) => ("The answer".to_owned(), judge(args, answer)?),
        None => examine(args)?,
    };
    print::output(|out| diagnosis::write(out, &name, &report, args.format, args.charset.get()))?;
    match report.verdict {
        Verdict::Right => Ok(()),
        Verdict::Wrong | Verdict::Unreadable => Err(Failure::Reported),
    }
}

fn brief(args: &DebugArgs, usual_job: Job) -> Result<Brief, Error> {
    let job = args.job.unwrap_or(usual_job);
    if let Some(p) = args.modulus
        && job != Job::Multiply
        && !(p.is_prime() && p.has_roots(2))
    {
        let remedy = "give an odd prime such as 17 or 998244353, or --job multiply";
        return Err(Error::new(
            format!("there is no transform modulo {p}"),
            remedy,
        ));
    }
    Ok(Brief {
        job,
        sign: args.sign,
        modulus: args.modulus,
    })
}

fn judge(args: &DebugArgs, answer: &str) -> Result<Report, Error> {
    let mut typed = OperandArgs::default();
    typed.operands.clone_from(&args.words);
    let readings = operands::read_problem(&typed, args.job == Some(Job::Ifft))?;
    let given: Vec<_> = readings
        .into_iter()
        .map(|reading| reading.coefficients)
        .collect();
    let brief = brief(
        args,
        if given.len() == 2 {
            Job::Multiply
        } else {
            Job::Fft
        },
    )?;
    let wanted = if brief.job == Job::Multiply { 2 } else { 1 };
    if given.len() != wanted {
        return Err(Error::new(
            format!(
                "an --answer to {} needs {}",
                brief.job.name(),
                crate::notation::counted(wanted, "operand")
            ),
            "write the problem too, as in `debug 1,2,3,4 --answer \"10, -2-2i, -2, -2+2i\"`",
        ));
    }
    let stored = source::read_operand_text(answer)?;
    debug::judge(given, stored.as_deref().unwrap_or(answer), brief)
}

fn examine(args: &DebugArgs) -> Result<(String, Report), Failure> {
    let (name, target, usual_job) = match &args.words[..] {
        [] if args.command.is_empty() => {
            return Err(Error::new("there is nothing to debug", USAGE).into());
        }
        [] => {
            // Without their folders, the words fit the report's first line.
            let short = |word: &OsString| {
                Path::new(word)
                    .file_name()
                    .unwrap_or(word)
                    .to_string_lossy()
                    .into_owned()
            };
            let words: Vec<_> = args.command.iter().map(short).collect();
            (
                words.join(" "),
                Target::Command(args.command.clone()),
                Job::Fft,
            )
        }
        [word, rest @ ..] => {
            let function = word
                .rsplit_once(':')
                .filter(|(source, name)| rest.is_empty() && !source.is_empty() && !name.is_empty());
            let Some((source, name)) = function else {
                return Err(Error::new(
                    format!("`{}` names no function", excerpt(&args.words.join(" "))),
                    USAGE,
                )
                .into());
            };
            (
                word.clone(),
                Target::Function {
                    source: source.into(),
                    name: name.into(),
                },
                Job::of_function(name),
            )
        }
    };
    let brief = brief(args, usual_job)?;
    let interrupted = Arc::new(AtomicBool::new(false));
    #[cfg(unix)]
    crate::terminal::flag_interruption(&interrupted)?;
    let mut runner = Runner {
        target,
        brief,
        limit: Duration::from_secs(args.timeout.into()),
        interrupted: interrupted.clone(),
        python: None,
        runs: 0,
        status: Default::default(),
    };
    let report = debug::examine(&mut runner, brief);
    if interrupted.load(Ordering::SeqCst) {
        return Err(Failure::Interrupted);
    }
    Ok((excerpt(&name), report))
}
