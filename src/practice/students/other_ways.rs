//! The simulated students on bit reversal, decimation in frequency and cyclic products.

use super::{Answer, Class, Desk, Number, power_at_wrong_level};
use crate::practice::Slip;

impl Desk<'_> {
    pub(super) fn order(&self) -> Class {
        let n = self.walk.problem().points;
        let listing = |index: &dyn Fn(usize) -> usize| {
            let indices = (0..n.min(8)).map(|k| Number::from(index(k) as f64));
            Answer::of(&indices.collect::<Vec<_>>())
        };
        Class {
            right: listing(&|k| k.reverse_bits() >> (usize::BITS - n.ilog2())),
            wrong: vec![
                (Slip::NotReordered, listing(&|k| k)),
                (Slip::ListReversed, listing(&|k| n - 1 - k)),
                (Slip::SplitOnce, listing(&|k| 2 * k % n + 2 * k / n)),
            ],
            modulus: None,
        }
    }

    pub(super) fn dif_butterfly(&self, depth: usize, j: i64, a: Number, b: Number) -> Class {
        let power = self.direction * (j << depth);
        let x = self.omega_to(power);
        let other_level = self.omega_to(self.direction * power_at_wrong_level(depth, j));
        let sum = a + b;
        let with_lower = |lower: Number| Answer::of(&[sum, lower]);
        let wrong = vec![
            (Slip::TwiddleFirst, Answer::plus_minus(a, x * b)),
            (Slip::TwiddleOnSum, Answer::of(&[sum * x, (a - b) * x])),
            (Slip::DifferenceNotTurned, with_lower(a - b)),
            (Slip::DifferenceReversed, with_lower((b - a) * x)),
            (Slip::Overwritten, with_lower((sum - b) * x)),
            (Slip::OtherSign, with_lower((a - b) * self.omega_to(-power))),
            (Slip::WrongLevel, with_lower((a - b) * other_level)),
        ];
        self.class(with_lower((a - b) * x), wrong)
    }

    pub(super) fn wrap(&self) -> Class {
        let problem = self.walk.problem();
        let n = problem.points;
        // The schoolbook product, with each term from xᴺ on moved further and multiplied by `factor`.
        let product = |further: usize, factor: f64| {
            let mut sums = vec![Number::ZERO; n];
            for (i, a) in problem.operands[0].iter().enumerate() {
                for (k, b) in problem.operands[1].iter().enumerate() {
                    let term = a.to_complex() * b.to_complex();
                    if i + k < n {
                        sums[i + k] += term;
                    } else {
                        sums[(i + k + further) % n] += term * factor;
                    }
                }
            }
            Answer::of(&sums)
        };
        let wrong = vec![
            (Slip::TailDropped, product(0, 0.0)),
            (Slip::WrappedWithMinus, product(0, -1.0)),
            (Slip::WrappedToWrongPlace, product(1, 1.0)),
        ];
        self.class(product(0, 1.0), wrong)
    }
}
