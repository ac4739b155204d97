//! crossterm's keys in the app's terms.

use crossterm::event::{KeyCode as Theirs, KeyEvent, KeyEventKind, KeyModifiers};

use crate::app::{Key, KeyCode, Modifier};

/// `None` for what the app has no use for.
pub(super) fn key(event: KeyEvent) -> Option<Key> {
    // Windows reports releases too.
    if event.kind == KeyEventKind::Release {
        return None;
    }
    Some(Key {
        code: code(event.code)?,
        modifier: modifier(event.modifiers),
    })
}

fn modifier(held: KeyModifiers) -> Modifier {
    match (
        held.contains(KeyModifiers::CONTROL),
        held.contains(KeyModifiers::ALT),
    ) {
        (true, false) => Modifier::Control,
        (false, true) => Modifier::Alt,
        // AltGr arrives as Ctrl+Alt, and its characters are plain ones.
        (true, true) | (false, false) => Modifier::None,
    }
}

fn code(code: Theirs) -> Option<KeyCode> {
    let code = match code {
        Theirs::Char(character) => KeyCode::Char(character),
        Theirs::Left => KeyCode::Left,
        Theirs::Right => KeyCode::Right,
        Theirs::Up => KeyCode::Up,
        Theirs::Down => KeyCode::Down,
        Theirs::Home => KeyCode::Home,
        Theirs::End => KeyCode::End,
        Theirs::PageUp => KeyCode::PageUp,
        Theirs::PageDown => KeyCode::PageDown,
        Theirs::Enter => KeyCode::Enter,
        Theirs::Tab => KeyCode::Tab,
        Theirs::BackTab => KeyCode::BackTab,
        Theirs::Esc => KeyCode::Esc,
        Theirs::Backspace => KeyCode::Backspace,
        Theirs::Delete => KeyCode::Delete,
        _ => return None,
    };
    Some(code)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_and_unknown_keys_are_ignored() {
        let release =
            KeyEvent::new_with_kind(Theirs::Right, KeyModifiers::NONE, KeyEventKind::Release);
        assert_eq!(key(release), None);
        assert_eq!(key(Theirs::F(5).into()), None);
    }

    #[test]
    fn altgr_and_shift_type_but_control_and_alt_do_not() {
        let with = |held| key(KeyEvent::new(Theirs::Char(']'), held)).unwrap();
        assert_eq!(
            with(KeyModifiers::CONTROL | KeyModifiers::ALT),
            Key::typed(']')
        );
        assert_eq!(with(KeyModifiers::SHIFT), Key::typed(']'));
        assert_eq!(with(KeyModifiers::CONTROL), Key::control(']'));
        assert_eq!(with(KeyModifiers::ALT).modifier, Modifier::Alt);
    }
}
