//! Reads a chapter's Markdown into pages.

use super::page::{Choice, Explanation, Note, Page, Proof, ProofStep, Quiz};
use super::subject::Subject;
use super::{figures, placeholders};
use crate::error::Error;

const RIGHT_CHOICE: &str = "- [x] ";
const WRONG_CHOICE: &str = "- [ ] ";
const PROOF: &str = "### why: ";

/// A line that is not blank, without its indentation.
#[derive(Clone, Copy)]
struct SourceLine<'a> {
    chapter: &'a str,
    number: usize,
    text: &'a str,
}

impl SourceLine<'_> {
    fn blame(&self, fault: Error) -> Error {
        fault.within(&format!("{}.md, line {}", self.chapter, self.number))
    }

    fn fault(&self, cause: &str, remedy: &str) -> Error {
        self.blame(Error::new(cause, remedy))
    }

    fn is_heading(&self) -> bool {
        self.text.starts_with('#') && !self.text.starts_with(PROOF)
    }

    /// The rest of the line, if it begins so.
    fn after(&self, mark: &str) -> Option<Self> {
        let text = self.text.strip_prefix(mark)?;
        Some(Self { text, ..*self })
    }

    /// The rest of the line, if it begins an item of a numbered list.
    fn after_number(&self) -> Option<Self> {
        let (number, text) = self.text.split_once(". ")?;
        number.parse::<u8>().ok()?;
        Some(Self { text, ..*self })
    }

    /// The answer, if this line begins a choice.
    fn answer(&self) -> Option<Self> {
        self.after(RIGHT_CHOICE).or(self.after(WRONG_CHOICE))
    }
}

/// A heading or a choice, and the lines up to the next one.
struct Section<'a> {
    head: SourceLine<'a>,
    body: &'a [SourceLine<'a>],
}

pub(super) fn title(markdown: &str) -> Option<&str> {
    let first_line = markdown.trim_start_matches('\u{feff}').lines().next()?;
    first_line.strip_prefix("# ").map(str::trim)
}

/// At least one page, of which the last and only the last is a quiz.
pub(super) fn pages(chapter: &str, markdown: &str, subject: &Subject) -> Result<Vec<Page>, Error> {
    let first_line = SourceLine {
        chapter,
        number: 1,
        text: "",
    };
    if title(markdown).is_none() {
        return Err(first_line.fault("the title is missing", "begin with `# ` and the title"));
    }
    let mut lines = Vec::new();
    for (number, line) in (1..).zip(markdown.lines()).skip(1) {
        let text = line.trim();
        if !text.is_empty() {
            lines.push(SourceLine {
                chapter,
                number,
                text,
            });
        }
    }

    let sections = sections(&lines, SourceLine::is_heading);
    let Some((last, others)) = sections.split_last() else {
        return Err(first_line.fault("the chapter has no pages", "add pages and a `## quiz`"));
    };
    let mut pages = Vec::new();
    for section in others {
        pages.push(figure_page(section, subject)?);
    }
    pages.push(Page::Quiz(quiz(last, subject)?));
    Ok(pages)
}

/// Cuts before every line that `is_head`. The first line is a head in any case.
fn sections<'a>(
    lines: &'a [SourceLine<'a>],
    is_head: impl Fn(&SourceLine<'a>) -> bool,
) -> Vec<Section<'a>> {
    lines
        .chunk_by(|_, next| !is_head(next))
        .map(|chunk| Section {
            head: chunk[0],
            body: &chunk[1..],
        })
        .collect()
}

fn figure_page(section: &Section, subject: &Subject) -> Result<Page, Error> {
    let head = section.head;
    let Some(call) = head.text.strip_prefix("## page: figure ") else {
        return Err(head.fault(
            "a page should begin here",
            "write `## page: figure NAME`; only the last heading is `## quiz`",
        ));
    };
    let drawn = placeholders::fill(call, subject)
        .and_then(|call| figures::figure(&call, subject))
        .map_err(|fault| head.blame(fault))?;
    let proof_start = section
        .body
        .iter()
        .position(|line| line.text.starts_with(PROOF));
    let (words, proof_lines) = section
        .body
        .split_at(proof_start.unwrap_or(section.body.len()));
    let mut sentences = Vec::new();
    let mut notes = Vec::new();
    for line in words {
        match line.after("> ") {
            Some(quoted) => notes.push(note(quoted, subject)?),
            None => sentences.push(*line),
        }
    }
    Ok(Page::Figure(Explanation {
        figure: drawn.figure,
        controls: drawn.controls,
        text: paragraph(head, &sentences, subject)?,
        notes,
        proof: proof(proof_lines, subject)?,
    }))
}

fn note(line: SourceLine, subject: &Subject) -> Result<Note, Error> {
    let filled = paragraph(line, &[line], subject)?;
    let Some((name, text)) = filled.split_once(": ") else {
        return Err(line.fault("a note has no name", "write `> Name: its formula`"));
    };
    Ok(Note {
        name: name.to_owned(),
        text: text.to_owned(),
    })
}

/// After its heading, each step is a numbered line and a line under it with the student's numbers.
fn proof(lines: &[SourceLine], subject: &Subject) -> Result<Option<Proof>, Error> {
    let Some((head, body)) = lines.split_first() else {
        return Ok(None);
    };
    let remedy = "write each step as `1. in general`, with `- with the student's numbers` under it";
    if body.is_empty() {
        return Err(head.fault("the proof has no steps", remedy));
    }
    let mut steps = Vec::new();
    for pair in body.chunks(2) {
        let general = pair[0].after_number();
        let own = pair.get(1).and_then(|line| line.after("- "));
        let Some((general, own)) = general.zip(own) else {
            return Err(pair[0].fault("this is no whole step of a proof", remedy));
        };
        steps.push(ProofStep {
            general: paragraph(general, &[general], subject)?,
            own: paragraph(own, &[own], subject)?,
        });
    }
    let claim = paragraph(*head, head.after(PROOF).as_slice(), subject)?;
    Ok(Some(Proof { claim, steps }))
}

fn quiz(section: &Section, subject: &Subject) -> Result<Quiz, Error> {
    let head = section.head;
    if head.text != "## quiz" {
        return Err(head.fault(
            "the chapter does not end on a quiz",
            "end it with `## quiz`",
        ));
    }
    let question_lines = section
        .body
        .iter()
        .take_while(|line| line.answer().is_none())
        .count();
    let question = paragraph(head, &section.body[..question_lines], subject)?;

    let mut choices = Vec::new();
    let mut ticked = Vec::new();
    for item in sections(&section.body[question_lines..], |line| {
        line.answer().is_some()
    }) {
        if item.head.text.starts_with(RIGHT_CHOICE) {
            ticked.push(choices.len());
        }
        choices.push(Choice {
            answer: paragraph(item.head, item.head.answer().as_slice(), subject)?,
            reply: paragraph(item.head, item.body, subject)?,
        });
    }
    let Ok(choices) = choices.try_into() else {
        return Err(head.fault(
            "a quiz needs three choices",
            "begin each with `- [ ]` or `- [x]`",
        ));
    };
    let [right] = ticked[..] else {
        return Err(head.fault(
            "a quiz needs one right choice",
            "begin just that one with `- [x]`",
        ));
    };
    Ok(Quiz {
        question,
        choices,
        right,
    })
}

/// The lines under `head` as one run of text, with their placeholders filled.
fn paragraph(head: SourceLine, lines: &[SourceLine], subject: &Subject) -> Result<String, Error> {
    if lines.is_empty() {
        return Err(head.fault("there are no words under this line", "add a sentence"));
    }
    let mut filled = Vec::new();
    for line in lines {
        filled.push(placeholders::fill(line.text, subject).map_err(|fault| line.blame(fault))?);
    }
    Ok(filled.join(" "))
}
