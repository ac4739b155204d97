//! What each mode and popup remembers, and how actions change it.

pub(super) mod editor;
pub(super) mod exercise;
pub(super) mod field;
pub(super) mod menu;
pub(super) mod racer;
pub(super) mod reader;
pub(super) mod walker;
