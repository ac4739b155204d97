//! What one character or escape sequence from a terminal means.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

pub(super) const ESC: u8 = 0x1b;
const BELL: u8 = 0x07;

pub(super) enum Token {
    Unfinished,
    Key(KeyEvent),
    PasteStart,
    /// Complete, and of no use to the app.
    Unknown,
    /// The last `fresh` bytes cannot belong to those before them, and start something else.
    BrokenOff {
        fresh: usize,
    },
}

const BROKEN_BY_LAST_BYTE: Token = Token::BrokenOff { fresh: 1 };

/// Without their last byte, `bytes` were `Unfinished`.
pub(super) fn token(bytes: &[u8]) -> Token {
    match bytes {
        [ESC] | [ESC, b'[' | b'O'] => Token::Unfinished,
        [ESC, b']' | b'P' | b'_' | b'^' | b'X', text @ ..] => reply(text),
        [ESC, .., ESC] => BROKEN_BY_LAST_BYTE,
        // An old mouse report: a button and a place, one byte each.
        [ESC, b'[', b'M', _, _, _] => Token::Unknown,
        [ESC, b'[', b'M', ..] => Token::Unfinished,
        // The Linux console's function keys have one more letter.
        [ESC, b'[', b'['] => Token::Unfinished,
        [ESC, b'[' | b'O', parameters @ .., last] => match last {
            b' '..=b'?' => Token::Unfinished,
            b'@'..=b'~' => sequence(parameters, *last).unwrap_or(Token::Unknown),
            _ => BROKEN_BY_LAST_BYTE,
        },
        [ESC, rest @ ..] => character(rest, KeyModifiers::ALT),
        _ => character(bytes, KeyModifiers::NONE),
    }
}

/// A terminal's answer to some other program, such as its colours or its name.
fn reply(text: &[u8]) -> Token {
    match text {
        [.., BELL] | [.., ESC, b'\\'] => Token::Unknown,
        [.., ESC, ESC] => BROKEN_BY_LAST_BYTE,
        [.., ESC, _] => Token::BrokenOff { fresh: 2 },
        [.., last] if *last != ESC && last.is_ascii_control() => BROKEN_BY_LAST_BYTE,
        _ => Token::Unfinished,
    }
}

fn character(bytes: &[u8], held: KeyModifiers) -> Token {
    match str::from_utf8(bytes) {
        Ok(text) => text.chars().next().map_or(Token::Unknown, |character| {
            let mut key = key_of(character);
            // Ctrl with Alt would be taken for AltGr, and type the letter.
            if key.modifiers.is_empty() {
                key.modifiers = held;
            }
            Token::Key(key)
        }),
        Err(error) if error.error_len().is_none() => Token::Unfinished,
        Err(_) if bytes.len() > 1 => BROKEN_BY_LAST_BYTE,
        Err(_) => Token::Unknown,
    }
}

pub(super) fn key_of(character: char) -> KeyEvent {
    match character {
        '\r' => KeyCode::Enter.into(),
        '\t' => KeyCode::Tab.into(),
        '\x1b' => KeyCode::Esc.into(),
        '\x7f' => KeyCode::Backspace.into(),
        '\0'..='\x1f' => {
            let letter = char::from(b'@' + character as u8).to_ascii_lowercase();
            KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL)
        }
        _ => KeyCode::Char(character).into(),
    }
}

/// `ESC [ number ; modifiers last`, where both numbers may be left out.
fn sequence(parameters: &[u8], last: u8) -> Option<Token> {
    let parameters = str::from_utf8(parameters).ok()?;
    let (number, modifiers) = match parameters.split_once(';') {
        Some(both) => both,
        // Old terminals put an arrow's modifiers first.
        None if last.is_ascii_uppercase() => ("", parameters),
        None => (parameters, ""),
    };
    let code = match (last, number) {
        (b'~', "200") => return Some(Token::PasteStart),
        (b'A', "" | "1") => KeyCode::Up,
        (b'B', "" | "1") => KeyCode::Down,
        (b'C', "" | "1") => KeyCode::Right,
        (b'D', "" | "1") => KeyCode::Left,
        (b'Z', "" | "1") => KeyCode::BackTab,
        (b'H', "" | "1") | (b'~', "1" | "7") => KeyCode::Home,
        (b'F', "" | "1") | (b'~', "4" | "8") => KeyCode::End,
        (b'~', "3") => KeyCode::Delete,
        (b'~', "5") => KeyCode::PageUp,
        (b'~', "6") => KeyCode::PageDown,
        (b'u', _) => key_of(char::from_u32(number.parse().ok()?)?).code,
        _ => return None,
    };
    Some(Token::Key(KeyEvent::new(code, held(modifiers)?)))
}

/// The parameter is 1 more than a set of bits. `None` for a key's release, which ends in `:3`.
fn held(parameter: &str) -> Option<KeyModifiers> {
    const ALT: u8 = 2;
    const CONTROL: u8 = 4;
    let bits = match parameter.split_once(':').unwrap_or((parameter, "")) {
        (_, "3") => return None,
        ("", _) => 0,
        (number, _) => number.parse::<u8>().ok()?.saturating_sub(1),
    };
    let mut held = KeyModifiers::NONE;
    held.set(KeyModifiers::ALT, bits & ALT != 0);
    held.set(KeyModifiers::CONTROL, bits & CONTROL != 0);
    Some(held)
}
