//! One moment of a walk: what is known by now, and what part each value plays.

use crate::engine::{Op, Phase, Problem, Ring, Trace, Transform, Value, ValueId, Values};
use crate::explain::walk::Walk;
use crate::math::Modulus;
use crate::notation::numbers::{self, Format, Written};
use crate::notation::text::{Tone, WRITTEN};

/// What is kept from the viewer, who is to work it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Veil {
    None,
    /// Whatever this step produces.
    Result,
    /// That, and every power of ω.
    Roots,
}

#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub walk: &'a Walk,
    values: &'a Values,
    pub at: usize,
    pub format: Format,
    pub veil: Veil,
}

/// The place of a value in a picture. It is there before the value is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slot {
    pub value: ValueId,
    /// How the value looks now; `None` until it has been computed.
    pub tone: Option<Tone>,
}

impl Walk {
    /// One step, counted from 0, with its values to be written in `format`.
    pub fn scene(&self, at: usize, format: Format) -> Scene<'_> {
        Scene {
            walk: self,
            values: self.values_for(format),
            at,
            format,
            veil: Veil::None,
        }
    }
}

/// The problem and the step.
impl<'a> Scene<'a> {
    pub fn veiled(self, veil: Veil) -> Self {
        Self { veil, ..self }
    }

    pub fn trace(&self) -> &'a Trace {
        &self.walk.trace
    }

    pub fn problem(&self) -> &'a Problem {
        self.walk.problem()
    }

    pub fn points(&self) -> usize {
        self.problem().points
    }

    pub fn modulus(&self) -> Option<Modulus> {
        match self.problem().ring {
            Ring::Residues { modulus, .. } => Some(modulus),
            Ring::Complex => None,
        }
    }

    /// N⁻¹ modulo P, if there is a modulus.
    pub fn inverse_of_points(&self) -> Option<u64> {
        self.modulus()?.inverse(self.points() as u64)
    }

    pub fn op(&self) -> Op {
        self.trace().op(self.at)
    }

    pub fn phase(&self) -> Phase {
        self.trace().phase(self.at)
    }

    /// The transform in view: before any has begun, the first.
    pub fn transform(&self) -> &'a Transform {
        self.trace().transform(self.phase())
    }

    /// Whether a view is the step's picture.
    pub fn is_in_transform(&self) -> bool {
        self.op().path().is_some()
    }

    pub fn is_in_first_transform(&self) -> bool {
        self.phase() == self.problem().first_transform()
    }

    /// The percentage done, if this step needs the exact product and that is still being found.
    pub fn awaited(&self) -> Option<u8> {
        let needs_check = self.phase() == Phase::Check;
        self.walk.checking.awaited().filter(|_| needs_check)
    }

    pub fn is_veiled(&self) -> bool {
        self.veil != Veil::None
    }
}

/// Values.
impl Scene<'_> {
    pub fn value(&self, value: ValueId) -> Value {
        self.values.get(value)
    }

    /// ω to this power.
    pub fn root(&self, power: i64) -> Value {
        self.value(self.trace().root(power))
    }

    pub fn write(&self, value: ValueId) -> Written {
        numbers::write(
            &self.value(value),
            self.format,
            self.problem().settings.notation,
        )
    }

    /// The value of ω to this power.
    pub fn write_root(&self, power: i64) -> Written {
        self.write(self.trace().root(power))
    }

    /// A value that this step produces.
    pub fn result(&self, value: ValueId) -> Written {
        if self.is_veiled() {
            Written::exactly("?")
        } else {
            self.write(value)
        }
    }

    /// A value's place, given the tone that it has at rest.
    pub fn slot(&self, value: ValueId, at_rest: Tone) -> Slot {
        let written_at = self.trace().written_at(value);
        let tone = if written_at > self.at {
            None
        } else if written_at == self.at {
            Some(WRITTEN)
        } else if self.trace().reads(self.at, value) {
            Some(at_rest.read())
        } else {
            Some(at_rest)
        };
        Slot { value, tone }
    }

    /// What stands in a slot, once it has been computed.
    pub fn show(&self, slot: Slot) -> Option<(Written, Tone)> {
        let tone = slot.tone?;
        if tone == WRITTEN {
            Some((self.result(slot.value), tone))
        } else {
            Some((self.write(slot.value), tone))
        }
    }
}
