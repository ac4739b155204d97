//! The boxes over a screen: help, menus, going to a step, and the editor.

use super::chrome;
use crate::app::editor::Editor;
use crate::app::keys::{Context, bindings};
use crate::app::menu::Menu;
use crate::app::{App, Popup};
use crate::draw::canvas::Canvas;
use crate::input::Order;
use crate::notation::text::{ACCENT, BAD, FAINT, Line, PLAIN, STRONG};

pub(super) fn draw(canvas: &mut Canvas, app: &App) {
    match &app.popup {
        Some(Popup::Help) => help(canvas, app.screen_context()),
        Some(Popup::Menu(list)) => menu(canvas, list),
        Some(Popup::Editor(state)) => editor(canvas, state),
        Some(Popup::GoTo(field)) => {
            let mut inside = frame(
                canvas,
                &format!("Go to step, 1 to {}", app.position().total),
                30,
                1,
            );
            chrome::text_box(&mut inside, field, true, None);
        }
        None => {}
    }
}

/// Draws a box in the middle of the screen, and returns its inside.
fn frame<'a>(canvas: &'a mut Canvas, title: &str, columns: usize, rows: usize) -> Canvas<'a> {
    let (x, y) = (
        canvas.columns.saturating_sub(columns + 4) / 2,
        canvas.rows.saturating_sub(rows + 2) / 2,
    );
    // Whole rows are cleared, so that no number is left half covered.
    canvas.band(y, rows + 2, 0).clear();
    let edge = "─".repeat(columns + 2);
    canvas.put(x, y, &format!("┌{edge}┐"), ACCENT);
    canvas.over(x + 2, y, &format!(" {title} "), STRONG);
    (1..=rows).for_each(|k| _ = canvas.put(x, y + k, &format!("│{:1$}│", "", columns + 2), ACCENT));
    canvas.put(x, y + rows + 1, &format!("└{edge}┘"), ACCENT);
    canvas.part(x + 2, y + 1, columns, rows)
}

fn help(canvas: &mut Canvas, context: Context) {
    let mut rows: Vec<_> = bindings(context)
        .map(|binding| (binding.names().join(" "), binding.help.to_owned()))
        .collect();
    // Where there are more keys than rows, short neighbours such as Home and End share one.
    while rows.len() + 2 > canvas.rows
        && let Some(k) = (1..rows.len()).min_by_key(|&k| rows[k - 1].1.len() + rows[k].1.len())
    {
        let (keys, what) = rows.remove(k);
        rows[k - 1] = (
            format!("{}, {keys}", rows[k - 1].0),
            format!("{}, {what}", rows[k - 1].1),
        );
    }
    columns(
        canvas,
        "Keys",
        rows.into_iter()
            .map(|(keys, what)| (Line::of(keys, ACCENT.strong()), Line::from(what)))
            .collect(),
    );
}

fn menu(canvas: &mut Canvas, menu: &Menu) {
    let rows = menu.items.iter().enumerate().map(|(k, item)| {
        let (mark, tone) = if k == menu.selected {
            ("▶", ACCENT.lit())
        } else {
            (" ", STRONG)
        };
        (
            Line::of(format!("{mark} {} ", k + 1), ACCENT).and(format!(" {} ", item.label), tone),
            Line::of(&item.detail, PLAIN),
        )
    });
    columns(canvas, menu.title, rows.collect());
}

fn columns(canvas: &mut Canvas, title: &str, rows: Vec<(Line, Line)>) {
    let left = rows
        .iter()
        .map(|row| canvas.line_width(&row.0) + 2)
        .max()
        .unwrap_or(0);
    let right = rows
        .iter()
        .map(|row| canvas.line_width(&row.1))
        .max()
        .unwrap_or(0);
    let mut inside = frame(canvas, title, left + right, rows.len());
    for (y, (first, second)) in rows.iter().enumerate() {
        inside.line(0, y, first);
        inside.line(left, y, second);
    }
}

fn editor(canvas: &mut Canvas, editor: &Editor) {
    let width = (canvas.columns - 6).min(100);
    let first = if editor.order == Order::Ascending {
        "constant term"
    } else {
        "highest power"
    };
    let lines = match &editor.error {
        Some(error) => [
            Line::of(format!("✗ {}", error.cause()), BAD),
            Line::from(error.remedy()),
        ],
        None => [
            Line::of(
                format!("Type or paste 1+2x+3x^2, or a list such as 1,2,3, {first} first."),
                FAINT,
            ),
            Line::of(
                "Leave B empty for one transform, and mod empty for complex numbers.",
                FAINT,
            ),
        ],
    };
    let mut message: Vec<_> = lines
        .iter()
        .flat_map(|line| canvas.part(0, 0, width, 0).wrap(line))
        .collect();
    message.truncate(10);
    let mut inside = frame(canvas, "Edit", width, 4 + message.len().max(3));
    for (k, (label, field)) in ["A", "B", "mod"]
        .into_iter()
        .zip(&editor.fields)
        .enumerate()
    {
        let focused = k == editor.focus;
        inside.put(
            0,
            k,
            &format!("{} {label:>3}", if focused { "▶" } else { " " }),
            if focused { ACCENT.strong() } else { FAINT },
        );
        let fault = editor
            .error
            .as_ref()
            .and_then(|error| error.span())
            .filter(|_| focused);
        chrome::text_box(&mut inside.part(7, k, width, 1), field, focused, fault);
    }
    message
        .iter()
        .enumerate()
        .for_each(|(k, line)| _ = inside.line(0, 4 + k, line));
}
