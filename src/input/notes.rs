//! Tells the reader which guesses were made.

/// Adds a note once. A few are enough to show what kind of guess was made.
pub(super) fn note(notes: &mut Vec<String>, text: impl FnOnce() -> String) {
    if notes.len() < 3 {
        notes.extend(Some(text()).filter(|text| !notes.contains(text)));
    }
}
