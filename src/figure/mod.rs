//! Pictures as data, which any medium can paint.

pub(crate) mod blocks;
pub(crate) mod pictures;
mod scoreboard;
