//! How long a viewer needs for the words on a screen.

use std::collections::HashSet;
use std::time::Duration;

/// The time to take in a picture, with no words.
const GLANCE: Duration = Duration::from_millis(1300);
/// The time to find the words.
const GAZE: Duration = Duration::from_millis(600);
/// 300 words a minute.
const PER_WORD: Duration = Duration::from_millis(200);

/// The sentences that the viewer has read.
#[derive(Default)]
pub(super) struct Reading(HashSet<String>);

impl Reading {
    /// A sentence that was shown before takes no time; one with other numbers or names is new.
    pub fn new_words(&mut self, text: &str) -> u32 {
        let mut words = 0;
        for sentence in text.split_inclusive(". ") {
            if self.0.insert(sentence.trim().to_owned()) {
                words += sentence.split_whitespace().count() as u32;
            }
        }
        words
    }
}

pub(super) fn time_for(new_words: u32) -> Duration {
    GLANCE.max(GAZE + PER_WORD * new_words)
}
