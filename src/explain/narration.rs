//! What is said about each step. The first of a kind gets the reason; later ones say what is new.

use crate::engine::{Mistake, Op, Path, Phase, Task};
use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::math::rivals::butterflies;
use crate::notation::{self, counted};

pub(crate) struct Narration {
    pub text: String,
    /// Whether this explains something for the first time, and so takes longer to read.
    pub fresh: bool,
}

fn fresh(text: impl Into<String>) -> Narration {
    Narration {
        text: text.into(),
        fresh: true,
    }
}

fn brief(text: impl Into<String>) -> Narration {
    Narration {
        text: text.into(),
        fresh: false,
    }
}

pub(crate) fn narrate(scene: &Scene) -> Narration {
    if scene.is_veiled() {
        return brief(invitation(scene));
    }
    match scene.op() {
        Op::Choose => fresh(plan(scene)),
        Op::Pad => fresh(pad(scene)),
        Op::Call(Path::TOP) => fresh(top_call(scene)),
        Op::Call(path) => call(scene, path),
        Op::Split(path) => split(scene, path),
        Op::Base(path) => base(scene, path),
        Op::Butterfly(path, j) => butterfly(scene, path, j.into()),
        Op::Return(path) => hand_back(scene, path),
        Op::Pointwise(j) => pointwise(scene, j.into()),
        Op::Scale => fresh(scale(scene)),
        Op::Round => fresh(round(scene)),
        Op::Result => fresh(verdict::explanation(scene)),
    }
}

fn in_first_transform(scene: &Scene) -> bool {
    scene.phase() == scene.problem().phases()[1]
}

/// The question that stands in for the narration while a result is hidden.
fn invitation(scene: &Scene) -> String {
    match scene.op() {
        Op::Split(path) => format!(
            "Predict: which coefficients go to {}, and which to {}?",
            scene.name(path.halves()[0]),
            scene.name(path.halves()[1])
        ),
        Op::Butterfly(..) => "Predict: what is t, and what are the two outputs?".into(),
        Op::Pointwise(j) => format!("Predict: what is C({})?", notation::point(j.into())),
        _ => format!(
            "Predict: what are the coefficients of {}?",
            scene.recovered()
        ),
    }
}

fn plan(scene: &Scene) -> &'static str {
    match scene.problem().task {
        Task::Product => {
            "Multiplying values is easy: at any point x, C(x) is just A(x) times B(x). The fast Fourier transform (FFT) makes the trip from coefficients to values, and back, cheap too."
        }
        Task::Forward => {
            "The fast Fourier transform (FFT) turns a polynomial's coefficients into its values at N special points, with far less work than plugging in each point."
        }
        Task::Inverse => {
            "The inverse transform goes from a polynomial's values at N special points back to its coefficients. It is the FFT again, turning the other way."
        }
    }
}

fn pad(scene: &Scene) -> String {
    let (n, problem) = (scene.points(), scene.problem());
    if n == 1 {
        return "One point is enough, and it is ω = 1. There is nothing to pad.".into();
    }
    let zeros = match problem.task {
        _ if problem.operands.iter().all(|list| list.len() == n) => {
            "No padding is needed.".to_owned()
        }
        Task::Inverse => format!("Zeros stand in for the missing values, up to {n}."),
        _ => format!("Zeros fill each list up to {n} and change nothing."),
    };
    match scene.modulus() {
        Some(p) => format!(
            "{zeros} The points are the powers of ω, a root of unity: modulo {p} they come back to 1 after {n} steps, and pair up as x and −x."
        ),
        None => format!(
            "{zeros} The points are the powers of the complex number ω. These roots of unity lie evenly round a circle, so they pair up as x and −x."
        ),
    }
}

fn top_call(scene: &Scene) -> String {
    let (name, n) = (scene.name(Path::TOP), scene.points());
    let values = format!(
        "Take {}'s values as the coefficients of a new polynomial {name}",
        scene.recovered()
    );
    match scene.phase() {
        Phase::EvaluateB => {
            format!(
                "Now the same for B, at the same {n} points, so that its values line up with A's."
            )
        }
        Phase::Interpolate if scene.problem().settings.mistake == Some(Mistake::SameRoot) => {
            format!(
                "{values}. Going back needs the root ω⁻¹, but this run keeps ω on purpose. Watch where the coefficients end up."
            )
        }
        Phase::Interpolate => format!(
            "Now back to coefficients. {values}, and run the same FFT with ω⁻¹ = 1/ω. Turning the other way undoes the transform, apart from a factor of N."
        ),
        _ => format!(
            "The goal: A's value at all {n} points. One by one, that is {n} terms at each of {n} points. The FFT shares the work between them, by halving the problem."
        ),
    }
}

fn call(scene: &Scene, path: Path) -> Narration {
    let (name, size, root) = (scene.name(path), scene.size(path), scene.root(path));
    match (path.depth(), path.is_odd()) {
        (1, false) if in_first_transform(scene) => fresh(format!(
            "{name} is needed only at the squares of the points. As x and −x have the same square, there are just {size}: the powers of {root}. It is the same problem, half the size."
        )),
        (_, false) => brief(format!(
            "The even half first: {name} at {size} points, the powers of {root}."
        )),
        (_, true) => brief(format!(
            "The even half is done. Now the odd half: {name}, at the same {size} points."
        )),
    }
}

fn split(scene: &Scene, path: Path) -> Narration {
    let (name, [even, odd]) = (scene.name(path), path.halves().map(|half| scene.name(half)));
    if path == Path::TOP && in_first_transform(scene) {
        return fresh(format!(
            "Deal the coefficients out in turn: positions 0, 2, … to {even}, and 1, 3, … to {odd}. Both halves take x², which is the same for x and −x. So one value from each half will serve two points."
        ));
    }
    match scene.size(path) {
        2 => brief(format!(
            "{name} has two coefficients, so each half gets one."
        )),
        _ if path == Path::TOP => brief(format!(
            "Split as before: even positions to {even}, odd positions to {odd}."
        )),
        _ => brief(format!(
            "Split again. Positions are counted from 0 within {name}'s own list: the even ones go to {even}, the odd ones to {odd}."
        )),
    }
}

fn base(scene: &Scene, path: Path) -> Narration {
    let n = scene.points();
    if path.place() == 0 && (in_first_transform(scene) || n == 1) {
        return fresh(
            "A polynomial with one coefficient is a constant: its value at any point is that coefficient. The splitting stops here, with nothing to compute.",
        );
    }
    if path.place() == n - 1 && n >= 4 && in_first_transform(scene) {
        let order: Vec<_> = (0..4)
            .map(|place| Path::new(path.depth(), place).offset().to_string())
            .collect();
        let more = if n > 4 { ", …" } else { "" };
        return fresh(format!(
            "The last single coefficient. From the left, the bottom row holds positions {}{more} of the list. That is called bit-reversed order: the network view (Tab) shows why.",
            order.join(", ")
        ));
    }
    brief(format!(
        "One coefficient, {}: it is its own value.",
        scene.coefficient_name(path, 0)
    ))
}

fn butterfly(scene: &Scene, path: Path, j: usize) -> Narration {
    let (name, size) = (scene.name(path), scene.size(path));
    let (x, opposite, square) = (
        scene.point(path, j),
        scene.point(path, j + size / 2),
        scene.point(path, 2 * j),
    );
    let first = in_first_transform(scene) && path.place() == 0;
    let quarter = scene
        .write(scene.timeline.root(scene.power(path, j)))
        .text();
    match j {
        0 if size == 2 && first => fresh(format!(
            "A butterfly joins one value from each half. Multiply the odd one by the point x, the twiddle, to get t. Then even + t is {name} at x, and even − t is {name} at −x. Here x is {x} = 1, and −x is {opposite}."
        )),
        0 if size == 2 => brief(format!(
            "The points are 1 and {opposite} = −1, so this butterfly is a sum and a difference."
        )),
        0 => brief(format!(
            "Both halves are known, so {name} takes {} butterflies. The first is for the points 1 and {opposite} = −1, and its twiddle is 1.",
            size / 2
        )),
        1 if size == 4 && first && scene.modulus().is_none() => fresh(format!(
            "The first twiddle that is not 1: {x} = {quarter}, a quarter turn. The points {x} and {opposite} = −{x} both square to {square}, so they share the halves' values there."
        )),
        1 if first => fresh(format!(
            "{opposite} = −{x}, and both square to {square}. So the halves' values at {square} and one multiplication give {name} at two points."
        )),
        _ if 4 * j == size && scene.modulus().is_none() => brief(format!(
            "The twiddle {x} is just {quarter}. Adding t gives {name} at {x}; subtracting gives it at {opposite} = −{x}."
        )),
        _ => brief(format!(
            "The next pair, {x} and {opposite} = −{x}, shares the halves' values at {square}. Add t for one, subtract it for the other."
        )),
    }
}

fn hand_back(scene: &Scene, path: Path) -> Narration {
    let (name, size) = (scene.name(path), scene.size(path));
    let Some(parent) = path.parent() else {
        return fresh(match scene.phase() {
            Phase::Interpolate if scene.problem().is_broken() => format!(
                "The transform is done. A sound run would now hold {}'s coefficients, each {size} times too large.",
                scene.recovered()
            ),
            Phase::Interpolate => format!(
                "The transform is done. These are {}'s coefficients, in order, but each is {size} times too large.",
                scene.recovered()
            ),
            _ => format!(
                "{name} is now known at all {size} points. That took {}, with one multiplication each: N/2 on each of the log₂N levels.",
                counted(butterflies(size), "butterfly")
            ),
        });
    };
    let next = if path.is_odd() {
        "which now has both halves"
    } else {
        "which still needs its odd half"
    };
    brief(format!(
        "{name} is known at its {size} points, and hands the values up to {}, {next}.",
        scene.name(parent)
    ))
}

fn pointwise(scene: &Scene, j: usize) -> Narration {
    let (n, point) = (scene.points(), notation::point(j as i64));
    let reduced = scene
        .modulus()
        .map_or(String::new(), |p| format!(", modulo {p}"));
    match j {
        0 => fresh(format!(
            "This is what the values were for. C(x) = A(x)·B(x) at every point, so each value of C takes just one multiplication{reduced}."
        )),
        _ if j + 1 < n => brief(format!(
            "The same at {point}: A's value times B's value is C's value{reduced}."
        )),
        _ if scene.problem().wraps() => fresh(format!(
            "C is now known at {n} points, but it has {} coefficients. That is too few values to pin it down.",
            scene.problem().terms
        )),
        _ => fresh(format!(
            "C is now known at {n} points, enough to pin down its {}. What remains is to find them.",
            counted(scene.problem().terms, "coefficient")
        )),
    }
}

fn scale(scene: &Scene) -> String {
    let n = scene.points();
    match scene.modulus().zip(scene.inverse_of_points()) {
        Some((p, inverse)) => format!(
            "There and back multiplies every coefficient by N = {n}. Modulo {p}, dividing by {n} means multiplying by N⁻¹ = {inverse}, since {n}·{inverse} leaves remainder 1. Nothing needs rounding."
        ),
        None => format!(
            "There and back multiplies every coefficient by N, so divide once by N = {n}. That is the number of points, not the degree."
        ),
    }
}

fn round(scene: &Scene) -> String {
    let noise = "The computer keeps about 16 digits of each number, so tiny errors can creep in.";
    if scene.problem().denominator.is_one() {
        return format!(
            "{noise} A and B have whole coefficients, so C has too: round each to the nearest whole number."
        );
    }
    let unit = notation::abridged(&scene.problem().denominator.to_string(), 16);
    format!(
        "{noise} The fractions in A and B make each coefficient of C a multiple of 1/{unit}: take the nearest one."
    )
}
