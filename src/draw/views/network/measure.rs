//! How many stages of the network fit, and which of its columns of values.

use crate::draw::canvas::Canvas;
use crate::explain::scene::Scene;
use crate::figure::network::{Network, Stage};

const MOST_STAGES: usize = 4;
/// More stages are shown only with all their values, and fewer only as a last resort.
const USUAL_STAGES: usize = 3;
/// A row for the stages' headings, and one for the caption.
const TEXT_ROWS: usize = 2;
/// The cells of wire round a twiddle.
pub(super) const BEFORE_CROSSING: usize = 2;
/// The diagonals' last cell, the sign, and a cell of wire.
pub(super) const AFTER_CROSSING: usize = 3;

pub(super) struct Measure {
    pub network: Network,
    /// The rows from one wire to the next.
    pub spacing: usize,
    pub input_names: usize,
    pub output_names: usize,
    /// For each stage, the width of its twiddles.
    pub twiddles: Vec<usize>,
    /// For each column, the width of its values; 0 where they are left out.
    pub values: Vec<usize>,
}

impl Measure {
    /// The largest network with all its values, or else the largest that fits at all.
    pub fn choose(canvas: &Canvas, scene: &Scene) -> Option<Self> {
        let rows_allow = (canvas.rows - TEXT_ROWS).max(2).ilog2() as usize;
        let most = scene.problem().levels().min(MOST_STAGES).min(rows_allow);
        let usual = most.min(USUAL_STAGES);
        let mut fallback = None;
        for stages in (most.min(1)..=most).rev() {
            if stages < usual && fallback.is_some() {
                break;
            }
            for spacing in [2, 1] {
                if height(1 << stages, spacing) > canvas.rows {
                    continue;
                }
                let measure = Self::of(canvas, scene, Network::new(scene, stages), spacing);
                if measure.width() > canvas.columns {
                    continue;
                }
                if stages >= usual && !measure.values.contains(&0) {
                    return Some(measure);
                }
                let will_do = stages <= USUAL_STAGES && (spacing == 1 || measure.shows_the_step());
                if fallback.is_none() && will_do {
                    fallback = Some(measure);
                }
            }
        }
        fallback
    }

    fn of(canvas: &Canvas, scene: &Scene, network: Network, spacing: usize) -> Self {
        let wires = || network.wires.iter();
        let twiddles = |stage: &Stage| {
            let butterflies = stage.butterflies.iter();
            widest(canvas, butterflies.map(|crossing| &*crossing.twiddle))
        };
        let mut measure = Self {
            spacing,
            input_names: 1 + widest(canvas, wires().map(|wire| &wire.input_name)),
            output_names: 1 + widest(canvas, wires().map(|wire| &wire.output_name)),
            twiddles: network.stages.iter().map(twiddles).collect(),
            values: vec![0; network.columns.len()],
            network,
        };
        measure.add_values(canvas, scene);
        measure
    }

    /// The values that this step writes and reads come first, then the two ends, then the rest.
    fn add_values(&mut self, canvas: &Canvas, scene: &Scene) {
        const BRACKETS: usize = 2;
        let last = self.network.stages.len();
        let busy = self.network.busy_columns.into_iter();
        for column in busy.chain([last, 0]).chain(1..last) {
            if self.values[column] > 0 {
                continue;
            }
            let slots = self.network.columns[column].iter();
            let texts = slots.map(|slot| scene.write(slot.value).text());
            let width = widest(canvas, texts) + BRACKETS;
            if self.width() + width <= canvas.columns {
                self.values[column] = width;
            }
        }
    }

    fn shows_the_step(&self) -> bool {
        let busy = self.network.busy_columns;
        busy.iter().all(|&column| self.values[column] > 0)
    }

    /// The rows that a stage's diagonals span, and so their columns too.
    pub fn reach(&self, stage: &Stage) -> usize {
        self.spacing * stage.span
    }

    /// The row of a wire, under the headings.
    pub fn row(&self, wire: usize) -> usize {
        1 + self.spacing * wire
    }

    pub fn width(&self) -> usize {
        let mut width = self.input_names + self.output_names + self.values.iter().sum::<usize>();
        for (stage, twiddle) in self.network.stages.iter().zip(&self.twiddles) {
            width += twiddle + BEFORE_CROSSING + self.reach(stage) + AFTER_CROSSING;
        }
        width
    }

    pub fn height(&self) -> usize {
        height(self.network.wires.len(), self.spacing)
    }
}

fn height(wires: usize, spacing: usize) -> usize {
    spacing * (wires - 1) + 1 + TEXT_ROWS
}

fn widest(canvas: &Canvas, texts: impl Iterator<Item = impl AsRef<str>>) -> usize {
    let widths = texts.map(|text| canvas.width(text.as_ref()));
    widths.max().unwrap_or(0)
}
