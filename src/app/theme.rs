//! The one place where meanings get colours.

use ratatui::style::{Color, Modifier, Style};

use crate::notation::ascii::Charset;
use crate::notation::text::{Hue, Stress, Tone};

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

/// How everything is drawn.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Look {
    pub theme: Theme,
    pub charset: Charset,
}

impl Theme {
    /// Entries of the 256-colour palette, which terminals without RGB have too. Even is blue and
    /// odd is orange, a pair that colour-blind readers tell apart.
    fn colour(self, hue: Hue) -> Color {
        let [auto, dark, light] = match hue {
            Hue::Plain if self == Self::Auto => return Color::Reset,
            Hue::Plain => [0, 253, 234],
            Hue::Faint => [244, 245, 243],
            Hue::Even => [32, 75, 26],
            Hue::Odd => [166, 215, 130],
            Hue::Accent => [134, 183, 91],
            Hue::Good => [29, 114, 28],
            Hue::Bad => [197, 210, 160],
        };
        match self {
            Self::Auto => Color::Indexed(auto),
            Self::Dark => Color::Indexed(dark),
            Self::Light => Color::Indexed(light),
            Self::Mono => Color::Reset,
        }
    }

    pub fn background(self) -> Color {
        match self {
            Self::Dark => Color::Indexed(234),
            Self::Light => Color::Indexed(231),
            Self::Auto | Self::Mono => Color::Reset,
        }
    }

    /// Every colour that text can have, plain text's first.
    pub fn inks(self) -> [Color; 7] {
        [
            Hue::Plain,
            Hue::Faint,
            Hue::Even,
            Hue::Odd,
            Hue::Accent,
            Hue::Good,
            Hue::Bad,
        ]
        .map(|hue| self.colour(hue))
    }

    pub(crate) fn style(self, Tone(hue, stress): Tone) -> Style {
        let modifier = match stress {
            Stress::None => Modifier::empty(),
            Stress::Strong => Modifier::BOLD,
            Stress::Read => Modifier::BOLD | Modifier::UNDERLINED,
            Stress::Lit => Modifier::BOLD | Modifier::REVERSED,
        };
        Style::reset()
            .fg(self.colour(hue))
            .bg(self.background())
            .add_modifier(modifier)
    }
}
