//! How a chapter asks for a figure or a placeholder: `inverse-product row=1 column=0`.

use std::ops::RangeInclusive;

use super::controls::{Controls, Knob};
use crate::error::Error;

/// How far a number can be moved each way.
const MOST_TURNS: usize = 100;

pub(super) struct Call<'a> {
    pub name: &'a str,
    /// The arguments that nobody has asked for yet.
    unread: Vec<&'a str>,
    /// Those that were asked for, with the other values that they could have had.
    read: Vec<Knob>,
}

impl<'a> Call<'a> {
    /// Hands the call to `answer`, and refuses any argument that it did not read.
    pub fn evaluate<T>(
        text: &'a str,
        answer: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let mut words = text.split_whitespace();
        let name = words.next().unwrap_or_default();
        let mut call = Self {
            name,
            unread: words.collect(),
            read: Vec::new(),
        };
        let result = answer(&mut call)?;
        match call.unread.first() {
            Some(extra) => Err(Error::new(
                format!("`{name}` has no use for `{extra}`"),
                "leave it out",
            )),
            None => Ok(result),
        }
    }

    /// A whole number. The range is what the figure has room for.
    pub fn number(&mut self, key: &str, range: RangeInclusive<usize>) -> Result<usize, Error> {
        let number = self.take(key).and_then(|value| value.parse().ok());
        let Some(number) = number.filter(|number| range.contains(number)) else {
            let wanted = format!("a number from {} to {}", range.start(), range.end());
            return Err(self.needs(key, &wanted));
        };
        let first = number.saturating_sub(MOST_TURNS).max(*range.start());
        let last = (number + MOST_TURNS).min(*range.end());
        self.read.push(Knob {
            name: key.to_owned(),
            values: (first..=last).map(|value| value.to_string()).collect(),
            place: number - first,
        });
        Ok(number)
    }

    /// The meaning of one of some words.
    pub fn word<T: Copy>(&mut self, key: &str, meanings: &[(&str, T)]) -> Result<T, Error> {
        let value = self.take(key);
        let words: Vec<_> = meanings.iter().map(|&(word, _)| word.to_owned()).collect();
        let Some(place) = words.iter().position(|word| value == Some(word)) else {
            return Err(self.needs(key, &format!("one of {}", words.join(", "))));
        };
        self.read.push(Knob {
            name: key.to_owned(),
            values: words,
            place,
        });
        Ok(meanings[place].1)
    }

    /// After the other arguments have been read: those that `move=` names become knobs.
    pub fn controls(&mut self) -> Result<Controls, Error> {
        let mut knobs = Vec::new();
        for name in self
            .take("move")
            .into_iter()
            .flat_map(|names| names.split(','))
        {
            let Some(place) = self.read.iter().position(|knob| knob.name == name) else {
                return Err(self.needs("move", "names of its arguments, parted by commas"));
            };
            knobs.push(self.read.remove(place));
        }
        let mut fixed = vec![self.name.to_owned()];
        fixed.extend(self.read.iter().map(Knob::argument));
        Ok(Controls {
            fixed: fixed.join(" "),
            knobs,
            chosen: 0,
        })
    }

    /// For a name that is no `figure`, or no `placeholder`.
    pub fn unknown(&self, kind: &str) -> Error {
        Error::new(
            format!("there is no {kind} `{}`", self.name),
            format!("docs/lesson.md lists every {kind}"),
        )
    }

    fn take(&mut self, key: &str) -> Option<&'a str> {
        let prefix = format!("{key}=");
        let place = self
            .unread
            .iter()
            .position(|word| word.starts_with(&prefix))?;
        self.unread.remove(place).strip_prefix(&prefix)
    }

    fn needs(&self, key: &str, wanted: &str) -> Error {
        Error::new(
            format!("`{}` needs a valid `{key}`", self.name),
            format!("write `{key}=` and {wanted}"),
        )
    }
}
