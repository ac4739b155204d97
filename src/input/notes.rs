//! Tells the reader which guesses were made.

/// A few are enough to show what kind of guess was made.
const MOST_NOTES: usize = 3;

/// Adds a note once.
pub(super) fn note(notes: &mut Vec<String>, text: impl FnOnce() -> String) {
    if notes.len() >= MOST_NOTES {
        return;
    }
    let text = text();
    if !notes.contains(&text) {
        notes.push(text);
    }
}
