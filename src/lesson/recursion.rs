//! Chapter 6: a small walk, four points from the first call to the last butterfly.

use super::{Page, Subject, quiz};
use crate::engine::{Path, Phase};

pub(super) fn pages(subject: &Subject) -> Vec<Page> {
    let transform = subject.small.timeline.transform(Phase::EvaluateA);
    let (top, [even, odd]) = (Path::TOP, Path::TOP.halves());
    let pages = [
        (
            transform.first_step(top),
            "Now put it together. Take N = 4, so this time ω is i, and ω⁰ to ω³ are 1, i, −1, −i. FFT(A, ω) is the task of finding A at these points from its coefficients, a₀ to a₃. Each dot waits for a value.",
        ),
        (
            transform.first_step(top) + 1,
            "Counting from 0, positions 0 and 2 go to Aₑ, and 1 and 3 to Aₒ. Each is needed at the powers of ω², as the left edge says. That is the same task at half the size: a new call of the FFT. This is recursion.",
        ),
        (
            transform.last_step(even.halves()[1]),
            "Aₑ splits again, into its even half Aₑₑ and its odd half Aₑₒ, on the bottom row. Each is a constant, the same at every point, so the splitting stops: the base case. » « marks the value just found.",
        ),
        (
            transform.written_at(even, 0),
            "Now work back up. A butterfly reads one value from each half, marked › ‹. Multiply the odd half's by x, here ω⁰ = 1, to get t. Then even + t is the value at x, and even − t at −x. This x is called the twiddle.",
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
        (
            "two values, for one multiplication",
            "The same product t is added once and subtracted once.",
        ),
        (
            "two values, for two multiplications",
            "The point −x needs no product of its own: it subtracts the same t.",
        ),
        (
            "one value, for one multiplication",
            "It serves two points, x and −x.",
        ),
    ];
    pages
        .into_iter()
        .map(|(at, text)| Page::Tree(at, text.into()))
        .chain([quiz("What does one butterfly give?", 0, choices)])
        .collect()
}
