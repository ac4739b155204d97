//! The last picture of a product: C(x), the check, and the multiplications counted.

use crate::explain::scene::Scene;
use crate::explain::verdict;
use crate::figure::blocks::{Bar, Block, Table};
use crate::math::Polynomial;
use crate::math::rivals::{Rival, butterflies};
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG, Tone};
use crate::notation::{self, abridged, grouped, monomial, number};

/// A length at which the comparison is no longer close.
const LONG: usize = 1024;

pub(super) fn scoreboard(scene: Scene) -> Vec<Block> {
    const ROOM: usize = 170;
    let (problem, floats) = (scene.problem(), &scene.walk.timeline);
    let Some(exact) = &problem.product else {
        return Vec::new();
    };
    let agrees = floats.agrees() == Some(true);
    let shown = |list, room| notation::polynomial_within(list, room, |text| text.chars().count());
    let whole = agrees && !shown(exact.coefficients(), ROOM).ends_with('…');
    let mut blocks = vec![Block::Text(
        Line::from("C(x) = ")
            .and(
                shown(exact.coefficients(), if whole { ROOM } else { 52 }),
                STRONG,
            )
            .and(scene.modulo(), PLAIN),
    )];
    blocks.push(Block::Text(if agrees {
        Line::of(
            "✓ The walk agrees with the exact product, which was computed separately.",
            GOOD,
        )
    } else {
        Line::of("✗ The walk did not reach the true product, which is:", BAD)
    }));
    blocks.rotate_left(usize::from(!agrees));
    blocks.push(Block::Gap);
    if !whole {
        blocks.push(Block::Table(comparison(scene, exact)));
    }
    if agrees {
        blocks.extend((!whole).then_some(Block::Gap));
        blocks.extend(costs(&scene, whole));
    }
    blocks
}

/// The walk's coefficients beside the true ones.
fn comparison<'a>(scene: Scene<'a>, exact: &'a Polynomial) -> Table<'a> {
    let reached = scene.walk.timeline.reached();
    let differs = move |k: usize| reached.get(k) != Some(&exact.coefficient(k));
    let row = move |k: usize| {
        let tone: Tone = if differs(k) { BAD } else { GOOD };
        let walked = reached
            .get(k)
            .map_or("(no place)".into(), |c| abridged(&number(c), 30));
        vec![
            Line::of(monomial(k), FAINT),
            Line::of(walked, tone),
            abridged(&number(&exact.coefficient(k)), 30).into(),
            Line::of(if differs(k) { "✗" } else { "✓" }, tone),
        ]
    };
    let rows = reached.len().max(exact.len());
    Table {
        focus: (0..rows).find(|&k| differs(k)).unwrap_or(0),
        ..Table::new(["term", "the walk", "true product"], rows, row)
    }
}

fn costs<'a>(scene: &Scene, with_outlook: bool) -> Vec<Block<'a>> {
    let ([fft, schoolbook], n) = (verdict::counts(scene), scene.points());
    let lengths: Vec<_> = scene
        .problem()
        .operands
        .iter()
        .map(|list| list.len().to_string())
        .collect();
    let bars = |fft: (u64, String), schoolbook: (u64, String)| {
        let bar = |label: &str, tone, (count, remark)| Bar {
            label: label.into(),
            count,
            tone,
            remark,
        };
        Block::Bars(vec![
            bar("FFT", ACCENT, fft),
            bar("schoolbook", PLAIN, schoolbook),
        ])
    };
    let mut blocks = vec![
        Block::text("Multiplications, not counting the division by N:"),
        bars(
            (
                fft,
                format!("3 × {} butterflies + {n} products", butterflies(n)),
            ),
            (schoolbook, lengths.join(" × ") + " coefficients"),
        ),
    ];
    if with_outlook {
        let [fft, schoolbook] = [Rival::Fft, Rival::Schoolbook]
            .map(|method| (method.multiplications(LONG), String::new()));
        blocks.extend([
            Block::Gap,
            Block::text(format!(
                "If A and B had {} coefficients each:",
                grouped(LONG)
            )),
            bars(fft, schoolbook),
        ]);
    }
    blocks
}
