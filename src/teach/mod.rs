//! Notation, narration, the lesson and the exercises. Knows nothing of ratatui.

pub(crate) mod ascii;
pub(crate) mod examples;
pub(crate) mod figure;
pub(crate) mod lesson;
pub(crate) mod narration;
pub(crate) mod notation;
pub(crate) mod numbers;
pub(crate) mod pictures;
pub(crate) mod practice;
pub(crate) mod race;
pub(crate) mod refusals;
pub(crate) mod scene;
mod scoreboard;
pub(crate) mod text;
pub(crate) mod verdict;
pub(crate) mod walk;
pub(crate) mod working;
