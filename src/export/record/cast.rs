//! asciicast v2, which asciinema 2 and 3 and the web player all read.
//!
//! The escape codes are written here because crossterm's depend on the environment.

use std::fmt::Write as _;
use std::io::{self, Write};
use std::time::Duration;

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use serde::Serialize;

use super::{Film, Frame};

const RESET: &str = "\x1b[0m";
const CLEAR: &str = "\x1b[2J";
const HIDE_CURSOR: &str = "\x1b[?25l";
const SHOW_CURSOR: &str = "\x1b[?25h";

#[derive(Serialize)]
struct Header<'a> {
    version: u8,
    width: u16,
    height: u16,
    title: &'a str,
    env: Environment,
}

#[derive(Serialize)]
struct Environment {
    #[serde(rename = "TERM")]
    term: &'static str,
}

#[derive(Serialize)]
enum EventCode {
    #[serde(rename = "o")]
    Output,
    #[serde(rename = "m")]
    Marker,
}

pub(super) fn write(
    out: &mut dyn Write,
    film: &Film,
    frames: &mut dyn Iterator<Item = io::Result<Frame>>,
) -> io::Result<()> {
    let header = Header {
        version: 2,
        width: film.columns,
        height: film.rows,
        title: &film.title,
        env: Environment {
            term: "xterm-256color",
        },
    };
    writeln!(out, "{}", serde_json::to_string(&header)?)?;
    let mut shown: Option<Buffer> = None;
    let mut part = "";
    let mut clock = Duration::ZERO;
    for frame in frames {
        let frame = frame?;
        write_event(
            out,
            clock,
            EventCode::Output,
            &changes(shown.as_ref(), &frame.screen),
        )?;
        if frame.moment.part != part {
            part = frame.moment.part;
            write_event(out, clock, EventCode::Marker, part)?;
        }
        clock += frame.duration;
        shown = Some(frame.screen);
    }
    // A last event holds the result, and keeps a marker from being last, where players hide it.
    let corner = move_to(usize::from(film.columns) - 1, usize::from(film.rows) - 1);
    write_event(
        out,
        clock,
        EventCode::Output,
        &format!("{RESET}{corner}{SHOW_CURSOR}"),
    )
}

fn write_event(out: &mut dyn Write, time: Duration, code: EventCode, data: &str) -> io::Result<()> {
    let seconds = time.as_millis() as f64 / 1e3;
    writeln!(out, "{}", serde_json::to_string(&(seconds, code, data))?)
}

/// What a terminal must be sent to turn one screen into the next.
fn changes(before: Option<&Buffer>, after: &Buffer) -> String {
    let mut codes = match before {
        Some(_) => String::new(),
        None => format!("{RESET}{HIDE_CURSOR}{CLEAR}"),
    };
    let columns = usize::from(after.area.width);
    let mut cursor = None;
    let mut pen = None;
    for (k, cell) in after.content.iter().enumerate() {
        if cell == before.map_or(&Cell::EMPTY, |before| &before.content[k]) {
            continue;
        }
        let x = k % columns;
        if cursor != Some(k) || x == 0 {
            codes += &move_to(x, k / columns);
        }
        if pen != Some(cell.style()) {
            codes += &set_style(cell);
            pen = Some(cell.style());
        }
        codes += cell.symbol();
        cursor = Some(k + 1);
    }
    codes
}

fn move_to(x: usize, y: usize) -> String {
    format!("\x1b[{};{}H", y + 1, x + 1)
}

fn set_style(cell: &Cell) -> String {
    let mut parameters = String::from("0");
    for (modifier, parameter) in [
        (Modifier::BOLD, ";1"),
        (Modifier::UNDERLINED, ";4"),
        (Modifier::REVERSED, ";7"),
    ] {
        if cell.modifier.contains(modifier) {
            parameters += parameter;
        }
    }
    if let Color::Indexed(index) = cell.fg {
        _ = write!(parameters, ";38;5;{index}");
    }
    if let Color::Indexed(index) = cell.bg {
        _ = write!(parameters, ";48;5;{index}");
    }
    format!("\x1b[{parameters}m")
}
