//! The user's program, as a command or as a Python function.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use serde::Deserialize;
use serde_json::{Value, json};

use super::child::Child;
use super::progress::StatusLine;
use crate::debug::{Brief, Job, Mishap, Program, Trouble};
use crate::error::excerpt;
use crate::math::Coefficient;

const HARNESS: &str = include_str!("harness.py");
/// A run that is only for a remark gets this share of the time limit.
const OPTIONAL_SHARE: u32 = 5;

pub(super) enum Target {
    Command(Vec<OsString>),
    Function { source: String, name: String },
}

pub(super) struct Runner {
    pub target: Target,
    pub brief: Brief,
    pub limit: Duration,
    pub interrupted: Arc<AtomicBool>,
    /// Python is started once, since importing numpy takes longer than all the calls.
    pub python: Option<Child>,
    pub runs: usize,
    pub status: StatusLine,
}

/// One line from the harness.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Reply {
    values: String,
    raised: Option<String>,
    unloaded: Option<String>,
    output: String,
}

impl Program for Runner {
    fn run(&mut self, lists: &[Vec<Coefficient>], is_optional: bool) -> Result<String, Mishap> {
        self.runs += 1;
        self.status.show(format!(
            "run {}, on {} numbers",
            self.runs,
            lists.concat().len()
        ));
        let limit = if is_optional {
            self.limit / OPTIONAL_SHARE
        } else {
            self.limit
        };
        match &self.target {
            Target::Command(words) => run_command(words, lists, limit, self.interrupted.clone()),
            Target::Function { source, name } => {
                let mut python = match self.python.take() {
                    Some(python) => python,
                    None => start_python(source, name, &self.interrupted)?,
                };
                python.send(&format!("{}\n", request(lists, self.brief)));
                let reply: Reply =
                    serde_json::from_str(&python.next_line(limit)?).unwrap_or_default();
                self.python = Some(python);
                reply.into_values()
            }
        }
    }

    fn takes_complex(&self) -> bool {
        matches!(self.target, Target::Function { .. })
    }
}

impl Reply {
    fn into_values(self) -> Result<String, Mishap> {
        let trouble = match (self.unloaded, self.raised) {
            (Some(cause), _) => Trouble::CannotStart(cause),
            (None, Some(error)) => Trouble::Crashed(format!("raised {}", excerpt(&error))),
            (None, None) => return Ok(self.values),
        };
        Err(Mishap {
            trouble,
            output: self.output,
        })
    }
}

fn run_command(
    words: &[OsString],
    lists: &[Vec<Coefficient>],
    limit: Duration,
    interrupted: Arc<AtomicBool>,
) -> Result<String, Mishap> {
    let mut command = Command::new(&words[0]);
    command.args(&words[1..]);
    let mut child = Child::start(command, interrupted).map_err(|error| {
        let remedy = match error.kind() {
            io::ErrorKind::NotFound => "Check the name; one in this folder needs ./ before it",
            _ => "Check that it is built and may be run; a script needs its interpreter before it",
        };
        cannot_start(format!("The system says: {error}. {remedy}."))
    })?;
    for list in lists {
        let entries: Vec<_> = list.iter().map(Coefficient::to_string).collect();
        child.send(&(entries.join(" ") + "\n"));
    }
    child.finish(limit)
}

fn start_python(source: &str, name: &str, interrupted: &Arc<AtomicBool>) -> Result<Child, Mishap> {
    if source.ends_with(".py") && !Path::new(source).is_file() {
        return Err(cannot_start(
            "There is no such file. Check the name and the current folder.".into(),
        ));
    }
    for python in ["python3", "python"] {
        let mut command = Command::new(python);
        command.args(["-B", "-c", HARNESS, source, name]);
        if let Ok(child) = Child::start(command, interrupted.clone()) {
            return Ok(child);
        }
    }
    Err(cannot_start(
        "Neither python3 nor python was found. Install Python, or put it on the PATH.".into(),
    ))
}

fn cannot_start(cause: String) -> Mishap {
    Mishap {
        trouble: Trouble::CannotStart(cause),
        output: String::new(),
    }
}

fn request(lists: &[Vec<Coefficient>], brief: Brief) -> Value {
    let entry = |value: &Coefficient| match value.to_i64() {
        Some(whole) => json!(whole),
        None => json!([value.to_complex().re, value.to_complex().im]),
    };
    let rows: Vec<Vec<_>> = lists
        .iter()
        .map(|list| list.iter().map(entry).collect())
        .collect();
    let sign = brief.sign.unwrap_or_default().unit();
    let is_inverted = (sign < 0) != (brief.job == Job::Ifft);
    let points = lists[0].len();
    let root = brief
        .modulus
        .filter(|p| p.is_prime() && p.has_roots(points))
        .and_then(|p| {
            let root = p.default_root(points);
            if is_inverted {
                p.inverse(root)
            } else {
                Some(root)
            }
        });
    json!({"lists": rows, "job": brief.job.name(), "sign": sign, "modulus": brief.modulus.map(|p| p.get()), "root": root})
}
