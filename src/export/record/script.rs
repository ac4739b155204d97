//! The notation of `--keys`: `Right*3 Tab 2s g "39" Enter`.

use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::frames::{MAX_FRAMES, too_many_frames};
use crate::error::{Error, excerpt};

/// The longest pause, in seconds.
const MAX_PAUSE: f64 = 600.0;

const NAMES: [(&str, KeyCode); 15] = [
    ("right", KeyCode::Right),
    ("left", KeyCode::Left),
    ("up", KeyCode::Up),
    ("down", KeyCode::Down),
    ("home", KeyCode::Home),
    ("end", KeyCode::End),
    ("pageup", KeyCode::PageUp),
    ("pagedown", KeyCode::PageDown),
    ("enter", KeyCode::Enter),
    ("tab", KeyCode::Tab),
    ("shift-tab", KeyCode::BackTab),
    ("space", KeyCode::Char(' ')),
    ("esc", KeyCode::Esc),
    ("backspace", KeyCode::Backspace),
    ("delete", KeyCode::Delete),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cue {
    Press(KeyEvent),
    /// A character of quoted text, which goes by quickly.
    Type(char),
    /// How long the frame before it stays.
    Pause(Duration),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Script(pub Vec<Cue>);

impl Script {
    pub fn parse(text: &str) -> Result<Self, Error> {
        let (mut cues, mut rest) = (Vec::new(), text.trim_start());
        while !rest.is_empty() {
            let start = text.len() - rest.len();
            let length = if let Some(quoted) = rest.strip_prefix('"') {
                let unclosed = || {
                    Error::new("this quote is never closed", "end the text with \"")
                        .at(start..start + 1)
                        .quoting(text)
                };
                let typed = &quoted[..quoted.find('"').ok_or_else(unclosed)?];
                cues.extend(typed.chars().map(Cue::Type));
                typed.len() + 2
            } else {
                let word = rest.split_whitespace().next().unwrap_or(rest);
                cues.extend(
                    read_word(word)
                        .map_err(|error| error.at(start..start + word.len()).quoting(text))?,
                );
                word.len()
            };
            if cues.len() > MAX_FRAMES {
                return Err(too_many_frames());
            }
            rest = rest[length..].trim_start();
        }
        Ok(Self(cues))
    }
}

fn read_word(word: &str) -> Result<Vec<Cue>, Error> {
    if word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(word.chars().map(Cue::Type).collect());
    }
    let seconds =
        |unit: &str, size: f64| Some(word.strip_suffix(unit)?.parse::<f64>().ok()? * size);
    if let Some(seconds) = seconds("ms", 1e-3).or(seconds("s", 1.0)) {
        let pause = (0.0..=MAX_PAUSE)
            .contains(&seconds)
            .then(|| vec![Cue::Pause(Duration::from_secs_f64(seconds))]);
        return pause.ok_or_else(|| {
            Error::new(
                "this pause is out of range",
                format!("give from 0 to {MAX_PAUSE} seconds"),
            )
        });
    }
    let repeat = word.rsplit_once('*').filter(|(key, count)| {
        !key.is_empty() && !count.is_empty() && count.bytes().all(|byte| byte.is_ascii_digit())
    });
    let (name, count) = repeat.map_or((word, 1), |(key, count)| {
        (key, count.parse().unwrap_or(usize::MAX))
    });
    let unknown = || {
        Error::new(
            format!("`{}` is not a key", excerpt(name)),
            "use a character, a name like Right, Tab or Enter, a repeat like Right*5, a pause like 2s, or \"text\"",
        )
    };
    Ok(vec![
        Cue::Press(key(name).ok_or_else(unknown)?);
        count.min(MAX_FRAMES + 1)
    ])
}

fn key(name: &str) -> Option<KeyEvent> {
    let character = |text: &str| text.parse().ok().map(KeyCode::Char);
    let lower = name.to_lowercase();
    match lower.strip_prefix("ctrl-") {
        Some(letter) => Some(KeyEvent::new(character(letter)?, KeyModifiers::CONTROL)),
        None => character(name)
            .or(NAMES
                .iter()
                .find(|(known, _)| *known == lower)
                .map(|(_, code)| *code))
            .map(KeyEvent::from),
    }
}
