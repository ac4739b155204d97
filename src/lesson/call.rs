//! How a chapter asks for a figure or a placeholder: `inverse-product row=1 column=0`.

use std::ops::RangeInclusive;

use crate::error::Error;

pub(super) struct Call<'a> {
    pub name: &'a str,
    /// The arguments that nobody has asked for yet.
    unread: Vec<&'a str>,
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
        number
            .filter(|number| range.contains(number))
            .ok_or_else(|| {
                self.needs(
                    key,
                    &format!("a number from {} to {}", range.start(), range.end()),
                )
            })
    }

    /// The meaning of one of some words.
    pub fn word<T: Copy>(&mut self, key: &str, meanings: &[(&str, T)]) -> Result<T, Error> {
        let value = self.take(key);
        for &(word, meaning) in meanings {
            if value == Some(word) {
                return Ok(meaning);
            }
        }
        let words: Vec<_> = meanings.iter().map(|&(word, _)| word).collect();
        Err(self.needs(key, &format!("one of {}", words.join(", "))))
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
