//! The walk's screen.
//!
//! ```text
//! operands                     N, ω
//! phases
//! ─ views ──────── numbers ─   ─ pseudocode ─     the side column needs a larger terminal
//! the view                     ─ call stack ─
//! ─ the operation ──────────   ─ roots ──────
//! narration
//! progress            step K/TOTAL
//! ```

use super::{chrome, side, stage};
use crate::app::App;
use crate::app::walker::{View, Walker};
use crate::draw::canvas::Canvas;
use crate::engine::Op;
use crate::explain::narration::narrate;
use crate::explain::scene::Scene;
use crate::explain::verdict::sabotage;
use crate::figure::pictures::picture;
use crate::notation::numbers::Format;
use crate::notation::text::{ACCENT, BAD, FAINT, Line, STRONG};

/// The narration's rows, kept free even when it is shorter so that the picture stays still.
const NARRATION: usize = 3;

pub(super) fn draw(canvas: &mut Canvas, app: &App) {
    let (walker, scene) = (&app.walker, app.walker.scene());
    chrome::header(canvas, &scene);
    chrome::steps(canvas, app, walker.predict);
    let mut body = canvas.band(2, canvas.rows - 3, 0);
    let (columns, rows) = side::draw(&mut body, &scene, walker.view);
    let mut main = body.part(0, 0, columns, rows);

    let narration = main
        .band(0, 0, 1)
        .wrap(&chrome::prose(&narrate(&scene).text));
    let stage_rows = rows - 1 - narration.len().max(NARRATION) - usize::from(rows > 24);
    // A short narration leaves its spare row above it, as a gap.
    let top = rows - narration.len().max(NARRATION - 1);
    narration
        .iter()
        .enumerate()
        .for_each(|(k, row)| _ = main.line(1, top + k, row));

    // On the first step a view other than the tree is shown idle, so that Tab has an effect.
    let own = picture(scene).filter(|_| scene.op() != Op::Choose || walker.view == View::Tree);
    let title = own.as_ref().map_or_else(
        || tabs(walker.view),
        |picture| Line::of(picture.title, STRONG),
    );
    let greeting = (scene.op() == Op::Choose && own.is_some())
        .then(|| Line::of("New to the FFT? Press m, then 2, for the lesson", ACCENT));
    match sabotage(scene.problem()) {
        Some(what) => main.rule(
            0,
            &Line::of(format!(" BROKEN ON PURPOSE: {what} "), BAD.lit()),
            &Line::default(),
        ),
        None => main.rule(
            0,
            &title,
            &greeting
                .filter(|_| walker.format == Format::Decimal)
                .unwrap_or_else(|| remark(walker, &scene, own.is_some())),
        ),
    }
    stage::draw(
        &mut main.band(1, stage_rows, 0),
        &scene,
        own,
        walker.view,
        walker.scrolled_to,
    );
}

fn view_name(view: View) -> &'static str {
    ["Tree", "Network", "Circle", "Matrix"][view as usize]
}

fn tabs(current: View) -> Line {
    View::ALL.into_iter().fold(Line::default(), |line, view| {
        let line = line.and(if view == View::Tree { "" } else { " " }, FAINT);
        if view == current {
            line.and(format!("[{}]", view_name(view)), STRONG)
        } else {
            line.and(view_name(view), FAINT)
        }
    })
}

/// How numbers are written, and which view is waiting behind a step's own picture.
fn remark(walker: &Walker, scene: &Scene, covered: bool) -> Line {
    if let Some(reason) = walker.walk.fallback(walker.format) {
        return Line::of(reason, ACCENT);
    }
    let numbers = match walker.format {
        _ if scene.modulus().is_some() => "every result is a remainder",
        Format::Decimal => "decimals, rounded",
        Format::Exact => "exact",
        Format::Polar => "polar, rounded",
    };
    let waiting = if covered && walker.view != View::Tree {
        format!("view: {}; ", view_name(walker.view))
    } else {
        String::new()
    };
    let as_computed =
        scene.op() == Op::Round || (scene.op() == Op::Result && scene.problem().product.is_some());
    Line::of(
        (waiting + if as_computed { "" } else { numbers }).trim_end_matches("; "),
        FAINT,
    )
}
