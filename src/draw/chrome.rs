//! The rows that frame every screen: header, phase strip, progress, footer and text fields.

use std::ops::Range;

use crate::app::App;
use crate::app::keys::bindings;
use crate::app::text_box::TextBox;
use crate::draw::canvas::Canvas;
use crate::engine::{Op, Task};
use crate::explain::scene::Scene;
use crate::notation::text::{ACCENT, BAD, EVEN, FAINT, GOOD, Line, ODD, PLAIN, STRONG, Tone};
use crate::notation::{self, phase_name, polynomial_within};

/// The operands as they were read, N and ω; under them, the phases.
pub(super) fn header(canvas: &mut Canvas, scene: &Scene) {
    let (problem, mut canvas) = (scene.problem(), canvas.band(0, 2, 1));
    let setting = match (
        scene.is_veiled() && scene.op() == Op::Choose,
        scene.modulus(),
    ) {
        (true, Some(p)) => format!("N = ?   mod {p}"),
        (true, None) => "N = ?".into(),
        (false, _) => format!("N = {}   {}", problem.points, notation::omega(problem)),
    };
    let room = canvas.right(0, &setting.into()).saturating_sub(2);
    let within = |k: usize, room: usize| {
        polynomial_within(&problem.given[k], room, |text| canvas.width(text))
    };
    let operands = match problem.task {
        Task::Product => {
            // A may have whatever B leaves of its half.
            let a = within(
                0,
                room.saturating_sub(4 + canvas.width(&within(1, room.saturating_sub(4) / 2))),
            );
            format!(
                "({a})({})",
                within(1, room.saturating_sub(4 + canvas.width(&a)))
            )
        }
        Task::Forward => format!("A(x) = {}", within(0, room.saturating_sub(7))),
        Task::Inverse => Some(format!(
            "values {}",
            notation::operands(problem, room.saturating_sub(13))[0].1
        ))
        .filter(|text| canvas.width(text) <= room)
        .unwrap_or_default(),
    };
    canvas.put(0, 0, &operands, STRONG);
    problem.phases().iter().fold(0, |x, &phase| {
        let (mark, tone) = match phase.cmp(&scene.phase()) {
            std::cmp::Ordering::Less => ("✓", GOOD),
            std::cmp::Ordering::Equal => ("▶", ACCENT.strong()),
            std::cmp::Ordering::Greater => ("∙", FAINT),
        };
        canvas.put(
            x,
            1,
            &format!("{mark} {}", phase_name(phase, problem.task)),
            tone,
        ) + 3
    });
}

/// Prose in which the names of even and odd halves have their hues.
pub(super) fn prose(text: &str) -> Line {
    let (mut line, mut rest) = (Line::default(), text);
    while let Some(first) = rest.find(['ₑ', 'ₒ']) {
        let start = rest[..first]
            .char_indices()
            .next_back()
            .map_or(first, |(letter, _)| letter);
        let end = rest[first..]
            .find(|c| !matches!(c, 'ₑ' | 'ₒ'))
            .map_or(rest.len(), |length| first + length);
        // Punctuation stays with the name, so that no row begins with it.
        let (name, end) = (
            &rest[start..end],
            rest[end..]
                .find(' ')
                .map_or(rest.len(), |space| end + space + 1),
        );
        line = line.and(&rest[..start], PLAIN).and(
            &rest[start..end],
            if name.ends_with('ₑ') { EVEN } else { ODD },
        );
        rest = &rest[end..];
    }
    line.and(rest, PLAIN)
}

/// A bar filled to `done` of `total`, and a label at its right, on the canvas's last row.
pub(super) fn progress(canvas: &mut Canvas, done: usize, total: usize, label: &Line) {
    let mut row = canvas.band(canvas.rows - 1, 1, 1);
    // The bar keeps its length as the step's number grows.
    let length =
        (row.right(0, label) + done.to_string().len()).saturating_sub(total.to_string().len() + 2);
    let filled = length * done / total.max(1);
    row.put(0, 0, &"━".repeat(filled), ACCENT);
    row.wire(filled, length, 0, FAINT);
}

/// The progress row of the walk and the lesson.
pub(super) fn steps(canvas: &mut Canvas, app: &App, predicting: bool) {
    let crate::app::Position { at, total } = app.position();
    let playing = if app.playing {
        format!("playing ×{}  ", app.speed)
    } else {
        String::new()
    };
    let label = Line::of(if predicting { "predict  " } else { "" }, ACCENT)
        .and(playing, ACCENT)
        .and(format!("step {}/{total}", at + 1), PLAIN);
    progress(canvas, at + 1, total, &label);
}

pub(super) fn footer(canvas: &mut Canvas, app: &App) {
    if let Some(flash) = &app.flash {
        canvas.put(
            0,
            0,
            &notation::abridged(&canvas.charset().spell(flash), canvas.columns),
            ACCENT,
        );
        return;
    }
    bindings(app.context())
        .filter(|binding| !binding.footer.is_empty())
        .fold(0, |x, binding| {
            let word = if app.playing && binding.footer == "play" {
                "pause"
            } else {
                binding.footer
            };
            canvas.line(
                x,
                0,
                &Line::of(&binding.names()[0], STRONG).and(format!(" {word}"), FAINT),
            ) + 2
        });
}

/// A text field on the canvas's first row, scrolled to keep the cursor in view.
pub(super) fn text_box(
    canvas: &mut Canvas,
    field: &TextBox,
    focused: bool,
    fault: Option<Range<usize>>,
) {
    let shown = |c: char| match c {
        '\n' => "↵".to_owned(),
        '\t' => " ".to_owned(),
        _ => c.to_string(),
    };
    let chars: Vec<(usize, char)> = field
        .text()
        .char_indices()
        .chain([(field.text().len(), ' ')])
        .collect();
    let (cursor, mark) = (if focused { field.cursor() } else { 0 }, canvas.width("…"));
    let mut used = 0;
    let fitting = (0..=cursor).rev().take_while(|&k| {
        used += canvas.width(&shown(chars[k].1));
        used + 2 * mark + 6 <= canvas.columns
    });
    let first = fitting.last().unwrap_or(cursor);
    let mut x = if first > 0 {
        canvas.put(0, 0, "…", FAINT)
    } else {
        0
    };
    for (k, &(byte, c)) in chars.iter().enumerate().skip(first) {
        if x + canvas.width(&shown(c)) + mark > canvas.columns {
            canvas.put(x, 0, "…", FAINT);
            break;
        }
        let tone: Tone = if fault.as_ref().is_some_and(|span| span.contains(&byte)) {
            BAD.read()
        } else {
            PLAIN
        };
        x = canvas.put(
            x,
            0,
            &shown(c),
            if focused && k == cursor {
                tone.lit()
            } else {
                tone
            },
        );
    }
}
