//! The colours that a terminal would show for a theme, and a cell's look in those terms.

use ratatui::buffer::Cell;
use ratatui::style::{Color, Modifier};

use crate::app::Theme;

pub(super) type Rgb = [u8; 3];

/// Every cell is one ink on the paper, or the other way round.
pub(super) struct Palette {
    colours: [Color; 7],
    pub inks: [Rgb; 7],
    pub paper: Rgb,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Glyph {
    pub character: char,
    pub ink: usize,
    pub bold: bool,
    pub underlined: bool,
    pub reversed: bool,
}

impl Palette {
    /// Where a theme leaves a colour to the terminal, the dark theme's stands in.
    pub fn new(theme: Theme) -> Self {
        let colours = theme.inks();
        let inks = colours.map(|colour| {
            rgb(colour)
                .or(rgb(Theme::Dark.inks()[0]))
                .unwrap_or_default()
        });
        Self {
            colours,
            inks,
            paper: rgb(theme.background())
                .or(rgb(Theme::Dark.background()))
                .unwrap_or_default(),
        }
    }

    pub fn glyph(&self, cell: &Cell) -> Glyph {
        Glyph {
            character: cell.symbol().chars().next().unwrap_or(' '),
            ink: self
                .colours
                .iter()
                .position(|&colour| colour == cell.fg)
                .unwrap_or(0),
            bold: cell.modifier.contains(Modifier::BOLD),
            underlined: cell.modifier.contains(Modifier::UNDERLINED),
            reversed: cell.modifier.contains(Modifier::REVERSED),
        }
    }
}

/// xterm's colour cube and grey ramp, which are all that the themes use.
fn rgb(colour: Color) -> Option<Rgb> {
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    match colour {
        Color::Indexed(grey @ 232..) => Some([8 + 10 * (grey - 232); 3]),
        Color::Indexed(cube @ 16..) => {
            Some([(cube - 16) / 36, (cube - 16) / 6 % 6, (cube - 16) % 6].map(level))
        }
        _ => None,
    }
}

pub(super) fn hex([red, green, blue]: Rgb) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
