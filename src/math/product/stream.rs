//! A product whose coefficients are made a batch at a time, so that they can be printed without
//! ever being in memory together.

use std::ops::Range;

use super::denominator::Denominator;
use super::direct::Direct;
use super::integers::Integers;
use super::wrapping::Wrapping;
use crate::math::{Coefficient, Modulus, Polynomial, Work, Wrap};

/// About how many bits of coefficients make a batch.
const BATCH_BITS: usize = 1 << 20;
/// How many batches are collected before their source is shrunk.
const ROUND: usize = 64;
/// The most searches that the direct route makes over all its batches.
const MAX_SEARCHES: usize = 1 << 26;

pub(crate) struct Stream<'a> {
    source: Source<'a>,
    modulus: Option<Modulus>,
    overhang: Option<Overhang>,
    terms: usize,
    batch_terms: usize,
    /// The fraction of the work that is left for the batches.
    remaining: f64,
}

/// The source's powers from N up, which land on those from 0 up.
struct Overhang {
    wrap: Wrap,
    powers: Range<usize>,
}

pub(super) enum Source<'a> {
    Residues(Vec<u32>),
    Direct(Direct<'a>),
    Transformed {
        numerators: Integers,
        denominator: Denominator,
    },
}

impl<'a> Stream<'a> {
    /// A coefficient has about `bits` bits at most.
    pub(super) fn new(source: Source<'a>, terms: usize, bits: usize, remaining: f64) -> Self {
        let fewest = match &source {
            Source::Direct(direct) => terms / (MAX_SEARCHES / direct.searches().max(1)).max(1),
            Source::Residues(_) | Source::Transformed { .. } => 0,
        };
        let batch_terms = (BATCH_BITS / bits.max(64)).max(fewest).max(1);
        Self {
            source,
            modulus: None,
            overhang: None,
            terms,
            batch_terms,
            remaining,
        }
        .trimmed()
    }

    /// The same whole numbers, reduced.
    pub(super) fn modulo(self, modulus: Modulus) -> Self {
        Self {
            modulus: Some(modulus),
            ..self
        }
        .trimmed()
    }

    /// The same product, of fewer than 2N terms, with its high powers wrapped round.
    pub(super) fn wrapped(self, wrapping: Wrapping, modulus: Option<Modulus>) -> Self {
        if self.terms <= wrapping.points {
            return self;
        }
        let overhang = Overhang {
            wrap: wrapping.wrap,
            powers: wrapping.points..self.terms,
        };
        Self {
            modulus,
            overhang: Some(overhang),
            terms: wrapping.points,
            ..self
        }
        .trimmed()
    }

    fn trimmed(mut self) -> Self {
        let mut stretch = 1;
        while self.terms > 1 {
            let start = self.terms.saturating_sub(stretch).max(1);
            if let Some(last) = self
                .coefficients(start..self.terms)
                .iter()
                .rposition(|c| !c.is_zero())
            {
                self.terms = start + last + 1;
                break;
            }
            self.terms = start;
            stretch = self.batch_terms;
        }
        self
    }

    /// The number of coefficients. The last is not zero, unless it is the only one.
    pub fn terms(&self) -> usize {
        self.terms
    }

    /// That of the first nonzero term, or 0 if there is none.
    pub fn lowest_power(&self) -> usize {
        for powers in std::iter::once(0..1).chain(self.batches()) {
            if let Some(k) = self
                .coefficients(powers.clone())
                .iter()
                .position(|c| !c.is_zero())
            {
                return powers.start + k;
            }
        }
        0
    }

    /// The part that the batches take of the `whole` work that the stream was started with.
    pub fn remaining<'w>(&self, whole: Work<'w>) -> Work<'w> {
        whole.part(self.remaining)
    }

    /// All the powers, rising, in stretches that are small enough to hold and quick to make.
    pub fn batches(&self) -> Vec<Range<usize>> {
        let starts = (0..self.terms).step_by(self.batch_terms);
        starts
            .map(|start| start..self.terms.min(start + self.batch_terms))
            .collect()
    }

    pub fn coefficients(&self, powers: Range<usize>) -> Vec<Coefficient> {
        let mut list = self.unreduced(powers.clone());
        if let Some(overhang) = &self.overhang {
            let points = overhang.powers.start;
            let landing = points + powers.start..overhang.powers.end.min(points + powers.end);
            if !landing.is_empty() {
                list.extend(self.unreduced(landing));
                list = overhang.wrap.fold(list, powers.len(), None);
            }
        }
        if let Some(modulus) = self.modulus {
            // A whole number always has a residue.
            _ = modulus.reduce(&mut list);
        }
        list
    }

    fn unreduced(&self, powers: Range<usize>) -> Vec<Coefficient> {
        match &self.source {
            Source::Residues(words) => words[powers]
                .iter()
                .map(|&word| Coefficient::integer(word.into()))
                .collect(),
            Source::Direct(direct) => direct.coefficients(powers),
            Source::Transformed {
                numerators,
                denominator,
            } => powers
                .map(|power| numerators.over(denominator, power))
                .collect(),
        }
    }

    /// All the coefficients, as the rest of the `whole` work that the stream was started with.
    pub fn collect(self, whole: Work) -> Polynomial {
        let rest = self.remaining(whole);
        self.collect_with(rest)
    }

    /// They are made from the top down, and their source shrinks to make room.
    pub fn collect_with(mut self, rest: Work) -> Polynomial {
        let reach = self
            .overhang
            .as_ref()
            .map_or(0, |overhang| overhang.powers.start);
        let mut list = vec![Coefficient::ZERO; self.terms];
        let batches = self.batches();
        for round in batches.chunks(ROUND).rev() {
            let start = round[0].start;
            let slots = list[start..].chunks_mut(self.batch_terms).zip(round);
            let work = rest.part(round.len() as f64 / batches.len() as f64);
            work.each(slots, |(slots, powers)| {
                slots.swap_with_slice(&mut self.coefficients(powers.clone()));
            });
            if let Source::Transformed { numerators, .. } = &mut self.source {
                numerators.truncate(start + reach);
            }
        }
        Polynomial::new(list)
    }
}
