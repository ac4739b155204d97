//! What a larger terminal adds: the pseudocode, the call stack and the roots of unity.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Rect;

use super::blocks::wheel;
use crate::app::viewer::View;
use crate::draw::MIN_COLUMNS;
use crate::draw::canvas::Canvas;
use crate::engine::{Op, Phase, Task};
use crate::explain::scene::{Scene, tone_of};
use crate::explain::working;
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG};

const NARROWEST_COLUMN: usize = 31;
const WIDEST_COLUMN: usize = 40;
/// The rows that the walk needs for itself.
const MAIN_ROWS: usize = 20;
const STRIP_ROWS: usize = 5;

/// Draws beside or under the main picture, and returns the region left for that.
pub(super) fn draw(canvas: &mut Canvas, scene: &Scene, view: View) -> Rect {
    let spare_columns = canvas.columns.saturating_sub(MIN_COLUMNS + 1);
    if spare_columns >= NARROWEST_COLUMN {
        let width = spare_columns.min(WIDEST_COLUMN) as u16;
        let [main, _gap, side] = canvas.split_columns([Fill(1), Length(1), Length(width)]);
        column(&mut canvas.within(side), scene, view);
        main
    } else if canvas.rows >= MAIN_ROWS + STRIP_ROWS {
        let [main, under] = canvas.split_rows([Fill(1), Length(STRIP_ROWS as u16)]);
        strip(&mut canvas.within(under), scene);
        main
    } else {
        canvas.area()
    }
}

fn column(canvas: &mut Canvas, scene: &Scene, view: View) {
    let (title, lines) = pseudocode(scene);
    canvas.rule(0, &Line::of(title, STRONG), &Line::default());
    lines
        .iter()
        .enumerate()
        .for_each(|(k, line)| _ = canvas.line(1, 1 + k, line));
    let (top, last) = (10, canvas.rows - 1);
    canvas.put(1, last, &tally(scene), FAINT);
    let with_wheel = view != View::Circle && scene.op() != Op::Pad && last - top >= 18;
    let most = scene.problem().levels() + 1;
    let stack_rows = most.min(last - top - 1 - if with_wheel { 13 } else { 0 });
    canvas.rule(top - 1, &Line::of("Call stack", STRONG), &Line::default());
    stack(&mut canvas.part(1, top, canvas.columns, stack_rows), scene);
    if with_wheel {
        let top = top + stack_rows + 1;
        canvas.rule(top, &Line::of("Roots of unity", STRONG), &Line::default());
        let wheel = if scene.op().path().is_some() {
            working::wheel(scene, scene.path())
        } else {
            working::all_points(scene)
        };
        wheel::draw(&mut canvas.band(top + 1, last - top - 1, 0), &wheel);
    }
}

fn strip(canvas: &mut Canvas, scene: &Scene) {
    let (title, lines) = pseudocode(scene);
    let (rows, left) = (STRIP_ROWS - 1, 2 * canvas.columns.min(90) / 3 + 3);
    canvas
        .part(0, 0, left - 1, 1)
        .rule(0, &Line::of(title, STRONG), &Line::default());
    lines
        .iter()
        .enumerate()
        .for_each(|(k, line)| _ = canvas.line(1 + k / rows * 27, 1 + k % rows, line));
    let mut right = canvas.part(left, 0, canvas.columns, STRIP_ROWS);
    right.rule(0, &Line::of("Call stack", STRONG), &Line::default());
    stack(&mut right.part(0, 1, right.columns, rows), scene);
}

fn tally(scene: &Scene) -> String {
    format!(
        "multiplications so far: {}",
        scene.timeline.multiplications(scene.at)
    )
}

/// The procedure that is running, with its current lines marked.
fn pseudocode(scene: &Scene) -> (&'static str, Vec<Line>) {
    let op = scene.op();
    let is_half = |odd| matches!(op, Op::Call(path) if path.depth() > 0 && path.is_odd() == odd);
    let (title, lines) = if op
        .path()
        .is_some_and(|path| path.depth() > 0 || !matches!(op, Op::Call(_)))
    {
        let butterfly = matches!(op, Op::Butterfly(..));
        let lines = vec![
            ("if ω = 1: return [a₀]", matches!(op, Op::Base(_))),
            ("Aₑ, Aₒ = split A", matches!(op, Op::Split(_))),
            ("E = FFT(Aₑ, ω²)", is_half(false)),
            ("O = FFT(Aₒ, ω²)", is_half(true)),
            ("for j < N/2: t = ωʲ·O[j]", butterfly),
            ("  y[j]     = E[j] + t", butterfly),
            ("  y[j+N/2] = E[j] − t", butterfly),
            ("return y", matches!(op, Op::Return(_))),
        ];
        ("FFT(A, ω), for any list A", lines)
    } else {
        let (problem, during) = (scene.problem(), |phase| {
            scene.phase() == phase && op != Op::Scale
        });
        let (product, back) = (problem.task == Task::Product, problem.task != Task::Forward);
        let inverse = if problem.direction(Phase::Interpolate) < 0 {
            "FFT(values, ω⁻¹)"
        } else {
            "FFT(values, ω)"
        };
        let lines = [
            (true, "choose N", op == Op::Choose),
            (true, "pad with zeros", op == Op::Pad),
            (
                problem.task != Task::Inverse,
                "FFT(A, ω)",
                during(Phase::EvaluateA),
            ),
            (product, "FFT(B, ω)", during(Phase::EvaluateB)),
            (product, "multiply the values", during(Phase::Multiply)),
            (back, inverse, during(Phase::Interpolate)),
            (problem.scales(), "divide by N", op == Op::Scale),
            (
                true,
                if problem.rounds() {
                    "round, and return"
                } else {
                    "return"
                },
                during(Phase::Check),
            ),
        ];
        (
            "The whole algorithm",
            lines
                .into_iter()
                .filter(|line| line.0)
                .map(|(_, text, current)| (text, current))
                .collect(),
        )
    };
    let line = |(text, current)| {
        if current {
            Line::of(format!("▶ {text}"), ACCENT.strong())
        } else {
            Line::of(format!("  {text}"), PLAIN)
        }
    };
    (title, lines.into_iter().map(line).collect())
}

/// The open calls, outermost first; the innermost ones if not all fit.
fn stack(canvas: &mut Canvas, scene: &Scene) {
    let Some(active) = scene.op().path() else {
        canvas.put(2, 0, "empty", FAINT);
        return;
    };
    let calls = active.depth() + 1;
    let folded = if calls > canvas.rows {
        calls - canvas.rows + 1
    } else {
        0
    };
    if folded > 0 {
        canvas.put(2, 0, &format!("… {folded} outer calls"), FAINT);
    }
    for (k, path) in active.lineage().skip(folded).enumerate() {
        let call = Some(scene.call(path))
            .filter(|call| canvas.width(call) + 2 <= canvas.columns)
            .unwrap_or_else(|| scene.name(path));
        let line = if path == active {
            Line::of(format!("▶ {call}"), tone_of(path).strong())
        } else {
            Line::of(format!("  {call}"), tone_of(path))
        };
        canvas.line(0, usize::from(folded > 0) + k, &line);
    }
}
