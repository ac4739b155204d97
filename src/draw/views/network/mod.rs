//! The butterfly diagram.
//!
//! ```text
//!             size 2                headings
//! 0 a₀ (1)────╲╱⊕─(3)  A(ω⁰)        name, values, stage, values, name
//! 1 a₁ (2)─ω⁰─╱╲⊖─(−1) A(ω¹)
//! ```

mod measure;

use std::collections::BTreeMap;

use self::measure::{AFTER_CROSSING, BEFORE_CROSSING, Measure};
use crate::draw::canvas::Canvas;
use crate::explain::scene::Scene;
use crate::figure::blocks::Decimation;
use crate::figure::network::{Crossing, Progress, Stage};
use crate::notation::text::{ACCENT, EVEN, FAINT, Line, ODD, PLAIN, Stress, Tone};

/// Spare width lengthens the wire on each side of a crossing by at most this.
const MOST_SLACK: usize = 3;

/// The columns of one stage.
struct Stretch {
    start: usize,
    twiddle: usize,
    crossing: usize,
    sign: usize,
    end: usize,
}

impl Stretch {
    /// That of stage `k`, from column `start`.
    fn new(measure: &Measure, k: usize, start: usize, slack: usize) -> Self {
        let reach = measure.reach(&measure.network.stages[k]);
        let with_twiddle = measure.twiddles[k] + BEFORE_CROSSING + slack;
        let crossing = match measure.network.decimation {
            Decimation::InTime => start + with_twiddle,
            Decimation::InFrequency => start + 1 + slack,
        };
        let sign = crossing + reach + 1;
        let before_twiddle = match measure.network.decimation {
            Decimation::InTime => start,
            Decimation::InFrequency => sign + 1,
        };
        Self {
            start,
            twiddle: before_twiddle + 1 + slack / 2,
            crossing,
            sign,
            end: start + with_twiddle + reach + AFTER_CROSSING + slack,
        }
    }
}

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let Some(measure) = Measure::choose(canvas, scene) else {
        return;
    };
    let network = &measure.network;
    let sides = 2 * network.stages.len();
    let slack = ((canvas.columns - measure.width()) / sides.max(1)).min(MOST_SLACK);
    let width = measure.width() + sides * slack;
    let top = (canvas.rows - measure.height()) / 2;
    // The caption moves a row away if it can.
    let caption_row = (top + measure.height()).min(canvas.rows - 1);
    canvas.centred(caption_row, &Line::of(&network.caption, FAINT));

    let mut area = canvas.part((canvas.columns - width) / 2, top, width, measure.height());
    let mut x = values(&mut area, scene, &measure, 0, measure.input_names);
    for (k, stage) in network.stages.iter().enumerate() {
        let stretch = Stretch::new(&measure, k, x, slack);
        butterflies(&mut area, &measure, stage, &stretch);
        x = values(&mut area, scene, &measure, k + 1, stretch.end);
    }
    for (k, wire) in network.wires.iter().enumerate() {
        area.put(0, measure.row(k), &wire.input_name, wire.input_tone);
        area.put(x + 1, measure.row(k), &wire.output_name, FAINT);
    }
}

/// Paints one column of values from `x`, and returns where it ends.
fn values(area: &mut Canvas, scene: &Scene, measure: &Measure, column: usize, x: usize) -> usize {
    let end = x + measure.values[column];
    if end == x {
        return end;
    }
    for (wire, &slot) in measure.network.columns[column].iter().enumerate() {
        let y = measure.row(wire);
        let after_value = match scene.show(slot) {
            Some((value, tone)) => area.line(x, y, &enclosed(&value.text(), tone)),
            None => x,
        };
        area.wire(after_value, end, y, FAINT);
    }
    end
}

/// Brackets keep the wire before a value from passing for a minus sign.
fn enclosed(value: &str, tone: Tone) -> Line {
    match tone.1 {
        Stress::Read | Stress::Lit => Line::marked(value, tone),
        Stress::None | Stress::Strong => Line::of("(", FAINT).and(value, tone).and(")", FAINT),
    }
}

fn tone_of(progress: Progress) -> Tone {
    match progress {
        Progress::ToDo => FAINT,
        Progress::Now => ACCENT.strong(),
        Progress::Done => PLAIN,
    }
}

fn butterflies(area: &mut Canvas, measure: &Measure, stage: &Stage, stretch: &Stretch) {
    let width = stage.heading.len();
    let centred = (stretch.crossing + measure.reach(stage) / 2).saturating_sub(width / 2);
    let rightmost = stretch.end.saturating_sub(width);
    let x = centred.min(rightmost).max(stretch.start);
    area.put(x, 0, &stage.heading, FAINT);
    for crossing in &stage.butterflies {
        leads(area, measure, crossing, stretch);
    }
    for ((column, y), stroke) in diagonals(measure, stage) {
        let tone = tone_of(stroke.progress);
        area.put(stretch.crossing + column, y, stroke.glyph, tone);
    }
    for wire in 0..measure.network.wires.len() {
        area.wire(stretch.crossing, stretch.end, measure.row(wire), FAINT);
    }
}

/// A butterfly's two wires up to the crossing, its twiddle, and its signs.
fn leads(area: &mut Canvas, measure: &Measure, crossing: &Crossing, stretch: &Stretch) {
    let tone = tone_of(crossing.progress[0]);
    let is_lit = crossing.progress[0] == Progress::Now;
    let length = stretch.crossing - stretch.start;
    for (wire, sign, hue) in [(crossing.upper, "⊕", EVEN), (crossing.lower, "⊖", ODD)] {
        let y = measure.row(wire);
        if is_lit {
            area.put(stretch.start, y, &"━".repeat(length), hue.strong());
        } else {
            area.wire(stretch.start, stretch.crossing, y, FAINT);
        }
        area.put(stretch.sign, y, sign, tone);
    }
    let twiddle_tone = if is_lit { ACCENT.lit() } else { tone };
    let y = measure.row(crossing.lower);
    area.over(stretch.twiddle, y, &crossing.twiddle, twiddle_tone);
}

/// What the diagonals through one cell leave there.
#[derive(Clone, Copy)]
struct Stroke {
    glyph: &'static str,
    progress: Progress,
}

impl Stroke {
    /// The lit butterfly is alone in its cells, and a done one shows through one to do.
    fn under(self, new: Self) -> Self {
        let progress = match (self.progress, new.progress) {
            (Progress::Now, Progress::Now) => Progress::Now,
            (Progress::Now, _) => return self,
            (_, Progress::Now) => return new,
            (Progress::Done, _) | (_, Progress::Done) => Progress::Done,
            (Progress::ToDo, Progress::ToDo) => Progress::ToDo,
        };
        let crosses = self.glyph != new.glyph;
        let glyph = if crosses { "╳" } else { new.glyph };
        Self { glyph, progress }
    }
}

/// By column within the crossing, and by row.
fn diagonals(measure: &Measure, stage: &Stage) -> BTreeMap<(usize, usize), Stroke> {
    let reach = measure.reach(stage);
    let mut cells = BTreeMap::new();
    for crossing in &stage.butterflies {
        let progress = crossing.progress[0];
        for down in 0..=reach {
            let y = measure.row(crossing.upper) + down;
            for (column, glyph) in [(down, "╲"), (reach - down, "╱")] {
                let stroke = Stroke { glyph, progress };
                let cell = cells.entry((column, y)).or_insert(stroke);
                *cell = cell.under(stroke);
            }
        }
    }
    cells
}
