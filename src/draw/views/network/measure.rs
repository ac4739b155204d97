//! How many stages of the network fit, and which of its columns of values.

use std::rc::Rc;

use crate::draw::canvas::Canvas;
use crate::explain::scene::{Scene, Slot};
use crate::figure::network::{Network, Stage};

const MOST_STAGES: usize = 5;
/// More stages are shown only if they are the whole transform, and fewer only as a last resort.
const USUAL_STAGES: usize = 3;
/// A row for the stages' headings, and one for the caption.
const TEXT_ROWS: usize = 2;
/// The cells of wire round a twiddle.
pub(super) const BEFORE_CROSSING: usize = 2;
/// The diagonals' last cell, the sign, and a cell of wire.
pub(super) const AFTER_CROSSING: usize = 3;

#[derive(Clone)]
pub(super) struct Measure {
    pub network: Rc<Network>,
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
        let levels = scene.problem().levels();
        let most = if levels <= rows_allow.min(MOST_STAGES) {
            levels
        } else {
            rows_allow.min(USUAL_STAGES)
        };
        let usual = most.min(USUAL_STAGES);
        let mut fallback = None;
        for stages in (most.min(1)..=most).rev() {
            if stages < usual && fallback.is_some() {
                break;
            }
            let bare = Self::without_values(canvas, Network::new(scene, stages));
            let needs = bare.value_widths(canvas, scene);
            for spacing in [2, 1] {
                let mut measure = Self {
                    spacing,
                    ..bare.clone()
                };
                if measure.height() > canvas.rows || measure.width() > canvas.columns {
                    continue;
                }
                measure.add_values(&needs, canvas.columns);
                let has_all_values = !measure.values.contains(&0);
                let is_large_and_whole = stages > USUAL_STAGES && stages == levels;
                if (stages >= usual && has_all_values)
                    || (is_large_and_whole
                        && spacing == 1
                        && measure.has_room_for_any_step(&needs, canvas.columns))
                {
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

    fn without_values(canvas: &Canvas, network: Network) -> Self {
        let wires = || network.wires.iter();
        let twiddles = |stage: &Stage| {
            let butterflies = stage.butterflies.iter();
            widest(canvas, butterflies.map(|crossing| &*crossing.twiddle))
        };
        Self {
            spacing: 1,
            input_names: 1 + widest(canvas, wires().map(|wire| &wire.input_name)),
            output_names: 1 + widest(canvas, wires().map(|wire| &wire.output_name)),
            twiddles: network.stages.iter().map(twiddles).collect(),
            values: vec![0; network.columns.len()],
            network: Rc::new(network),
        }
    }

    /// What each column of values would need.
    fn value_widths(&self, canvas: &Canvas, scene: &Scene) -> Vec<usize> {
        const BRACKETS: usize = 2;
        let width = |column: &Vec<Slot>| {
            let texts = column.iter().map(|slot| scene.write(slot.value).text());
            widest(canvas, texts) + BRACKETS
        };
        self.network.columns.iter().map(width).collect()
    }

    /// Whether any two neighbouring columns fit, so that the network stays whole at every step.
    fn has_room_for_any_step(&self, needs: &[usize], columns: usize) -> bool {
        let bare = self.width() - self.values.iter().sum::<usize>();
        needs
            .windows(2)
            .all(|pair| bare + pair[0] + pair[1] <= columns)
    }

    /// The values that this step writes and reads come first, then the two ends, then the rest.
    fn add_values(&mut self, needs: &[usize], columns: usize) {
        let last = self.network.stages.len();
        let busy = self.network.busy_columns.into_iter();
        for column in busy.chain([last, 0]).chain(1..last) {
            if self.values[column] == 0 && self.width() + needs[column] <= columns {
                self.values[column] = needs[column];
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
