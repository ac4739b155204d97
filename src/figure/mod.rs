//! Pictures as geometry, which any medium can measure and paint. Each value carries its id.

pub(crate) mod blocks;
pub(crate) mod board;
pub(crate) mod circle;
mod level_panel;
pub(crate) mod matrix;
pub(crate) mod network;
pub(crate) mod panel;
pub(crate) mod pictures;
pub(crate) mod tree;
mod view;

pub(crate) use view::View;
