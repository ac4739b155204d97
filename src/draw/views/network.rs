//! The textbooks' butterfly diagram: a wire for each value, and a column for each level.
//!
//! With more values than rows, it shows the wires that the current butterfly's values depend on
//! over the last few levels. These form a whole small diagram of their own.

use crate::draw::canvas::Canvas;
use crate::engine::Path;
use crate::explain::scene::{Scene, tone_of};
use crate::notation::numbers::Written;
use crate::notation::text::{ACCENT, EVEN, FAINT, Line, ODD, PLAIN, Stress, Tone};

struct Network<'a> {
    scene: &'a Scene<'a>,
    /// The call whose values end the wires.
    top: Path,
    levels: usize,
    /// Each wire's column in the transform.
    wires: Vec<usize>,
    /// The rows from one wire to the next.
    spacing: usize,
    /// For each depth from the inputs on, the width of its values; 0 where they are left out.
    values: Vec<usize>,
    twiddles: Vec<usize>,
    /// The widths of the names at the two ends.
    names: [usize; 2],
}

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let most = scene
        .problem()
        .levels()
        .min(4)
        .min((canvas.rows - 2).max(2).ilog2() as usize);
    // Fewer than three levels are a last resort, for very long values.
    let roomy = (most.min(1)..=most)
        .rev()
        .flat_map(|levels| [(levels, 2), (levels, 1)]);
    let networks =
        roomy.filter(|&(levels, spacing)| spacing * ((1 << levels) - 1) + 3 <= canvas.rows);
    let mut tried = Vec::new();
    let whole =
        |network: &&Network| network.width() <= canvas.columns && !network.values.contains(&0);
    let fits = |network: &&Network| {
        let shows_the_step = network.values[network.busy_levels()[0]] > 0
            && network.values[network.busy_levels()[1]] > 0;
        network.width() <= canvas.columns
            && network.levels <= 3
            && (network.spacing == 1 || shows_the_step)
    };
    for (levels, spacing) in networks {
        if levels < most.min(3) && tried.iter().any(|network| fits(&network)) {
            break;
        }
        let network = Network::new(canvas, scene, levels, spacing);
        if levels >= most.min(3) && whole(&&network) {
            return network.draw(canvas);
        }
        tried.push(network);
    }
    if let Some(network) = tried.iter().find(fits) {
        network.draw(canvas);
    }
}

impl<'a> Network<'a> {
    fn new(canvas: &Canvas, scene: &'a Scene<'a>, levels: usize, spacing: usize) -> Self {
        let (path, count) = (scene.path(), 1usize << levels);
        let top = path.ancestor(path.depth().min(scene.problem().levels() - levels));
        let stride = scene.size(top) / count;
        let first = scene.transform().columns(top).start
            + scene
                .pair()
                .filter(|_| path == top)
                .map_or(0, |[j, _]| j % stride);
        let wires = (0..count).map(|k| first + k * stride).collect();
        let mut network = Self {
            scene,
            top,
            levels,
            wires,
            spacing,
            values: vec![0; levels + 1],
            twiddles: Vec::new(),
            names: [0; 2],
        };
        let widest = |text: &dyn Fn(usize) -> String| {
            (0..count)
                .map(|wire| canvas.width(&text(wire)))
                .max()
                .unwrap_or(0)
        };
        network.twiddles = (1..=levels)
            .map(|level| widest(&|wire| network.twiddle(level, wire).unwrap_or_default()))
            .collect();
        network.names = [
            widest(&|wire| network.input_name(wire)) + 1,
            widest(&|wire| network.output_name(wire)) + 1,
        ];
        // The values that this step writes and reads come first, then the two ends, then the rest.
        for level in network
            .busy_levels()
            .into_iter()
            .chain([levels, 0])
            .chain(1..levels)
        {
            let all = scene.transform().level(network.depth(level));
            let width = widest(&|wire| scene.write(&all[network.wires[wire]]).text()) + 2;
            if network.values[level] == 0 && network.width() + width <= canvas.columns {
                network.values[level] = width;
            }
        }
        network
    }

    /// The levels that the running call writes and reads.
    fn busy_levels(&self) -> [usize; 2] {
        let written = (self.top.depth() + self.levels).saturating_sub(self.scene.path().depth());
        [written, written.saturating_sub(1)]
    }

    fn depth(&self, level: usize) -> usize {
        self.top.depth() + self.levels - level
    }

    /// The call that a wire belongs to on a level, and the wire's place in it.
    fn call(&self, level: usize, wire: usize) -> (Path, usize) {
        let path = self
            .scene
            .transform()
            .call_at(self.depth(level), self.wires[wire]);
        (path, self.wires[wire] % self.scene.size(path))
    }

    /// The twiddle on a butterfly's lower wire.
    fn twiddle(&self, level: usize, wire: usize) -> Option<String> {
        let (path, k) = self.call(level, wire);
        Some(
            self.scene
                .point(path, k.checked_sub(self.scene.size(path) / 2)?),
        )
    }

    fn input_name(&self, wire: usize) -> String {
        match self.call(0, wire) {
            (leaf, _) if self.scene.size(leaf) == 1 && leaf.depth() > 0 => {
                format!(
                    "{:01$b} {2}",
                    leaf.offset(),
                    leaf.depth(),
                    self.scene.coefficient_name(leaf, 0)
                )
            }
            (path, k) => self.scene.value_name(path, k),
        }
    }

    fn output_name(&self, wire: usize) -> String {
        self.scene
            .value_name(self.top, self.call(self.levels, wire).1)
    }

    /// The rows that a level's diagonals span.
    fn reach(&self, level: usize) -> usize {
        self.spacing << (level - 1)
    }

    fn width(&self) -> usize {
        let levels =
            (1..=self.levels).map(|level| self.twiddles[level - 1] + self.reach(level) + 5);
        levels
            .chain(self.names)
            .chain(self.values.iter().copied())
            .sum()
    }

    fn draw(&self, canvas: &mut Canvas) {
        let (scene, count) = (self.scene, self.wires.len());
        let height = self.spacing * (count - 1) + 3;
        let slack = ((canvas.columns - self.width()) / (2 * self.levels).max(1)).min(3);
        let width = self.width() + 2 * self.levels * slack;
        let top = (canvas.rows - height) / 2;
        let part = if count < scene.points() {
            format!(
                "… {count} of {} wires, in {}",
                scene.points(),
                scene.call(self.top)
            )
        } else {
            "Inputs in bit-reversed order. Each cross is a butterfly: ⊕ adds, ⊖ subtracts.".into()
        };
        canvas.centred(
            top + height - 1 + usize::from(top + height < canvas.rows),
            &Line::of(part, FAINT),
        );
        let mut area = canvas.part((canvas.columns - width) / 2, top, width, height);
        let mut x = self.names[0];
        for level in 0..=self.levels {
            if level > 0 {
                x = self.butterflies(&mut area, x, level, slack);
            }
            for wire in 0..count {
                let (y, (path, k)) = (self.row(wire), self.call(level, wire));
                let cell = scene.cell(path, k).or_else(|| {
                    (scene.size(path) == 1)
                        .then(|| (scene.write(&scene.transform().output(path)[0]), FAINT))
                });
                // Brackets keep the wire before a value from passing for a minus sign.
                let enclosed = |(value, tone): (Written, Tone)| match tone.1 {
                    Stress::Read | Stress::Lit => Line::marked(&value.text(), tone),
                    _ => Line::of("(", FAINT).and(value.text(), tone).and(")", FAINT),
                };
                let end = cell
                    .filter(|_| self.values[level] > 0)
                    .map_or(x, |cell| area.line(x, y, &enclosed(cell)));
                area.wire(end, x + self.values[level], y, FAINT);
            }
            x += self.values[level];
        }
        for wire in 0..count {
            let (path, _) = self.call(0, wire);
            area.put(
                0,
                self.row(wire),
                &self.input_name(wire),
                if self.in_running_call(0, wire) {
                    tone_of(path).strong()
                } else {
                    FAINT
                },
            );
            area.put(x + 1, self.row(wire), &self.output_name(wire), FAINT);
        }
    }

    fn in_running_call(&self, level: usize, wire: usize) -> bool {
        let path = self.scene.path();
        self.scene.op().path().is_some()
            && self
                .scene
                .transform()
                .columns(path)
                .contains(&self.wires[wire])
            && self.depth(level) >= path.depth()
    }

    fn row(&self, wire: usize) -> usize {
        1 + self.spacing * wire
    }

    /// One level's twiddles, crossings and signs from column `left`; returns the column after.
    fn butterflies(&self, canvas: &mut Canvas, left: usize, level: usize, slack: usize) -> usize {
        let (scene, span, reach) = (self.scene, 1 << (level - 1), self.reach(level));
        let crossing = left + self.twiddles[level - 1] + 2 + slack;
        let end = crossing + reach + 3 + slack;
        let heading = format!("size {}", scene.points() >> self.depth(level));
        canvas.put(
            (crossing + reach / 2)
                .saturating_sub(heading.len() / 2)
                .min(end - heading.len().min(end))
                .max(left),
            0,
            &heading,
            FAINT,
        );
        let tone = |wire: usize| {
            let (path, k) = self.call(level, wire);
            scene.cell(path, k).map_or(FAINT, |(_, tone)| {
                if tone.1 == Stress::Lit {
                    ACCENT.strong()
                } else {
                    PLAIN
                }
            })
        };
        let mut uppers: Vec<_> = (0..self.wires.len())
            .filter(|wire| wire & span == 0)
            .collect();
        // The lit butterfly is drawn last, and alone in its cells.
        uppers.sort_by_key(|&wire| tone(wire).1 == Stress::Strong);
        let mut cells = std::collections::BTreeMap::new();
        for &upper in &uppers {
            let (tone, y) = (tone(upper), self.row(upper));
            let lit = tone.1 == Stress::Strong;
            for (k, (column, slope)) in
                (0..=reach).flat_map(|k| [(k, (k, "╲")), (k, (reach - k, "╱"))])
            {
                let (glyph, shown): &mut (&str, Tone) = cells
                    .entry((crossing + column, y + k))
                    .or_insert((slope, tone));
                let crosses = *glyph != slope && (!lit || *shown == tone);
                (*glyph, *shown) = (
                    if crosses { "╳" } else { slope },
                    if *shown == PLAIN && !lit { PLAIN } else { tone },
                );
            }
            for (wire, sign, hue) in [(upper, "⊕", EVEN), (upper + span, "⊖", ODD)] {
                let (y, wire_tone) = (self.row(wire), if lit { hue.strong() } else { FAINT });
                canvas.put(
                    left,
                    y,
                    &(if lit { "━" } else { "─" }).repeat(crossing - left),
                    wire_tone,
                );
                if let Some(twiddle) = self.twiddle(level, wire) {
                    canvas.over(
                        left + 1 + slack / 2,
                        y,
                        &twiddle,
                        if lit { ACCENT.lit() } else { tone },
                    );
                }
                canvas.put(crossing + reach + 1, y, sign, tone);
            }
        }
        cells
            .into_iter()
            .for_each(|((x, y), (glyph, tone))| _ = canvas.put(x, y, glyph, tone));
        (0..self.wires.len()).for_each(|wire| canvas.wire(crossing, end, self.row(wire), FAINT));
        end
    }
}
