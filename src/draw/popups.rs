//! The boxes over a screen: help, menus, going to a step, and the editor.

use ratatui::layout::Constraint::{Fill, Length};

use super::canvas::Canvas;
use super::chrome;
use crate::app::editor::{Editor, EditorRow};
use crate::app::keys::{Context, bindings};
use crate::app::menu::Menu;
use crate::app::{App, Popup};
use crate::input::Order;
use crate::notation::text::{ACCENT, BAD, FAINT, Line, PLAIN, STRONG};

/// What a box's border and padding add to its inside.
const BORDER_COLUMNS: usize = 4;
const BORDER_ROWS: usize = 2;
/// Between a list's labels and their details.
const GAP: usize = 2;
const GO_TO_COLUMNS: usize = 30;
const WIDEST_EDITOR: usize = 100;
const EDITOR_LABEL_COLUMNS: usize = 7;
/// Kept free under the editor's text boxes, so that a usual error does not move them.
const FEWEST_MESSAGE_ROWS: usize = 3;
const MOST_MESSAGE_ROWS: usize = 10;

/// A row of the help or of a menu.
struct Row {
    label: Line,
    detail: Line,
}

/// Keys, and what they do.
struct HelpEntry {
    keys: String,
    help: String,
}

pub(super) fn draw(canvas: &mut Canvas, app: &App) {
    match &app.popup {
        Some(Popup::Help) => help(canvas, app.shown().context()),
        Some(Popup::Menu(state)) => menu(canvas, state),
        Some(Popup::Editor(state)) => editor(canvas, state),
        Some(Popup::GoTo(number)) => {
            let title = format!("Go to step, 1 to {}", app.position().total);
            let mut inside = border(canvas, &title, GO_TO_COLUMNS, 1);
            chrome::text_box(&mut inside, number, true, None);
        }
        None => {}
    }
}

/// Draws a box in the middle of the screen, and returns its inside.
fn border<'a>(canvas: &'a mut Canvas, title: &str, columns: usize, rows: usize) -> Canvas<'a> {
    let left = canvas.columns.saturating_sub(columns + BORDER_COLUMNS) / 2;
    let top = canvas.rows.saturating_sub(rows + BORDER_ROWS) / 2;
    let bottom = top + rows + 1;
    // Whole rows are cleared, so that no number is left half covered.
    canvas.band(top, rows + BORDER_ROWS, 0).clear();
    let edge = "─".repeat(columns);
    let blank = " ".repeat(columns);
    canvas.put(left, top, &format!("┌─{edge}─┐"), ACCENT);
    canvas.over(left + 2, top, &format!(" {title} "), STRONG);
    for y in top + 1..bottom {
        canvas.put(left, y, &format!("│ {blank} │"), ACCENT);
    }
    canvas.put(left, bottom, &format!("└─{edge}─┘"), ACCENT);
    canvas.part(left + 2, top + 1, columns, rows)
}

fn help(canvas: &mut Canvas, context: Context) {
    let mut entries = Vec::new();
    for binding in bindings(context) {
        entries.push(HelpEntry {
            keys: binding.names().join(" "),
            help: binding.help.to_owned(),
        });
    }
    share_rows(&mut entries, canvas.rows - BORDER_ROWS);
    let mut rows = Vec::new();
    for entry in entries {
        rows.push(Row {
            label: Line::of(entry.keys, ACCENT.strong()),
            detail: Line::from(entry.help),
        });
    }
    list(canvas, "Keys", &rows);
}

/// Where there are more keys than rows, short neighbours such as Home and End share one.
fn share_rows(entries: &mut Vec<HelpEntry>, rows: usize) {
    while entries.len() > rows {
        let joint_length =
            |&second: &usize| entries[second - 1].help.len() + entries[second].help.len();
        let Some(index) = (1..entries.len()).min_by_key(joint_length) else {
            return;
        };
        let second = entries.remove(index);
        let first = &mut entries[index - 1];
        first.keys += &format!(", {}", second.keys);
        first.help += &format!(", {}", second.help);
    }
}

fn menu(canvas: &mut Canvas, menu: &Menu) {
    let mut rows = Vec::new();
    for (index, item) in menu.items.iter().enumerate() {
        let is_selected = index == menu.selected;
        let number = format!("{} {} ", pointer(is_selected), index + 1);
        let tone = if is_selected { ACCENT.lit() } else { STRONG };
        rows.push(Row {
            label: Line::of(number, ACCENT).and(format!(" {} ", item.label), tone),
            detail: Line::of(&item.detail, PLAIN),
        });
    }
    list(canvas, menu.title, &rows);
}

fn pointer(is_here: bool) -> &'static str {
    if is_here { "▶" } else { " " }
}

fn list(canvas: &mut Canvas, title: &str, rows: &[Row]) {
    let mut label_columns = 0;
    let mut detail_columns = 0;
    for row in rows {
        label_columns = label_columns.max(canvas.line_width(&row.label) + GAP);
        detail_columns = detail_columns.max(canvas.line_width(&row.detail));
    }
    let mut inside = border(canvas, title, label_columns + detail_columns, rows.len());
    for (y, row) in rows.iter().enumerate() {
        inside.line(0, y, &row.label);
        inside.line(label_columns, y, &row.detail);
    }
}

fn editor(canvas: &mut Canvas, editor: &Editor) {
    let columns = (canvas.inset(1).columns - BORDER_COLUMNS).min(WIDEST_EDITOR);
    let mut message = Vec::new();
    for line in editor_message(editor) {
        message.extend(canvas.part(0, 0, columns, 0).wrap(&line));
    }
    message.truncate(MOST_MESSAGE_ROWS);
    let rows = EditorRow::ALL.len() + 1 + message.len().max(FEWEST_MESSAGE_ROWS);
    let mut inside = border(canvas, "Edit", columns, rows);
    let [text_boxes, _gap, words] =
        inside.split_rows([Length(EditorRow::ALL.len() as u16), Length(1), Fill(1)]);
    for (region, row) in text_boxes.rows().zip(EditorRow::ALL) {
        editor_row(&mut inside.within(region), editor, row);
    }
    inside.within(words).lines(0, 0, &message);
}

fn editor_row(canvas: &mut Canvas, editor: &Editor, row: EditorRow) {
    let is_focused = row == editor.focus;
    let [label, text] = canvas.split_columns([Length(EDITOR_LABEL_COLUMNS as u16), Fill(1)]);
    let name = format!("{} {:>3}", pointer(is_focused), row.label());
    let tone = if is_focused { ACCENT.strong() } else { FAINT };
    canvas.within(label).put(0, 0, &name, tone);
    let fault = match &editor.error {
        Some(error) if is_focused => error.span(),
        Some(_) | None => None,
    };
    chrome::text_box(
        &mut canvas.within(text),
        editor.text_box(row),
        is_focused,
        fault,
    );
}

/// The error, or else what to type.
fn editor_message(editor: &Editor) -> [Line; 2] {
    if let Some(error) = &editor.error {
        return [
            Line::of(format!("✗ {}", error.cause()), BAD),
            Line::from(error.remedy()),
        ];
    }
    let first = match editor.order {
        Order::Ascending => "constant term",
        Order::Descending => "highest power",
    };
    let forms = format!("Type or paste 1+2x+3x^2, or a list such as 1,2,3, {first} first.");
    let blanks = "Leave B empty for one transform, and mod empty for complex numbers.";
    [Line::of(forms, FAINT), Line::of(blanks, FAINT)]
}
