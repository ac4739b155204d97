//! The app: a key becomes an `Action`, `App::update` applies it, and `draw` only reads.
//! Knows nothing of file formats.

mod app;
mod canvas;
mod draw;
mod keys;
mod playing;
mod state;
pub(crate) mod terminal;
#[cfg(test)]
pub(crate) mod tests;
mod theme;

pub(crate) use self::app::{App, Effect, Mode};
pub(crate) use self::draw::{MIN_COLUMNS, MIN_ROWS, draw};
pub(crate) use self::playing::Moment;
pub(crate) use self::state::walker::{View, Walker};
pub(crate) use self::theme::{Look, Theme};
