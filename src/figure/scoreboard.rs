//! The last picture of a product: C(x), the check, and the multiplications counted.

use crate::explain::check::Check;
use crate::explain::scene::Scene;
use crate::explain::verdict::Costs;
use crate::figure::blocks::{Bar, Block, Table};
use crate::math::Polynomial;
use crate::math::rivals::{Rival, butterflies};
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};
use crate::notation::{abridged, grouped, monomial, number, polynomial_within};

/// A length at which the comparison is no longer close.
const LONG: usize = 1024;
/// The characters that C(x) may take where no table lists it, and where one does.
const ROOM_ALONE: usize = 170;
const ROOM_OVER_TABLE: usize = 52;

pub(super) fn scoreboard(scene: Scene) -> Vec<Block> {
    const AGREES: &str = "✓ The walk agrees with the exact product, which was computed separately.";
    const DIFFERS: &str = "✗ The walk did not reach the true product, which is:";
    let Some(Check { exact, .. }) = scene.walk.check() else {
        return Vec::new();
    };
    let within = |room| polynomial_within(exact.coefficients(), room, |text| text.chars().count());
    let product = |room| {
        let line = Line::from("C(x) = ").and(within(room), STRONG);
        Block::Text(line.and(scene.modulo(), PLAIN))
    };
    if !scene.walk.agrees() {
        return vec![
            Block::Text(Line::of(DIFFERS, BAD)),
            product(ROOM_OVER_TABLE),
            Block::Gap,
            Block::Table(comparison(scene, exact)),
        ];
    }
    let check = Block::Text(Line::of(AGREES, GOOD));
    if within(ROOM_ALONE).ends_with('…') {
        let table = Block::Table(comparison(scene, exact));
        let mut blocks = vec![product(ROOM_OVER_TABLE), check, Block::Gap, table];
        blocks.extend(costs(&scene));
        return blocks;
    }
    let mut blocks = vec![product(ROOM_ALONE), check];
    blocks.extend(costs(&scene));
    blocks.extend(outlook());
    blocks
}

/// The walk's coefficients beside the true ones.
fn comparison<'a>(scene: Scene<'a>, exact: &'a Polynomial) -> Table<'a> {
    let reached = scene.walk.reached();
    let differs = move |k: usize| reached.get(k) != Some(&exact.coefficient(k));
    let row = move |k: usize| {
        let tone = if differs(k) { BAD } else { GOOD };
        let walked = match reached.get(k) {
            Some(c) => abridged(&number(c), 30),
            None => "(no place)".into(),
        };
        vec![
            Line::of(monomial(k), FAINT),
            Line::of(walked, tone),
            abridged(&number(&exact.coefficient(k)), 30).into(),
            Line::of(if differs(k) { "✗" } else { "✓" }, tone),
        ]
    };
    let rows = reached.len().max(exact.len());
    let mut table = Table::new(["term", "the walk", "true product"], rows, row);
    table.focus = (0..rows).find(|&k| differs(k)).unwrap_or(0);
    table
}

fn costs<'a>(scene: &Scene) -> [Block<'a>; 3] {
    let n = scene.points();
    let operands = scene.problem().operands.iter();
    let lengths: Vec<_> = operands.map(|list| list.len().to_string()).collect();
    let [mut fft, mut schoolbook] = bars(&Costs::of(scene.walk));
    fft.remark = format!("3 × {} butterflies + {n} products", butterflies(n));
    schoolbook.remark = lengths.join(" × ") + " coefficients";
    [
        Block::Gap,
        Block::text("Multiplications, not counting the division by N:"),
        Block::Bars(vec![fft, schoolbook]),
    ]
}

fn outlook<'a>() -> [Block<'a>; 3] {
    let costs = Costs {
        fft: Rival::Fft.multiplications(LONG),
        schoolbook: Rival::Schoolbook.multiplications(LONG),
    };
    let heading = format!("If A and B had {} coefficients each:", grouped(LONG));
    [
        Block::Gap,
        Block::text(heading),
        Block::Bars(bars(&costs).into()),
    ]
}

fn bars(costs: &Costs) -> [Bar; 2] {
    let bar = |label: &str, count, tone| Bar {
        label: label.into(),
        count,
        tone,
        remark: String::new(),
    };
    [
        bar("FFT", costs.fft, ACCENT),
        bar("schoolbook", costs.schoolbook, PLAIN),
    ]
}
