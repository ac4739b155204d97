//! One line of text being typed.

use crossterm::event::Event;
use tui_input::Input;
use tui_input::backend::crossterm::to_input_request;

/// A field takes no more than this, which is far more than any walk's polynomial.
const MAX_BYTES: usize = 1 << 20;

#[derive(Clone, Default)]
pub(crate) struct TextBox(Input);

impl TextBox {
    pub fn new(text: String) -> Self {
        Self(Input::new(text))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The cursor's place, in characters.
    pub fn cursor(&self) -> usize {
        self.0.cursor()
    }

    pub fn move_to_byte(&mut self, byte: usize) {
        let cursor = self
            .text()
            .get(..byte)
            .map_or(0, |head| head.chars().count());
        self.0 = std::mem::take(&mut self.0).with_cursor(cursor);
    }

    /// Applies a key or a paste, and says whether it was one for this field.
    pub fn handle(&mut self, event: &Event) -> bool {
        let Event::Paste(pasted) = event else {
            return to_input_request(event)
                .and_then(|request| self.0.handle(request))
                .is_some();
        };
        // Terminals paste a line break as a carriage return.
        let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
        let mut text = self.text().to_owned();
        let at = text
            .char_indices()
            .nth(self.cursor())
            .map_or(text.len(), |(byte, _)| byte);
        if text.len() + pasted.len() > MAX_BYTES {
            return false;
        }
        text.insert_str(at, pasted.trim_end_matches('\n'));
        *self = Self::new(text);
        self.move_to_byte(at + pasted.trim_end_matches('\n').len());
        true
    }
}
