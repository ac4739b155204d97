//! asciicast v2, which asciinema 2 and 3 and the web player all read.
//!
//! The escape codes are written here because crossterm's depend on the environment.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::time::Duration;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use serde_json::json;

use super::{Film, Frame};

pub(super) fn write(
    out: &mut dyn Write,
    film: &Film,
    frames: &mut dyn Iterator<Item = io::Result<Frame>>,
) -> io::Result<()> {
    let header = json!({"version": 2, "width": film.columns, "height": film.rows, "title": film.title, "env": {"TERM": "xterm-256color"}});
    writeln!(out, "{header}")?;
    let mut event = |time: Duration, code: &str, data: &str| {
        writeln!(
            out,
            "{}",
            json!([time.as_millis() as f64 / 1e3, code, data])
        )
    };
    let (mut shown, mut part, mut clock) = (None, "", Duration::ZERO);
    for frame in frames {
        let Frame {
            screen,
            moment,
            duration,
            ..
        } = frame?;
        event(clock, "o", &changes(shown.as_ref(), &screen))?;
        if moment.part != part {
            event(clock, "m", moment.part)?;
        }
        (shown, part, clock) = (Some(screen), moment.part, clock + duration);
    }
    // A last event holds the result, and keeps a marker from being last, where players hide it.
    event(
        clock,
        "o",
        &format!("\x1b[0m\x1b[{};{}H\x1b[?25h", film.rows, film.columns),
    )
}

fn changes(before: Option<&Buffer>, after: &Buffer) -> String {
    let mut codes = String::from(if before.is_none() {
        "\x1b[0m\x1b[?25l\x1b[2J"
    } else {
        ""
    });
    let (columns, mut cursor, mut pen) = (usize::from(after.area.width), None, None);
    for (k, cell) in after
        .content
        .iter()
        .enumerate()
        .filter(|&(k, cell)| before.map_or(&Cell::EMPTY, |before| &before.content[k]) != cell)
    {
        if cursor != Some(k) || k % columns == 0 {
            _ = write!(codes, "\x1b[{};{}H", k / columns + 1, k % columns + 1);
        }
        if pen != Some(cell.style()) {
            codes += &style(cell);
        }
        codes += cell.symbol();
        (cursor, pen) = (Some(k + 1), Some(cell.style()));
    }
    codes
}

fn style(cell: &Cell) -> String {
    let modifiers = [
        (Modifier::BOLD, ";1"),
        (Modifier::UNDERLINED, ";4"),
        (Modifier::REVERSED, ";7"),
    ];
    let colour = |layer: u8, colour| {
        if let Color::Indexed(index) = colour {
            format!(";{layer};5;{index}")
        } else {
            String::new()
        }
    };
    let set: String = modifiers
        .into_iter()
        .filter(|(modifier, _)| cell.modifier.contains(*modifier))
        .map(|(_, code)| code)
        .collect();
    format!("\x1b[0{set}{}{}m", colour(38, cell.fg), colour(48, cell.bg))
}
