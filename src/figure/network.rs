//! The textbooks' butterfly diagram: a wire for each value, and a stage for each level.
//!
//! With fewer stages than the transform has, it holds the wires that the current butterfly's
//! values depend on over the last few levels. These form a whole small diagram of their own.

use crate::explain::call::Call;
use crate::explain::scene::{Scene, Slot};
use crate::notation::Phrase;
use crate::notation::text::{FAINT, Tone, WRITTEN};

pub(crate) struct Network {
    pub wires: Vec<Wire>,
    /// From the left.
    pub stages: Vec<Stage>,
    /// The values on the wires: before the first stage, and after each.
    pub columns: Vec<Vec<Slot>>,
    /// The columns that the running call writes and reads.
    pub busy_columns: [usize; 2],
    pub caption: String,
}

pub(crate) struct Wire {
    pub input_name: String,
    pub input_tone: Tone,
    pub output_name: Phrase,
}

pub(crate) struct Stage {
    pub heading: String,
    /// How many wires lie from a butterfly's upper one to its lower one.
    pub span: usize,
    pub butterflies: Vec<Crossing>,
}

/// One butterfly, by the wires that it joins.
pub(crate) struct Crossing {
    pub upper: usize,
    pub lower: usize,
    /// It stands on the lower wire.
    pub twiddle: Phrase,
    pub progress: Progress,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Progress {
    ToDo,
    Now,
    Done,
}

/// Where a wire is on one level: at a call's value `k`.
#[derive(Clone, Copy)]
struct Tap<'a> {
    call: Call<'a>,
    k: usize,
}

impl Network {
    pub fn new(scene: &Scene, stages: usize) -> Self {
        let running = scene.call();
        let top = running.ancestor(scene.problem().levels() - stages);
        let taps = taps(scene, top, stages);
        let written = (top.depth() + stages).saturating_sub(running.depth());
        let ends = taps[0].iter().zip(&taps[stages]);
        let wires: Vec<Wire> = ends.map(|(&from, &to)| wire(scene, from, to)).collect();
        let slots = |level: &Vec<Tap>| level.iter().map(|tap| tap.slot()).collect();
        Self {
            stages: (1..=stages)
                .map(|k| stage(&taps[k], 1 << (k - 1)))
                .collect(),
            columns: taps.iter().map(slots).collect(),
            busy_columns: [written, written.saturating_sub(1)],
            caption: caption(scene, top, wires.len()),
            wires,
        }
    }
}

/// For each level from the inputs to `top`, where each wire is.
fn taps<'a>(scene: &Scene<'a>, top: Call<'a>, stages: usize) -> Vec<Vec<Tap<'a>>> {
    let stride = top.size() >> stages;
    let first = match scene.pair() {
        Some(pair) if scene.call() == top => pair.j % stride,
        Some(_) | None => 0,
    };
    let mut levels = Vec::new();
    for depth in (top.depth()..=top.depth() + stages).rev() {
        let mut level = Vec::new();
        for column in top.columns().skip(first).step_by(stride) {
            let call = top.at_column(depth, column);
            let k = column % call.size();
            level.push(Tap { call, k });
        }
        levels.push(level);
    }
    levels
}

impl Tap<'_> {
    /// An input is known from the start, so it shows faintly until its base case.
    fn slot(self) -> Slot {
        let mut slot = self.call.slot(self.k);
        if self.call.size() == 1 {
            slot.tone = slot.tone.or(Some(FAINT));
        }
        slot
    }
}

fn wire(scene: &Scene, from: Tap, to: Tap) -> Wire {
    let source = from.call;
    let input_name = if source.size() == 1 && !source.is_top() {
        let bits = source.depth();
        format!("{:0bits$b} {}", source.index(0), source.coefficient_name(0))
    } else {
        source.value_name(from.k).into()
    };
    let running = scene.call();
    let feeds_running_call = scene.is_in_transform() && source.ancestor(running.depth()) == running;
    Wire {
        input_name,
        input_tone: if feeds_running_call {
            source.tone().strong()
        } else {
            FAINT
        },
        output_name: to.call.value_name(to.k),
    }
}

/// The butterflies that write the values at these taps.
fn stage(taps: &[Tap], span: usize) -> Stage {
    let mut butterflies = Vec::new();
    for (upper, tap) in taps.iter().enumerate() {
        if tap.k < tap.call.size() / 2 {
            butterflies.push(Crossing {
                upper,
                lower: upper + span,
                twiddle: tap.call.point(tap.k),
                progress: match tap.slot().tone {
                    None => Progress::ToDo,
                    Some(WRITTEN) => Progress::Now,
                    Some(_) => Progress::Done,
                },
            });
        }
    }
    Stage {
        heading: format!("size {}", taps[0].call.size()),
        span,
        butterflies,
    }
}

fn caption(scene: &Scene, top: Call, wires: usize) -> String {
    if wires < scene.points() {
        format!("… {wires} of {} wires, in {}", scene.points(), top.title())
    } else {
        "Inputs in bit-reversed order. Each cross is a butterfly: ⊕ adds, ⊖ subtracts.".into()
    }
}
