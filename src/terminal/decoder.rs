//! A terminal's bytes as keys and pastes. What is unknown is skipped, and nothing is awaited for ever.

use std::mem;
use std::time::Duration;

use crossterm::event::{Event as Input, KeyCode, KeyEvent, KeyModifiers};

use super::sequences::{self, ESC, Token};

pub(super) const CTRL_C: Input =
    Input::Key(KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL));

/// Ctrl-C and Ctrl-Z are keys wherever they come, even within a sequence or a paste.
const URGENT: [u8; 2] = [0x03, 0x1a];
const PASTE_END: &[u8] = b"\x1b[201~";

/// After this much silence, ESC is the Esc key.
const ESC_PATIENCE: Duration = Duration::from_millis(25);
/// After this much, the rest of a sequence or a paste is not coming.
const PATIENCE: Duration = Duration::from_millis(500);

#[derive(Default)]
pub(super) struct Decoder {
    /// The start of a sequence or a character, or the text of a paste so far.
    pending: Vec<u8>,
    is_in_paste: bool,
    decoded: Vec<Input>,
}

impl Decoder {
    /// How long to wait for more bytes before calling `give_up`. `None` if nothing is unfinished.
    pub fn patience(&self) -> Option<Duration> {
        if self.is_after_esc() {
            return Some(ESC_PATIENCE);
        }
        (self.is_in_paste || !self.pending.is_empty()).then_some(PATIENCE)
    }

    /// Takes the bytes of one read.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Input> {
        // An arrow may be cut in two, but Alt and its letter come together.
        if self.is_after_esc() && !matches!(bytes.first(), Some(b'[' | b'O')) {
            self.finish();
        }
        for &byte in bytes {
            if URGENT.contains(&byte) {
                self.take_urgent(byte);
            } else if self.is_in_paste {
                self.take_pasted(byte);
            } else {
                self.take(byte);
            }
        }
        mem::take(&mut self.decoded)
    }

    pub fn give_up(&mut self) -> Vec<Input> {
        self.finish();
        mem::take(&mut self.decoded)
    }

    fn is_after_esc(&self) -> bool {
        !self.is_in_paste && self.pending == [ESC]
    }

    fn take_urgent(&mut self, byte: u8) {
        if self.is_in_paste {
            self.decoded
                .push(Input::Key(sequences::key_of(byte.into())));
        } else {
            self.finish();
            self.take(byte);
        }
    }

    fn take_pasted(&mut self, byte: u8) {
        self.pending.push(byte);
        if let Some(text) = self.pending.strip_suffix(PASTE_END) {
            self.pending.truncate(text.len());
            self.finish();
        }
    }

    fn take(&mut self, byte: u8) {
        self.pending.push(byte);
        match sequences::token(&self.pending) {
            Token::Unfinished => return,
            Token::Key(key) => self.decoded.push(Input::Key(key)),
            Token::PasteStart => self.is_in_paste = true,
            Token::Unknown => {}
            Token::BrokenOff { fresh } => {
                let next = self.pending.split_off(self.pending.len() - fresh);
                self.finish();
                for byte in next {
                    self.take(byte);
                }
                return;
            }
        }
        self.pending.clear();
    }

    /// Makes the best of what has come so far.
    fn finish(&mut self) {
        let pending = mem::take(&mut self.pending);
        if mem::take(&mut self.is_in_paste) {
            let text = String::from_utf8_lossy(&pending);
            self.decoded.push(Input::Paste(text.into_owned()));
        } else if pending == [ESC] {
            self.decoded.push(Input::Key(KeyCode::Esc.into()));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::events;
    use super::*;

    fn name(input: Input) -> String {
        match input {
            Input::Key(key) => events::key(key).unwrap().name(),
            Input::Paste(text) => format!("<{text}>"),
            other => panic!("{other:?}"),
        }
    }

    /// What these reads mean, if silence follows them.
    fn meaning(reads: &[&[u8]]) -> String {
        let mut decoder = Decoder::default();
        let mut inputs = Vec::new();
        for bytes in reads {
            inputs.extend(decoder.feed(bytes));
        }
        inputs.extend(decoder.give_up());
        assert_eq!(decoder.patience(), None);
        let names: Vec<String> = inputs.into_iter().map(name).collect();
        names.join(" ")
    }

    #[test]
    fn the_keys_of_common_terminals_are_read_wherever_they_are_cut() {
        for (text, keys) in [
            ("aω√😀 \r\t\x7f", "a ω √ 😀 Space Enter Tab Backspace"),
            ("\x15\x08\n", "Ctrl-U Ctrl-H Ctrl-J"),
            ("\x1b[A\x1b[B\x1b[C\x1b[D\x1b[Z", "↑ ↓ → ← Shift-Tab"),
            ("\x1bOA\x1bOD\x1bOH\x1bOF", "↑ ← Home End"),
            ("\x1b[H\x1b[1~\x1b[7~", "Home Home Home"),
            ("\x1b[F\x1b[4~\x1b[8~", "End End End"),
            ("\x1b[3~\x1b[5~\x1b[6~", "Delete PageUp PageDown"),
            (
                "\x1b[1;5D\x1b[5C\x1b[1;2C\x1b[1;3C",
                "Ctrl-← Ctrl-→ → Alt-→",
            ),
            ("\x1b[3;5~\x1b[99;5u\x1b[27u", "Ctrl-DELETE Ctrl-C Esc"),
            ("\x1b[1;1:1C\x1b[1;1:3C", "→"),
            ("\x1b\x1b\x1b[C\x1b", "Esc Esc → Esc"),
            ("\x1b[200~q\r\x1b[Cω\x1b[201~l", "<q\r\x1b[Cω> l"),
        ] {
            for cut in 1..=text.len() {
                let (start, rest) = text.as_bytes().split_at(cut);
                assert_eq!(meaning(&[start, rest]), keys, "{text:?} at {cut}");
            }
        }
    }

    #[test]
    fn esc_is_alt_only_within_one_read() {
        assert_eq!(meaning(&[b"\x1bq\x1b\x7f"]), "Alt-q Alt-Backspace");
        assert_eq!(meaning(&[b"\x1b", b"q"]), "Esc q");
    }

    #[test]
    fn what_is_unknown_is_skipped_and_the_next_key_is_kept() {
        let unknown: [&[u8]; 14] = [
            b"\x1b[?997;1n",
            b"\x1b[?2026;2$y",
            b"\x1b[>0;276;0c",
            b"\x1b[<0;3;4M",
            b"\x1b[M qq",
            b"\x1b[I",
            b"\x1b[[A",
            b"\x1bOP",
            b"\x1b[201~",
            b"\x1b[99999999999999999999~",
            b"\x1b]11;rgb:1e/1e/1e\x07",
            b"\x1bP>|quiet 1.0\x1b\\",
            b"\xff",
            b"\xe2\x88",
        ];
        for bytes in unknown {
            assert_eq!(meaning(&[bytes, b"l"]), "l", "{bytes:?}");
            for cut in 2..bytes.len() {
                let keys = meaning(&[&bytes[..cut], b"\x1b[C"]);
                assert_eq!(keys, "→", "{bytes:?} at {cut}");
            }
        }
    }

    #[test]
    fn an_unclosed_paste_keeps_its_text() {
        assert_eq!(meaning(&[b"\x1b[200~1+x"]), "<1+x>");
    }

    #[test]
    fn after_any_bytes_ctrl_c_works_at_once_and_other_keys_after_silence() {
        let mut random = fastrand::Rng::with_seed(1);
        let pieces: Vec<&[u8]> = b"\x1b \x1b[ \x1b[200~ ] O P M [ ? 1 ; : ~ u \xe2 \x88 \x07 \\"
            .split(|&byte| byte == b' ')
            .collect();
        let mut decoder = Decoder::default();
        for _ in 0..5000 {
            let mut noise = Vec::new();
            for _ in 0..random.usize(..8) {
                noise.extend(*random.choice(&pieces).unwrap());
            }
            decoder.feed(&noise);
            assert_eq!(decoder.feed(b"\x03").last(), Some(&CTRL_C), "{noise:?}");
            decoder.feed(&noise);
            if decoder.patience().is_some() {
                decoder.give_up();
            }
            let letter = Input::Key(KeyCode::Char('l').into());
            assert_eq!(decoder.feed(b"l"), [letter], "{noise:?}");
        }
    }
}
