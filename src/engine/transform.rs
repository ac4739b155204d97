//! Where the values of one transform lie, whichever method computed them.

use std::ops::Range;

use super::{Path, Phase, ValueId};

/// A grid with a row for each depth. A call's values lie side by side in its row.
pub(crate) struct Transform {
    pub phase: Phase,
    /// It runs with ω to this power: 1 or −1.
    pub direction: i64,
    pub input: Vec<ValueId>,
    levels: Vec<Vec<ValueId>>,
    /// The steps from the first to the last that work on each call, by `Path::id`.
    spans: Vec<Range<u32>>,
}

impl Transform {
    pub(super) fn new(phase: Phase, direction: i64, input: Vec<ValueId>) -> Self {
        let points = input.len();
        let depths = points.ilog2() as usize + 1;
        Self {
            phase,
            direction,
            input,
            levels: vec![vec![ValueId::default(); points]; depths],
            spans: vec![0..0; 2 * points],
        }
    }

    /// Says which value a call's value `k` is.
    pub(super) fn place(&mut self, path: Path, k: usize, value: ValueId) {
        let column = self.columns(path).start + k;
        self.levels[path.depth()][column] = value;
    }

    /// Notes that this step works on a call.
    pub(super) fn visit(&mut self, path: Path, step: usize) {
        let span = &mut self.spans[path.id()];
        if span.end == 0 {
            span.start = step as u32;
        }
        span.end = step as u32 + 1;
    }

    /// How many coefficients and values a call has.
    pub fn size(&self, path: Path) -> usize {
        self.input.len() >> path.depth()
    }

    /// Where a call's values lie in its row.
    pub fn columns(&self, path: Path) -> Range<usize> {
        let size = self.size(path);
        path.place() * size..(path.place() + 1) * size
    }

    pub fn coefficients(
        &self,
        path: Path,
    ) -> impl ExactSizeIterator<Item = ValueId> + Clone + use<'_> {
        let from_first = &self.input[path.offset()..];
        from_first.iter().step_by(path.stride()).copied()
    }

    pub fn values(&self, path: Path) -> &[ValueId] {
        &self.levels[path.depth()][self.columns(path)]
    }

    pub fn output(&self) -> &[ValueId] {
        self.values(Path::TOP)
    }

    /// The values of every call.
    pub fn all_values(&self) -> impl Iterator<Item = ValueId> {
        self.levels.iter().flatten().copied()
    }

    /// The power of ω at which a call's value `k` is taken.
    pub fn power(&self, path: Path, k: usize) -> i64 {
        self.direction * (k * path.stride() % self.input.len()) as i64
    }

    pub fn first_step(&self, path: Path) -> usize {
        self.spans[path.id()].start as usize
    }

    pub fn last_step(&self, path: Path) -> usize {
        (self.spans[path.id()].end as usize).saturating_sub(1)
    }
}
