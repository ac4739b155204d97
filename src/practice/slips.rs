//! The known mistakes: what each is called, and what to say about it.

use crate::engine::Notation;
use crate::lesson::Chapter;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Slip {
    Halves,
    PowersNotHalved,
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
    NotReordered,
    SplitOnce,
    ListReversed,
    Overwritten,
    TwiddleFirst,
    DifferenceNotTurned,
    DifferenceReversed,
    TwiddleOnSum,
    PaddedCyclic,
    TailDropped,
    WrappedWithMinus,
    WrappedToWrongPlace,
}

pub(crate) struct Advice {
    pub name: &'static str,
    /// What to do instead.
    pub remedy: &'static str,
    /// Where the lesson explains why.
    pub chapter: Chapter,
}

impl Slip {
    pub fn advice(self, notation: Notation) -> Advice {
        match self {
            Self::Halves => Advice {
                name: "halves in place of even and odd",
                remedy: "The FFT does not cut the list in the middle: it takes every second entry.",
                chapter: Chapter::Pairs,
            },
            Self::PowersNotHalved => Advice {
                name: notation.pick("the powers not halved", "the gaps not closed"),
                remedy: notation.pick(
                    "The even half is a polynomial in y = x², so x² becomes y and x⁴ becomes y².",
                    "The even samples move up to make a sequence half as long, with no zeros between.",
                ),
                chapter: Chapter::Pairs,
            },
            Self::EvenOddSwapped => Advice {
                name: "even and odd swapped",
                remedy: "Positions count from 0, so the first entry is an even one; the odd half gets the twiddle.",
                chapter: Chapter::Pairs,
            },
            Self::NoTwiddle => Advice {
                name: "the twiddle left out",
                remedy: notation.pick(
                    "The odd half's value is multiplied by the point x, which is 1 only in a call's first butterfly.",
                    "The odd half's value is multiplied by a power of W, which is 1 only in a call's first butterfly.",
                ),
                chapter: Chapter::Recursion,
            },
            Self::WrongLevel => Advice {
                name: "a twiddle from the wrong level",
                remedy: "Each level down squares the root, and a call takes powers of its own root.",
                chapter: Chapter::Roots,
            },
            Self::TwiddleOnEven => Advice {
                name: "the twiddle applied to the even half",
                remedy: notation.pick(
                    "Only the odd half carries the factor x.",
                    "Only the odd half is delayed by a sample, and so only it carries a power of W.",
                ),
                chapter: Chapter::Pairs,
            },
            Self::PlusMinusSwapped => Advice {
                name: "plus and minus swapped",
                remedy: notation.pick(
                    "The upper output, at x, adds t; the lower one, at −x, subtracts it.",
                    "The upper output adds t; the lower one, half a spectrum later, subtracts it.",
                ),
                chapter: Chapter::Recursion,
            },
            Self::OtherSign => Advice {
                name: "the other sign convention",
                remedy: "Check which way this transform's root turns.",
                chapter: Chapter::Roots,
            },
            Self::ISquared => Advice {
                name: notation.pick("i² taken as +1", "j² taken as +1"),
                remedy: notation.pick("i·i is −1.", "j·j is −1."),
                chapter: Chapter::Roots,
            },
            Self::PartByPart => Advice {
                name: "parts multiplied separately",
                remedy: "Multiply out both brackets: there are four products.",
                chapter: Chapter::Roots,
            },
            Self::NegatedRoot => Advice {
                name: notation.pick("−ω in place of 1/ω", "−W in place of 1/W"),
                remedy: "The minus sign belongs in the exponent.",
                chapter: Chapter::Inverse,
            },
            Self::TooFewPoints => Advice {
                name: "too few points",
                remedy: notation.pick(
                    "The points must fix the product, which has more coefficients than A or B.",
                    "N must hold the whole convolution, which has more samples than x or h.",
                ),
                chapter: Chapter::Values,
            },
            Self::NotPowerOfTwo => Advice {
                name: "not a power of two",
                remedy: "That is enough points, but the list must halve evenly all the way down.",
                chapter: Chapter::Roots,
            },
            Self::SparePoints => Advice {
                name: "more points than needed",
                remedy: "That would work, but a smaller power of two is enough.",
                chapter: Chapter::Values,
            },
            Self::SameRoot => Advice {
                name: "the same root for the way back",
                remedy: notation.pick(
                    "With ω again, the coefficients come out in the wrong order.",
                    "With W again, the samples come out in the wrong order.",
                ),
                chapter: Chapter::Inverse,
            },
            Self::ScaleInRoot => Advice {
                name: "1/N folded into the root",
                remedy: "The division by N is done once, to the outputs.",
                chapter: Chapter::Inverse,
            },
            Self::NoScale => Advice {
                name: "1/N left out",
                remedy: "The transform's outputs are still too large.",
                chapter: Chapter::Inverse,
            },
            Self::ScaledTwice => Advice {
                name: "1/N applied twice",
                remedy: "One division undoes the whole trip.",
                chapter: Chapter::Inverse,
            },
            Self::DividedByDegree => Advice {
                name: notation.pick("division by the degree", "division by the last index"),
                remedy: notation.pick(
                    "The factor is the number of points, not the degree.",
                    "The factor is the number of points, N, not the last index.",
                ),
                chapter: Chapter::Inverse,
            },
            Self::Reversed => Advice {
                name: "reversed order",
                remedy: notation.pick(
                    "Lists start at the constant term.",
                    "Sequences start at n = 0.",
                ),
                chapter: Chapter::Cost,
            },
            Self::NotReordered => Advice {
                name: "the bit reversal left out",
                remedy: "Working in place scrambles the order: reverse the bits of each index.",
                chapter: Chapter::Order,
            },
            Self::SplitOnce => Advice {
                name: "even and odd parted only once",
                remedy: "Each half is parted again, down to single entries; that reverses all the bits.",
                chapter: Chapter::Order,
            },
            Self::ListReversed => Advice {
                name: "the list reversed, not the bits",
                remedy: "Write each index in binary, and read its bits backwards.",
                chapter: Chapter::Order,
            },
            Self::Overwritten => Advice {
                name: "an input overwritten too soon",
                remedy: "Both outputs need the old upper value, so keep it until both are found.",
                chapter: Chapter::Order,
            },
            Self::TwiddleFirst => Advice {
                name: "the twiddle applied before subtracting",
                remedy: "That is decimation in time. In frequency, subtract first and then multiply.",
                chapter: Chapter::Order,
            },
            Self::DifferenceNotTurned => Advice {
                name: "the difference's twiddle left out",
                remedy: "The difference is multiplied by a twiddle, which is 1 only in a block's first butterfly.",
                chapter: Chapter::Order,
            },
            Self::DifferenceReversed => Advice {
                name: "the difference taken backwards",
                remedy: "It is the upper value minus the lower.",
                chapter: Chapter::Order,
            },
            Self::TwiddleOnSum => Advice {
                name: "the twiddle applied to the sum",
                remedy: "The sum stays as it is; only the difference is multiplied.",
                chapter: Chapter::Order,
            },
            Self::PaddedCyclic => Advice {
                name: notation.pick("a cyclic product padded", "a circular convolution padded"),
                remedy: "With more points nothing would wrap round, and here it is meant to.",
                chapter: Chapter::Whole,
            },
            Self::TailDropped => Advice {
                name: "the high end dropped",
                remedy: "What lies beyond the first N entries is not lost: it is added to them.",
                chapter: Chapter::Whole,
            },
            Self::WrappedWithMinus => Advice {
                name: "the high end subtracted",
                remedy: "That is the negacyclic rule. Here the high end is added.",
                chapter: Chapter::Whole,
            },
            Self::WrappedToWrongPlace => Advice {
                name: "the high end added in the wrong place",
                remedy: "Entry N lands on entry 0, entry N + 1 on entry 1, and so on.",
                chapter: Chapter::Whole,
            },
        }
    }
}
