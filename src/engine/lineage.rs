//! Everything that one value came from, and everything that it feeds.

use std::mem::replace;
use std::ops::RangeInclusive;

use super::{Trace, ValueId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
        let mut to_visit = vec![value];
        while let Some(next) = to_visit.pop() {
            for source in self.origin(next).sources() {
                let is_new =
                    replace(&mut relations[source.index()], Relation::Source) == Relation::None;
                if is_new && source >= *within.start() {
                    to_visit.push(source);
                }
            }
        }
        // A value's sources have lower ids, so one sweep finds all that it feeds.
        for index in own + 1..relations.len() {
            if origins[index].has_source(|source| relations[source.index()] >= Relation::Itself) {
                relations[index] = Relation::Fed;
            }
        }
        Lineage(relations)
    }

    /// The first value that is made from this one.
    pub fn first_reader(&self, value: ValueId) -> Option<ValueId> {
        let later = &self.origins()[value.index()..];
        let after = later
            .iter()
            .position(|origin| origin.has_source(|source| source == value))?;
        Some(ValueId::new(value.index() + after))
    }

    /// A value's place among those that its step wrote.
    pub fn rank(&self, value: ValueId) -> usize {
        let first = self.written(self.written_at(value)).next().unwrap_or(value);
        value.index() - first.index()
    }
}
