//! Everything that one value came from, and everything that it feeds.

use std::ops::RangeInclusive;

use super::{Trace, ValueId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    None,
    Source,
    Itself,
    Fed,
}

pub(crate) struct Lineage(Vec<Relation>);

impl Lineage {
    pub fn relation(&self, value: ValueId) -> Relation {
        self.0.get(value.index()).copied().unwrap_or(Relation::None)
    }
}

impl Trace {
    /// The family is followed only through the values in `within`, which keeps a large walk quick.
    pub fn lineage(&self, value: ValueId, within: RangeInclusive<ValueId>) -> Lineage {
        let origins = self.origins();
        let own = value.index();
        let mut relations = vec![Relation::None; within.end().index().max(own) + 1];
        relations[own] = Relation::Itself;
        // Sources have lower ids, so one sweep each way finds them all.
        for index in (within.start().index()..=own).rev() {
            if relations[index] != Relation::None {
                for source in origins[index].sources() {
                    relations[source.index()] = Relation::Source;
                }
            }
        }
        for index in own + 1..relations.len() {
            let is_fed = |source: ValueId| {
                matches!(relations[source.index()], Relation::Itself | Relation::Fed)
            };
            if origins[index].sources().any(is_fed) {
                relations[index] = Relation::Fed;
            }
        }
        Lineage(relations)
    }

    /// The first step that makes anything from this value.
    pub fn first_reader(&self, value: ValueId) -> Option<usize> {
        let later = &self.origins()[value.index()..];
        let after = later
            .iter()
            .position(|origin| origin.sources().any(|source| source == value))?;
        Some(self.written_at(ValueId::new(value.index() + after)))
    }

    /// A value's place among those that its step wrote.
    pub fn rank(&self, value: ValueId) -> usize {
        let first = self.written(self.written_at(value)).next().unwrap_or(value);
        value.index() - first.index()
    }
}
