//! One self-contained web page. Frames go in as JSON, and `player.js` sets them as text.

use std::collections::BTreeMap;
use std::io::{self, Write};

use ratatui::buffer::Cell;
use serde::Serialize;

use super::markup::{FONTS, escaped, permitted};
use super::palette::{Glyph, Palette, hex};
use super::{Film, Frame};

const SHELL: &str = include_str!("page.html");
const PLAYER: &str = include_str!("player.js");

/// A frame, as `player.js` reads it.
#[derive(Serialize)]
struct Entry<'a> {
    step: usize,
    over: usize,
    out: usize,
    ms: u128,
    part: &'a str,
    text: &'a str,
    /// Only those that differ from the frame before.
    rows: BTreeMap<u16, Vec<Piece>>,
}

/// A row is styles and texts in turn.
#[derive(Serialize)]
#[serde(untagged)]
enum Piece {
    Style(Style),
    Text(String),
}

/// An ink's number, with a bit for each stress.
#[derive(Clone, Copy, PartialEq, Serialize)]
struct Style(usize);

impl Style {
    const BOLD: usize = 8;
    const UNDERLINED: usize = 16;
    const REVERSED: usize = 32;

    fn of(glyph: Glyph) -> Self {
        let mut bits = glyph.ink;
        if glyph.bold {
            bits |= Self::BOLD;
        }
        if glyph.underlined {
            bits |= Self::UNDERLINED;
        }
        if glyph.reversed {
            bits |= Self::REVERSED;
        }
        Self(bits)
    }

    fn shows_on_a_space(self) -> bool {
        self.0 & (Self::UNDERLINED | Self::REVERSED) != 0
    }
}

struct Span {
    style: Style,
    text: String,
}

impl Span {
    fn can_take(&self, character: char, style: Style) -> bool {
        let is_blank = character == ' ' && !style.shows_on_a_space();
        style == self.style || (is_blank && !self.style.shows_on_a_space())
    }
}

pub(super) fn write(
    out: &mut dyn Write,
    film: &Film,
    frames: &mut dyn Iterator<Item = io::Result<Frame>>,
) -> io::Result<()> {
    let palette = Palette::new(film.theme);
    let shell = SHELL
        .replace("/*variables*/", &css_variables(film, &palette))
        .replace("{title}", &escaped(&film.title));
    write!(
        out,
        "{shell}<script type=\"application/json\" id=\"frames\">["
    )?;
    let mut shown: Option<Frame> = None;
    for frame in frames {
        let frame = frame?;
        if shown.is_some() {
            write!(out, ",")?;
        }
        let json = serde_json::to_string(&entry(shown.as_ref(), &frame, &palette))?;
        // Without a literal `<`, nothing in the data can end the script element.
        write!(out, "\n{}", permitted(&json).replace('<', "\\u003c"))?;
        shown = Some(frame);
    }
    writeln!(
        out,
        "]</script>\n<script>\n{PLAYER}</script>\n</body>\n</html>"
    )
}

fn css_variables(film: &Film, palette: &Palette) -> String {
    let mut inks = String::new();
    for (k, &ink) in palette.inks.iter().enumerate() {
        inks += &format!("--ink{k}:{};", hex(ink));
    }
    let paper = hex(palette.paper);
    format!(
        "{inks}--paper:{paper};--columns:{};--rows:{};--fonts:{FONTS}",
        film.columns, film.rows
    )
}

fn entry<'a>(before: Option<&Frame>, frame: &'a Frame, palette: &Palette) -> Entry<'a> {
    let mut rows = BTreeMap::new();
    for y in 0..frame.screen.area.height {
        if before.is_none_or(|before| before.row(y) != frame.row(y)) {
            rows.insert(y, pieces(frame.row(y), palette));
        }
    }
    let [step, over, out] = frame.steps;
    Entry {
        step,
        over,
        out,
        ms: frame.duration.as_millis(),
        part: frame.moment.part,
        text: &frame.moment.text,
        rows,
    }
}

fn pieces(row: &[Cell], palette: &Palette) -> Vec<Piece> {
    let mut spans: Vec<Span> = Vec::new();
    for cell in row {
        let glyph = palette.glyph(cell);
        let style = Style::of(glyph);
        match spans.last_mut() {
            Some(span) if span.can_take(glyph.character, style) => span.text.push(glyph.character),
            Some(_) | None => spans.push(Span {
                style,
                text: glyph.character.into(),
            }),
        }
    }
    if let Some(last) = spans.last_mut()
        && !last.style.shows_on_a_space()
    {
        last.text.truncate(last.text.trim_end().len());
    }
    spans
        .into_iter()
        .flat_map(|span| [Piece::Style(span.style), Piece::Text(span.text)])
        .collect()
}
