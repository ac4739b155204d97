//! What reaches the app from outside: a terminal, a recording's script or a browser.

use crate::race::Heat;

#[derive(Clone, Debug)]
pub(crate) enum Event {
    Key(Key),
    Paste(String),
    /// A heat of the race has finished.
    Heat(Heat),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Key {
    pub code: KeyCode,
    pub modifier: Modifier,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum KeyCode {
    Char(char),
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    Enter,
    Tab,
    BackTab,
    Esc,
    Backspace,
    Delete,
}

/// Shift is not one: it has already chosen the character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Modifier {
    None,
    Control,
    Alt,
}

impl Key {
    pub const fn plain(code: KeyCode) -> Self {
        Self {
            code,
            modifier: Modifier::None,
        }
    }

    pub const fn typed(character: char) -> Self {
        Self::plain(KeyCode::Char(character))
    }

    pub const fn control(letter: char) -> Self {
        Self {
            code: KeyCode::Char(letter),
            modifier: Modifier::Control,
        }
    }

    /// As the footer and the help write it.
    pub fn name(self) -> String {
        match self.modifier {
            Modifier::None => self.code.name(),
            Modifier::Control => format!("Ctrl-{}", self.code.name().to_ascii_uppercase()),
            Modifier::Alt => format!("Alt-{}", self.code.name()),
        }
    }
}

impl KeyCode {
    fn name(self) -> String {
        let name = match self {
            Self::Char(' ') => "Space",
            Self::Char(character) => return character.to_string(),
            Self::Left => "←",
            Self::Right => "→",
            Self::Up => "↑",
            Self::Down => "↓",
            Self::Home => "Home",
            Self::End => "End",
            Self::PageUp => "PageUp",
            Self::PageDown => "PageDown",
            Self::Enter => "Enter",
            Self::Tab => "Tab",
            Self::BackTab => "Shift-Tab",
            Self::Esc => "Esc",
            Self::Backspace => "Backspace",
            Self::Delete => "Delete",
        };
        name.to_owned()
    }
}
