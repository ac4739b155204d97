//! Arguments to a call of the rest, and failures to an exit status.

mod args;
mod interactive;
mod operands;
mod print;
mod record;
mod values;
mod words;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use self::args::{Cli, Command};
use crate::error::{Error, escaped};
use crate::notation::abridged;

enum Failure {
    /// Bad input or usage.
    Input(Error),
    /// Anything else that can be explained.
    Other(Error),
    Io(io::Error),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Input(error)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}

type Outcome = Result<(), Failure>;

/// Runs the `fft-tutor` program on this process's arguments.
pub fn run() -> ExitCode {
    let cli = match Cli::try_parse_from(words::prepare(std::env::args_os(), &Cli::command())) {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() => {
            // clap echoes what was typed, which may be long or hold control characters.
            let lines = error.render().to_string();
            lines
                .lines()
                .for_each(|line| tell(&abridged(&escaped(line), 200)));
            return ExitCode::from(2);
        }
        Err(help) => {
            return ExitCode::from(u8::from(
                help.print()
                    .is_err_and(|error| error.kind() != io::ErrorKind::BrokenPipe),
            ));
        }
    };
    let (message, status) = match dispatch(cli) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
            return ExitCode::SUCCESS;
        }
        Err(Failure::Input(error)) => (error.to_string(), 2),
        Err(Failure::Other(error)) => (error.to_string(), 1),
        Err(Failure::Io(error)) => (error.to_string(), 1),
    };
    tell(&format!("error: {message}"));
    ExitCode::from(status)
}

fn dispatch(cli: Cli) -> Outcome {
    match cli.command {
        None => interactive::walk(&cli.walk),
        Some(Command::Learn(args)) => interactive::learn(&args),
        Some(Command::Practice(args)) => interactive::practice(&args),
        Some(Command::Race(look)) => interactive::race(&look),
        Some(Command::Steps(args)) => print::steps(&args),
        Some(Command::Multiply(args)) => print::multiply(&args),
        Some(Command::Record(args)) => record::record(&args),
        Some(Command::Worksheet(args)) => print::worksheet(&args),
        Some(Command::Examples(charset)) => print::examples(charset.get()),
        Some(Command::Completions { shell }) => print::completions(shell),
        Some(Command::Man) => print::manual(),
    }
}

/// Writes a line to standard error. If that is closed, there is nobody to tell.
fn tell(line: &str) {
    _ = writeln!(io::stderr(), "{line}");
}
