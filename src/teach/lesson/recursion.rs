//! Chapter 6: a small walk, four points from the first call to the last butterfly.

use super::{Page, Subject, quiz};
use crate::engine::{Path, Phase};

pub(super) fn pages(subject: &Subject) -> Vec<Page> {
    let transform = subject.small.timeline.transform(Phase::EvaluateA);
    let (top, [even, odd]) = (Path::TOP, Path::TOP.halves());
    let pages = [
        (
            transform.first_step(top),
            "Now put it together, for A at N = 4 points, so ω = i. FFT(A, ω) means: find A at all the powers of ω. A's coefficients are at the top, and the dots under them wait for its values.",
        ),
        (
            transform.first_step(top) + 1,
            "Split the coefficients into Aₑ and Aₒ. Each half is needed at the two squares, the powers of ω². That is the same task at half the size, so the FFT calls itself on each: a recursion.",
        ),
        (
            transform.last_step(even.halves()[1]),
            "Aₑ splits again, into single coefficients. One coefficient is a constant, with the same value at every point. There is nothing to compute, and the splitting stops.",
        ),
        (
            transform.written_at(even, 0),
            "Now work back up. A butterfly reads one value from each half, marked › ‹, and writes two, marked » «. It multiplies the odd one by the point, called the twiddle, then adds and subtracts that product t.",
        ),
        (
            transform.written_at(odd, 0),
            "The odd half Aₒ goes the same way: split, two constants, one butterfly. Both halves are now known at their two points, ω⁰ = 1 and ω² = −1.",
        ),
        (
            transform.written_at(top, 0),
            "At the top, the points 1 and −1 both square to 1. So the halves' first values give A at both of them.",
        ),
        (
            transform.written_at(top, 1),
            "The points i and −i both square to −1, so the halves' second values give A at those. This time the twiddle is i. All four values of A are known: that is the whole FFT.",
        ),
    ];
    let choices = [
        ("two values, for one multiplication", "The same product t is added once and subtracted once."),
        (
            "two values, for two multiplications",
            "The point −x needs no product of its own: it subtracts the same t.",
        ),
        ("one value, for one multiplication", "It serves two points, x and −x."),
    ];
    pages
        .into_iter()
        .map(|(at, text)| Page::Tree(at, text.into()))
        .chain([quiz("What does one butterfly give?", 0, choices)])
        .collect()
}
