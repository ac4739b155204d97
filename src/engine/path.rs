//! Names for the calls of the recursion.

use std::fmt;

/// A call, named by its turns from the top. It prints as `""`, `"e"`, `"eo"` and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Path {
    depth: u8,
    /// The call's place on its level, from the left: its turns as bits, odd being 1.
    place: u16,
}

impl Path {
    pub(crate) const TOP: Self = Self::new(0, 0);

    pub(crate) const fn new(depth: usize, place: usize) -> Self {
        Self {
            depth: depth as u8,
            place: place as u16,
        }
    }

    /// The number of turns: 0 for the top call.
    pub fn depth(self) -> usize {
        self.depth.into()
    }

    pub(crate) fn place(self) -> usize {
        self.place.into()
    }

    /// The calls on the even and on the odd coefficients.
    pub(crate) fn halves(self) -> [Self; 2] {
        let even = Self::new(self.depth() + 1, 2 * self.place());
        let odd = Self::new(self.depth() + 1, 2 * self.place() + 1);
        [even, odd]
    }

    /// The call at `depth` that this one lies within.
    pub(crate) fn ancestor(self, depth: usize) -> Self {
        Self::new(depth, self.place() >> (self.depth() - depth))
    }

    pub(crate) fn parent(self) -> Option<Self> {
        Some(self.ancestor(self.depth().checked_sub(1)?))
    }

    /// The calls from the top down to this one.
    pub(crate) fn lineage(self) -> impl DoubleEndedIterator<Item = Self> {
        (0..=self.depth()).map(move |depth| self.ancestor(depth))
    }

    pub(crate) fn is_odd(self) -> bool {
        self.place % 2 == 1
    }

    /// The call's root is ω to this power, and its coefficients lie this far apart.
    pub(crate) fn stride(self) -> usize {
        1 << self.depth
    }

    /// The index of the call's first coefficient: its place with the bits reversed.
    pub(crate) fn offset(self) -> usize {
        (u32::from(self.place.reverse_bits()) >> (16 - self.depth)) as usize
    }

    /// A number from 1, level by level.
    pub(crate) fn id(self) -> usize {
        self.stride() + self.place()
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for call in self.lineage().skip(1) {
            f.write_str(if call.is_odd() { "o" } else { "e" })?;
        }
        Ok(())
    }
}
