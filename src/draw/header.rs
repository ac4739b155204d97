//! The two rows over a walk: the operands as they were read, N and ω; under them, the phases.

use std::cmp::Ordering;

use crate::draw::canvas::Canvas;
use crate::engine::{Op, Problem, Task};
use crate::explain::scene::Scene;
use crate::notation::text::{ACCENT, FAINT, GOOD, STRONG};
use crate::notation::{self, phase_name, polynomial_within};

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let problem = scene.problem();
    let mut canvas = canvas.inset(1);
    let room = canvas.right(0, &setting(scene).into()).saturating_sub(2);
    canvas.put(0, 0, &operands(&canvas, problem, room), STRONG);
    let mut x = 0;
    for &phase in problem.phases() {
        let name = phase_name(phase, problem.task);
        let end = match phase.cmp(&scene.phase()) {
            Ordering::Less => canvas.put(x, 1, &format!("✓ {name}"), GOOD),
            Ordering::Equal => canvas.put(x, 1, &format!("▶ {name}"), ACCENT.strong()),
            Ordering::Greater => canvas.put(x, 1, &format!("∙ {name}"), FAINT),
        };
        x = end + 3;
    }
}

fn setting(scene: &Scene) -> String {
    let is_asked = scene.is_veiled() && scene.op() == Op::Choose;
    if !is_asked {
        let omega = notation::omega(scene.problem());
        return format!("N = {}   {omega}", scene.points());
    }
    match scene.modulus() {
        Some(p) => format!("N = ?   mod {p}"),
        None => "N = ?".into(),
    }
}

fn operands(canvas: &Canvas, problem: &Problem, room: usize) -> String {
    let within = |operand: usize, room: usize| {
        polynomial_within(&problem.given[operand], room, |text| canvas.width(text))
    };
    match problem.task {
        Task::Product => {
            let room = room.saturating_sub("()()".len());
            // A may have whatever B leaves of its half.
            let b = within(1, room / 2);
            let a = within(0, room.saturating_sub(canvas.width(&b)));
            let b = within(1, room.saturating_sub(canvas.width(&a)));
            format!("({a})({b})")
        }
        Task::Forward => format!("A(x) = {}", within(0, room.saturating_sub("A(x) = ".len()))),
        Task::Inverse => {
            let entries = room.saturating_sub("values [...] ".len());
            let list = &notation::operands(problem, entries)[0];
            let text = format!("{} {}", list.name, list.written);
            if canvas.width(&text) <= room {
                text
            } else {
                String::new()
            }
        }
    }
}
