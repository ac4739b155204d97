//! The one error that users see: a cause, a remedy and, for text, the place.

use std::fmt;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

/// Characters shown on each side of the place, and at most of the place itself.
const CONTEXT: usize = 22;

/// Why some input was refused. It prints as the cause, the place and the remedy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    cause: String,
    remedy: String,
    span: Option<Range<usize>>,
    excerpt: Option<String>,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self(Box::new(Details {
            cause: cause.into(),
            remedy: remedy.into(),
            span: None,
            excerpt: None,
        }))
    }

    /// Marks the bytes at fault, unless a narrower place is known already.
    pub(crate) fn at(mut self, span: Range<usize>) -> Self {
        self.0.span.get_or_insert(span);
        self
    }

    /// Quotes the marked place from the text it lies in.
    pub(crate) fn quoting(mut self, text: &str) -> Self {
        self.0.excerpt = self.span().and_then(|span| underline(text, span));
        self
    }

    /// Says which operand or file the error is about.
    pub(crate) fn within(mut self, subject: &str) -> Self {
        self.0.cause = format!("{subject}: {}", self.0.cause);
        self
    }

    pub(crate) fn cause(&self) -> &str {
        &self.0.cause
    }

    pub(crate) fn remedy(&self) -> &str {
        &self.0.remedy
    }

    pub(crate) fn span(&self) -> Option<Range<usize>> {
        self.0.span.clone()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.cause())?;
        if let Some(excerpt) = &self.0.excerpt {
            writeln!(f, "{excerpt}")?;
        }
        write!(f, "help: {}", self.remedy())
    }
}

impl std::error::Error for Error {}

/// Users' text, safe to print: whatever could steer a terminal, or hide, is spelled out.
pub(crate) fn escaped(text: &str) -> String {
    let spell = |c: char| match c {
        '\\' | '\'' | '"' => c.to_string(),
        _ => c.escape_debug().to_string(),
    };
    text.chars().map(spell).collect()
}

/// The start of users' text, escaped, for use inside a sentence.
pub(crate) fn excerpt(text: &str) -> String {
    shortened(text, 2 * CONTEXT)
}

fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((cut, _)) => escaped(&text[..cut]) + "...",
        None => escaped(text),
    }
}

fn underline(text: &str, span: Range<usize>) -> Option<String> {
    let breaks = ['\n', '\r'];
    let head = text.get(..span.start)?;
    let place = text.get(span.clone())?;
    let tail = text.get(span.end..)?;
    let before = head.rsplit(breaks).next()?;
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) => format!("...{}", escaped(&before[cut..])),
        None => escaped(before),
    };
    let after = if place.contains(breaks) {
        ""
    } else {
        tail.split(breaks).next()?
    };
    let after = shortened(after, CONTEXT);
    let place = shortened(place.split(breaks).next()?, CONTEXT);
    let margin = if text.trim_end().contains('\n') {
        let line = 1 + head.bytes().filter(|&byte| byte == b'\n').count();
        format!("  line {line}: ")
    } else {
        "  ".to_owned()
    };
    let indent = " ".repeat(margin.len() + before.width());
    let carets = "^".repeat(place.width().max(1));
    Some(format!("{margin}{before}{place}{after}\n{indent}{carets}"))
}
