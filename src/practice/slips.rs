//! The known mistakes: what each would give, and what to say about it.

use super::amount::Amount;
use super::question::Topic;
use crate::engine::{Op, Path, Value};
use crate::explain::scene::Scene;
use crate::lesson::Chapter;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Slip {
    Halves,
    EvenOddSwapped,
    NoTwiddle,
    WrongLevel,
    TwiddleOnEven,
    PlusMinusSwapped,
    OtherSign,
    ISquared,
    PartByPart,
    NegatedRoot,
    TooFewPoints,
    NotPowerOfTwo,
    SparePoints,
    SameRoot,
    ScaleInRoot,
    NoScale,
    ScaledTwice,
    DividedByDegree,
    Reversed,
}

impl Slip {
    /// Its name, what to do instead, and the chapter that explains why.
    pub fn about(self) -> (&'static str, &'static str, Chapter) {
        match self {
            Self::Halves => (
                "halves in place of even and odd",
                "The FFT does not cut the list in the middle: it takes every second entry.",
                Chapter::Pairs,
            ),
            Self::EvenOddSwapped => (
                "even and odd swapped",
                "Positions count from 0, so the first entry is an even one; the odd half gets the twiddle.",
                Chapter::Pairs,
            ),
            Self::NoTwiddle => (
                "the twiddle left out",
                "The odd half's value is multiplied by the point x, which is 1 only in a call's first butterfly.",
                Chapter::Recursion,
            ),
            Self::WrongLevel => (
                "a twiddle from the wrong level",
                "Each level down squares the root, and a call takes powers of its own root.",
                Chapter::Roots,
            ),
            Self::TwiddleOnEven => (
                "the twiddle applied to the even half",
                "Only the odd half carries the factor x.",
                Chapter::Pairs,
            ),
            Self::PlusMinusSwapped => (
                "plus and minus swapped",
                "The upper output, at x, adds t; the lower one, at −x, subtracts it.",
                Chapter::Recursion,
            ),
            Self::OtherSign => (
                "the other sign convention",
                "Check which way this transform's root turns.",
                Chapter::Roots,
            ),
            Self::ISquared => ("i² taken as +1", "i·i is −1.", Chapter::Roots),
            Self::PartByPart => (
                "parts multiplied separately",
                "Multiply out both brackets: there are four products.",
                Chapter::Roots,
            ),
            Self::NegatedRoot => (
                "−ω in place of 1/ω",
                "The minus sign belongs in the exponent.",
                Chapter::Inverse,
            ),
            Self::TooFewPoints => (
                "too few points",
                "The points must fix the product, which has more coefficients than A or B.",
                Chapter::Values,
            ),
            Self::NotPowerOfTwo => (
                "not a power of two",
                "That is enough points, but the list must halve evenly all the way down.",
                Chapter::Roots,
            ),
            Self::SparePoints => (
                "more points than needed",
                "That would work, but a smaller power of two is enough.",
                Chapter::Values,
            ),
            Self::SameRoot => (
                "the same root for the way back",
                "With ω again, the coefficients come out in the wrong order.",
                Chapter::Inverse,
            ),
            Self::ScaleInRoot => (
                "1/N folded into the root",
                "The division by N is done once, to the outputs.",
                Chapter::Inverse,
            ),
            Self::NoScale => (
                "1/N left out",
                "The transform's outputs are still too large.",
                Chapter::Inverse,
            ),
            Self::ScaledTwice => (
                "1/N applied twice",
                "One division undoes the whole trip.",
                Chapter::Inverse,
            ),
            Self::DividedByDegree => (
                "division by the degree",
                "The factor is the number of points, not the degree.",
                Chapter::Inverse,
            ),
            Self::Reversed => (
                "reversed order",
                "Lists start at the constant term.",
                Chapter::Cost,
            ),
        }
    }
}

/// The right answer, and the answer that each mistake would give.
pub(super) struct Outcomes {
    pub right: Vec<Amount>,
    pub wrong: Vec<(Slip, Vec<Amount>)>,
}

/// Lists longer than this are asked for only in part.
pub(super) const MOST_ASKED: usize = 8;

/// `seen` is how the student reads the given values: exactly, or to two places.
pub(super) fn outcomes(scene: &Scene, topic: Topic, seen: fn(Amount) -> Amount) -> Outcomes {
    let amount = |value: &Value| seen(Amount::of(value, scene.modulus()));
    let root = |power: i64| amount(scene.timeline.root(power));
    let (path, n) = (scene.path(), scene.points());
    let (right, wrong) = match (topic, scene.op()) {
        (Topic::Split, _) => {
            let list: Vec<_> = scene.transform().input(path).map(amount).collect();
            let every_second =
                |list: &[Amount]| list.iter().step_by(2).copied().collect::<Vec<_>>();
            let backwards = every_second(&list).into_iter().rev().collect();
            let wrong = [
                (Slip::Halves, list[..list.len() / 2].to_vec()),
                (Slip::EvenOddSwapped, every_second(&list[1..])),
                (Slip::Reversed, backwards),
            ];
            (every_second(&list), wrong.into())
        }
        (Topic::Twiddle, Op::Butterfly(_, j)) => (
            vec![root(scene.power(path, j.into()))],
            wrong_twiddles(scene, path, j.into())
                .map(|(slip, power)| (slip, vec![root(power)]))
                .collect(),
        ),
        (Topic::Butterfly, Op::Butterfly(_, j)) => {
            let values = scene.timeline.butterfly(scene.phase(), path, j.into());
            let [even, odd, twiddle] = [values.even, values.odd, values.twiddle].map(amount);
            let cross = |x: Amount, t: Amount| vec![x + t, x - t];
            let mut wrong = vec![
                (Slip::PlusMinusSwapped, cross(even, -(twiddle * odd))),
                (Slip::EvenOddSwapped, cross(odd, twiddle * even)),
                (Slip::TwiddleOnEven, cross(twiddle * even, odd)),
            ];
            wrong.extend(
                wrong_twiddles(scene, path, j.into())
                    .map(|(slip, power)| (slip, cross(even, root(power) * odd))),
            );
            wrong.extend(
                twiddle
                    .times_with_wrong_i(odd)
                    .map(|t| (Slip::ISquared, cross(even, t))),
            );
            (cross(even, twiddle * odd), wrong)
        }
        (Topic::Pointwise, Op::Pointwise(j)) => {
            let [a, b, _] = scene.timeline.pointwise(j.into()).map(amount);
            let by_parts = a
                .times_part_by_part(b)
                .map(|product| (Slip::PartByPart, vec![product]));
            let mirrored = amount(scene.timeline.pointwise((n - usize::from(j)) % n)[2]);
            let wrong = a
                .times_with_wrong_i(b)
                .map(|product| (Slip::ISquared, vec![product]));
            (
                vec![a * b],
                wrong
                    .into_iter()
                    .chain(by_parts)
                    .chain([(Slip::OtherSign, vec![mirrored])])
                    .collect(),
            )
        }
        (Topic::Root, _) => {
            let folded = [-1, 1]
                .into_iter()
                .filter_map(|power| Some((Slip::ScaleInRoot, vec![root(power).over(n)?])));
            (
                vec![root(-1)],
                [
                    (Slip::SameRoot, vec![root(1)]),
                    (Slip::NegatedRoot, vec![-root(1)]),
                ]
                .into_iter()
                .chain(folded)
                .collect(),
            )
        }
        (Topic::Scale, _) => scaling(
            scene,
            scene
                .transform()
                .output(Path::TOP)
                .iter()
                .map(amount)
                .collect(),
        ),
        _ => (vec![Amount::count(n)], Vec::new()),
    };
    Outcomes { right, wrong }
}

/// The powers of ω that mistakes would take for the twiddle.
fn wrong_twiddles(scene: &Scene, path: Path, j: usize) -> impl Iterator<Item = (Slip, i64)> {
    let (power, n) = (scene.power(path, j), scene.points() as i64);
    let higher = (1..=path.depth()).map(move |up| power / (1 << up));
    let levels = higher.chain([2 * power].into_iter().filter(move |lower| lower % n != 0));
    [(Slip::NoTwiddle, 0), (Slip::OtherSign, -power)]
        .into_iter()
        .chain(levels.map(|power| (Slip::WrongLevel, power)))
}

fn scaling(scene: &Scene, outputs: Vec<Amount>) -> (Vec<Amount>, Vec<(Slip, Vec<Amount>)>) {
    let (n, terms) = (scene.points(), scene.problem().terms);
    let over = |divisor| {
        outputs
            .iter()
            .map(|output| output.over(divisor))
            .collect::<Option<Vec<_>>>()
    };
    let mut right = over(n).unwrap_or_default();
    let reversed = |range: std::ops::Range<usize>| {
        let mut list = right.clone();
        list[range].reverse();
        Some(list)
    };
    let wrong = [
        (Slip::NoScale, over(1)),
        (Slip::ScaledTwice, over(n * n)),
        (Slip::DividedByDegree, over(terms - 1)),
        (Slip::DividedByDegree, over(n - 1)),
        (Slip::Reversed, reversed(0..terms)),
        (Slip::Reversed, reversed(0..n)),
        (Slip::SameRoot, reversed(1..n)),
    ];
    let asked = |(slip, list): (Slip, Option<Vec<Amount>>)| {
        Some((slip, list?.into_iter().take(MOST_ASKED).collect()))
    };
    right.truncate(MOST_ASKED);
    (right, wrong.into_iter().filter_map(asked).collect())
}

/// The mistake in choosing `answer` points, which is not the right number.
pub(super) fn of_points(scene: &Scene, answer: f64) -> Option<Slip> {
    (answer >= 1.0 && answer.fract() == 0.0).then_some(match answer as usize {
        points if points < scene.problem().terms => Slip::TooFewPoints,
        points if points.is_power_of_two() => Slip::SparePoints,
        _ => Slip::NotPowerOfTwo,
    })
}
