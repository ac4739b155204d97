//! A call's points round the circle, beside the half as many that they square to.

use crate::engine::{Op, ValueId};
use crate::explain::call::Call;
use crate::explain::scene::Scene;
use crate::figure::blocks::{Mark, Wheel};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, Tone, WRITTEN};
use crate::notation::{counted, point};

/// Of more points than this, only the four on the axes are labelled.
const MOST_LABELS: usize = 16;

/// The running call's wheel, that of its halves, and what the two show together.
pub(crate) struct Circle {
    pub wheels: Vec<Wheel>,
    pub sentence: Line,
}

/// The `size` powers of ω^`step`, some of them lit.
struct Orbit {
    size: usize,
    step: i64,
    lit: Vec<usize>,
    lit_tone: Tone,
}

impl Circle {
    pub fn new(scene: &Scene) -> Self {
        let call = scene.call();
        let mut wheels = vec![running_points(scene)];
        if call.size() > 1 {
            wheels.push(squares(scene));
        }
        let sentence = squaring(scene);
        Self { wheels, sentence }
    }
}

/// All N points, with that of a pointwise product lit.
pub(crate) fn all_points(scene: &Scene) -> Wheel {
    let mut orbit = Orbit {
        step: 1,
        ..Orbit::of(scene.top(), WRITTEN)
    };
    if let Op::Pointwise(j) = scene.op() {
        orbit.lit.push(j.into());
    }
    orbit.wheel(scene, Line::from("the "))
}

/// The running call's points, with the pair that this step works on lit.
pub(crate) fn running_points(scene: &Scene) -> Wheel {
    let call = scene.call();
    let mut orbit = Orbit::of(call, WRITTEN);
    if let Some(pair) = scene.pair() {
        orbit.lit = vec![pair.j, pair.opposite];
    }
    let name = Line::of(call.name(), call.tone().strong());
    let mut wheel = orbit.wheel(scene, name.and(" at ", PLAIN));
    if let Some(pair) = scene.pair()
        && scene.modulus().is_none()
    {
        let x = call.point(pair.j);
        wheel.marks[1].label = format!("{} = −{x}", call.point(pair.opposite));
    }
    wheel
}

fn squares(scene: &Scene) -> Wheel {
    let [half, _] = scene.call().halves();
    let mut orbit = Orbit::of(half, ACCENT.read());
    if let Some(pair) = scene.pair() {
        orbit.lit.push(pair.j);
    }
    orbit.wheel(scene, Line::from("its halves at "))
}

impl Orbit {
    fn of(call: Call, lit_tone: Tone) -> Self {
        Self {
            size: call.size(),
            step: call.power(1),
            lit: Vec::new(),
            lit_tone,
        }
    }

    /// The caption goes on with the number of points. The lit marks come first.
    fn wheel(&self, scene: &Scene, caption: Line) -> Wheel {
        let mut marks = Vec::new();
        for &index in &self.lit {
            marks.push(self.mark(scene, index, self.lit_tone));
        }
        let every = if self.size > MOST_LABELS {
            self.size / 4
        } else {
            1
        };
        for index in (0..self.size).step_by(every) {
            if !self.lit.contains(&index) {
                marks.push(self.mark(scene, index, PLAIN));
            }
        }
        let sign = match scene.modulus() {
            Some(_) => 1,
            None => scene.problem().settings.sign.unit(),
        };
        Wheel {
            caption: caption.and(counted(self.size, "point"), PLAIN),
            points: self.size,
            turn: sign * self.step.signum(),
            marks,
        }
    }

    fn mark(&self, scene: &Scene, index: usize, tone: Tone) -> Mark {
        let power = self.step * index as i64;
        let label = match self.short_value(scene, scene.trace().root(power)) {
            Some(value) => format!("{} = {value}", point(power)),
            None => point(power).into(),
        };
        Mark { index, label, tone }
    }

    /// A point's value, if it is short enough to stand beside its name.
    fn short_value(&self, scene: &Scene, value: ValueId) -> Option<String> {
        let text = scene.write(value).text();
        let is_short = match scene.modulus() {
            Some(_) => text.len() <= 4,
            None => text.chars().count() <= 2 && self.size <= 8,
        };
        is_short.then_some(text)
    }
}

fn squaring(scene: &Scene) -> Line {
    let call = scene.call();
    if let Some(pair) = scene.pair() {
        let x = call.point(pair.j);
        let opposite = call.point(pair.opposite);
        let square = point(call.power(2 * pair.j));
        return format!("{x} and {opposite} are opposite, and both square to {square}").into();
    }
    let sentence = if call.size() == 1 {
        "one point is left, and it is 1".into()
    } else if scene.modulus().is_some() {
        let root = call.root();
        let size = call.size();
        format!("the powers of {root} come round in a cycle of {size}")
    } else {
        "squaring doubles each angle, so opposite points land together".into()
    };
    Line::of(sentence, FAINT)
}
