//! How everything is to be drawn. `draw/theme.rs` has the colours.

use crate::notation::ascii::Charset;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Theme {
    /// The terminal's own text and background, with colours of middling brightness.
    #[default]
    Auto,
    Dark,
    Light,
    /// No colour is ever set.
    Mono,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Look {
    pub theme: Theme,
    pub charset: Charset,
    /// Whether keys are named. Someone who watches a recording cannot press them.
    pub has_controls: bool,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            theme: Theme::default(),
            charset: Charset::default(),
            has_controls: true,
        }
    }
}
