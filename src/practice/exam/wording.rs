//! What an exam says: exactly which list is wanted, and never how to get it.

use super::parts::Work;
use super::{Exam, OPERAND_ROOM};
use crate::engine::{Method, Phase, Problem, Task};
use crate::explain::scene::Scene;
use crate::explain::wrapping::divisor;
use crate::notation::{self, Operand};

/// With room to spare, so that an operand that is short enough is never abridged.
pub(super) fn operands(problem: &Problem) -> Vec<Operand> {
    notation::operands(problem, 4 * OPERAND_ROOM)
}

impl Exam {
    /// `the cyclic product, by the recursive FFT`.
    pub fn subject(&self) -> String {
        let scene = self.scene(0);
        let problem = self.walk.problem();
        let weighted = if problem.is_weighted() {
            "negacyclic "
        } else {
            ""
        };
        let goal = match problem.task {
            Task::Product if problem.settings.wrap.is_some() && scene.pick(true, false) => {
                format!("product mod {}", divisor(&scene))
            }
            Task::Product => scene.product_word(),
            Task::Forward => format!("{weighted}transform"),
            Task::Inverse => format!("inverse {weighted}transform"),
        };
        let method = match problem.method {
            Method::Recursive => "the recursive FFT",
            Method::Iterative => "the iterative FFT",
            Method::Dif => "decimation in frequency",
            Method::Direct => "direct sums",
        };
        format!("the {goal}, by {method}")
    }

    /// The operands, N and the roots.
    pub fn givens(&self) -> Vec<String> {
        let problem = self.walk.problem();
        let mut givens = Vec::new();
        for operand in operands(problem) {
            givens.push(format!("{} = {}", operand.name, operand.written));
        }
        givens.push(format!("N = {}", problem.points));
        givens.push(notation::omega(problem).to_string());
        if problem.is_weighted() {
            givens.push(notation::psi(problem).to_string());
        }
        givens
    }

    /// `A, level 2`.
    pub fn title(&self, index: usize) -> String {
        let part = &self.parts[index];
        let scene = self.scene_of(index);
        let list = match part.phase {
            Phase::Interpolate => "inverse",
            Phase::EvaluateB => scene.operand_letters(1).list,
            Phase::Pad | Phase::EvaluateA | Phase::Multiply | Phase::Check => {
                scene.operand_letters(0).list
            }
        };
        match part.work {
            Work::Weight => format!("{list}, weighted"),
            Work::Split => format!("{list}, split"),
            Work::Combine(level) => format!("{list}, level {level}"),
            Work::ReorderInput | Work::ReorderOutput => format!("{list}, reordered"),
            Work::Stage(stage) => format!("{list}, stage {stage}"),
            Work::Sums => format!("{list}, sums"),
            Work::Pointwise => scene.pick("values of C", "spectrum Y").into(),
            Work::Scale if self.walk.problem().unweights() => "inverse, scaled".into(),
            Work::Scale | Work::Unweight => "result".into(),
        }
    }

    pub fn request(&self, index: usize) -> String {
        let part = &self.parts[index];
        let scene = self.scene_of(index);
        let list = scene.letters(part.phase).list;
        let levels = self.walk.problem().levels();
        let entries = format!("{}s", scene.pick("coefficient", "sample"));
        let recovered = scene.recovered();
        let wanted = match part.work {
            Work::Weight => format!("Give {list}, the weighted list that goes into the transform."),
            Work::Split => format!(
                "Split {list} all the way down, and give the single entries from left to right. \
                 {list}ₑ is the even-indexed half of {list}, and {list}ₑₒ the odd-indexed half of {list}ₑ."
            ),
            Work::Combine(level) if level == levels => {
                format!("Give what the top call, on {list}, returns.")
            }
            Work::Combine(level) => format!(
                "Give what the calls of size {} return, one call after another.",
                1 << level
            ),
            Work::ReorderInput => {
                format!("Give the array v: {list} in the order in which the first stage needs it.")
            }
            Work::Stage(stage) => format!(
                "Give the whole array v, in place, after stage {stage} of {levels}, twiddles included."
            ),
            Work::ReorderOutput => "Give the transform's outputs in their natural order.".into(),
            Work::Sums => format!("Give the outputs of the transform of {list}."),
            Work::Pointwise => format!(
                "Give the values of {}, from which the inverse transform starts.",
                scene.recovered_spectrum()
            ),
            Work::Scale if self.walk.problem().unweights() => {
                "Finish the inverse transform, but leave the weights in.".into()
            }
            Work::Scale | Work::Unweight => format!(
                "Finish: give all {} {entries} of {recovered}, zeros too.",
                scene.points()
            ),
        };
        let is_unscaled = part.phase == Phase::Interpolate
            && matches!(
                part.work,
                Work::Combine(_) | Work::Stage(_) | Work::ReorderOutput | Work::Sums
            );
        let caution = if is_unscaled {
            " Do not divide by N yet."
        } else {
            ""
        };
        format!("{}{wanted}{caution}", self.starting_point(index))
    }

    /// For the first part of a transform, the list that it starts from.
    fn starting_point(&self, index: usize) -> String {
        let phase = self.parts[index].phase;
        if self.parts[..index].iter().any(|part| part.phase == phase) {
            return String::new();
        }
        let scene = self.scene_of(index);
        let list = scene.letters(phase).list;
        let points = scene.points();
        let operand = |k| {
            format!(
                "Take {} as a list of {points}, from index 0. ",
                scene.operand_letters(k).list
            )
        };
        match phase {
            Phase::EvaluateA => operand(0),
            Phase::EvaluateB => operand(1),
            Phase::Interpolate if index == 0 => {
                format!("The inverse transform starts from {list}, the given list. ")
            }
            Phase::Interpolate => {
                format!("The inverse transform starts from {list}, your list in part {index}. ")
            }
            Phase::Pad | Phase::Multiply | Phase::Check => String::new(),
        }
    }

    /// What a part's values are called, in the order in which they are wanted.
    pub fn names(&self, index: usize) -> Vec<String> {
        let part = &self.parts[index];
        let scene = self.scene_of(index);
        let levels = self.walk.problem().levels();
        let returned = |depth, column| {
            let call = scene.top().at_column(depth, column);
            let k = column % call.size();
            // The inverse's points would give its root away.
            if part.phase == Phase::Interpolate {
                format!("{}[{k}]", call.values_name())
            } else {
                call.value_name(k).to_string()
            }
        };
        let name = |k| match part.work {
            Work::Weight => scene
                .indexed(scene.letters(part.phase).entry, k)
                .to_string(),
            Work::Split => scene.top().at_column(levels, k).name().to_string(),
            Work::Combine(level) => returned(levels - level, k),
            Work::ReorderInput | Work::Stage(_) => scene.place_name(k).to_string(),
            Work::ReorderOutput | Work::Sums => returned(0, k),
            Work::Pointwise => scene.product_name(k).to_string(),
            Work::Scale => scene.scaled_name(k).to_string(),
            Work::Unweight => scene.result_name(k).to_string(),
        };
        (0..scene.points()).map(name).collect()
    }

    pub fn how_to_write(&self) -> String {
        let scene = self.scene(0);
        match scene.modulus() {
            Some(p) => format!("write whole numbers modulo {p}, parted by commas"),
            None => format!(
                "write numbers exactly or to two decimals, with commas: 4, 1+3{}, 0.71",
                scene.pick('i', 'j')
            ),
        }
    }

    fn scene_of(&self, index: usize) -> Scene<'_> {
        self.scene(self.walk.trace.start_of(self.parts[index].phase))
    }
}
