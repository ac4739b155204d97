//! Draws the app into a buffer. Nothing here changes any state.

mod blocks;
mod canvas;
mod chrome;
mod lesson;
mod panel;
mod popups;
mod practice;
mod practice_summary;
mod race;
mod side;
mod stage;
mod views;
mod walk;

use ratatui::buffer::Buffer;
use ratatui::style::Color;

use self::canvas::Canvas;
use crate::app::{App, Mode};
use crate::notation::text::Line;

pub(crate) const MIN_COLUMNS: usize = 80;
/// One less than the classic terminal, which a multiplexer's status line would make too small.
pub(crate) const MIN_ROWS: usize = 23;

/// Draws into a blank buffer. Returns the texts that did not fit, of which there should be none.
pub(crate) fn draw(app: &App, buffer: &mut Buffer) -> Vec<String> {
    let mut misfits = Vec::new();
    let mut canvas = Canvas::new(buffer, app.look, &mut misfits);
    if app.look.theme.background() != Color::Reset {
        canvas.clear();
    }
    let (columns, rows) = (canvas.columns, canvas.rows);
    if columns < MIN_COLUMNS || rows < MIN_ROWS {
        canvas.paragraph(0, &Line::from(format!("Too small: needs {MIN_COLUMNS}x24, has {columns}x{rows}. Enlarge the window, or press Ctrl-C to quit.")));
        return Vec::new();
    }
    let mut screen = canvas.band(0, rows - 1, 0);
    match (app.mode, &app.reader, &app.exercise) {
        (Mode::Lesson, Some(reader), _) => lesson::draw(&mut screen, app, reader),
        (Mode::Practice, _, Some(exercise)) => practice::draw(&mut screen, exercise),
        (Mode::Race, ..) => race::draw(&mut screen, &app.racer),
        _ => walk::draw(&mut screen, app),
    }
    popups::draw(&mut screen, app);
    chrome::footer(&mut canvas.band(rows - 1, 1, 1), app);
    misfits
}
