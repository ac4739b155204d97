//! One moment of a walk: what is known by now, and what each thing is called.

use crate::engine::{Levels, Op, Path, Phase, Problem, Ring, Task, Timeline, Value};
use crate::explain::walk::Walk;
use crate::math::Modulus;
use crate::notation::numbers::{self, Format, Written};
use crate::notation::text::{PLAIN, Tone, WRITTEN};
use crate::notation::{self, lowered};

/// What is kept from the viewer, who is to work it out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Veil {
    None,
    /// Whatever this step produces.
    Result,
    /// That, and every power of ω.
    Roots,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    /// Its coefficients are not known yet.
    Unborn,
    Waiting,
    /// Begun, and waiting for a call that it made.
    Open,
    Active,
    Finished,
}

#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub walk: &'a Walk,
    /// The run that values are taken from.
    pub timeline: &'a Timeline,
    pub at: usize,
    pub format: Format,
    pub veil: Veil,
}

/// The hue that a call has in every view.
pub(crate) fn tone_of(path: Path) -> Tone {
    if path == Path::TOP {
        PLAIN
    } else {
        Tone::parity(path.place())
    }
}

impl<'a> Scene<'a> {
    pub fn problem(&self) -> &'a Problem {
        &self.timeline.problem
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

    /// What follows a sum that holds only modulo P: ` mod 17`, or nothing.
    pub fn modulo(&self) -> String {
        self.modulus()
            .map_or(String::new(), |p| format!(" mod {p}"))
    }

    pub fn op(&self) -> Op {
        self.timeline.op(self.at)
    }

    pub fn phase(&self) -> Phase {
        self.timeline.phase(self.at)
    }

    /// The phase of the transform in view: before any has begun, the first.
    pub fn transform_phase(&self) -> Phase {
        self.phase().max(self.problem().phases()[1])
    }

    pub fn transform(&self) -> &'a Levels {
        self.timeline.transform(self.transform_phase())
    }

    /// The running call; outside a transform, the top one.
    pub fn path(&self) -> Path {
        self.op().path().unwrap_or(Path::TOP)
    }

    pub fn size(&self, path: Path) -> usize {
        self.points() >> path.depth()
    }

    /// The two values that this step's butterfly writes, by their places in the running call.
    pub fn pair(&self) -> Option<[usize; 2]> {
        let Op::Butterfly(path, j) = self.op() else {
            return None;
        };
        Some([j.into(), usize::from(j) + self.size(path) / 2])
    }

    pub fn is_veiled(&self) -> bool {
        self.veil != Veil::None
    }

    pub fn write(&self, value: &Value) -> Written {
        numbers::write(value, self.format)
    }

    /// A value that this step produces.
    pub fn result(&self, value: &Value) -> Written {
        if self.is_veiled() {
            Written::exactly("?")
        } else {
            self.write(value)
        }
    }

    /// The polynomial that is being transformed.
    fn letter(&self) -> char {
        match (self.transform_phase(), self.problem().task) {
            (Phase::EvaluateB, _) => 'B',
            (Phase::Interpolate, Task::Product) => 'Ĉ',
            (Phase::Interpolate, _) => 'Â',
            _ => 'A',
        }
    }

    /// `A`, `Aₑ`, `Aₑₒ`.
    pub fn name(&self, path: Path) -> String {
        format!("{}{}", self.letter(), lowered(path))
    }

    /// A call's coefficient `k`, by its name in the whole list: `a₆`.
    pub fn coefficient_name(&self, path: Path, k: usize) -> String {
        format!(
            "{}{}",
            self.letter().to_lowercase(),
            lowered(path.offset() + k * path.stride())
        )
    }

    pub fn power(&self, path: Path, k: usize) -> i64 {
        self.timeline.power(self.transform_phase(), path, k)
    }

    /// The point of a call's value `k`: `ω⁵`.
    pub fn point(&self, path: Path, k: usize) -> String {
        if self.veil == Veil::Roots {
            "?".into()
        } else {
            notation::point(self.power(path, k))
        }
    }

    /// The root that a call works with: `ω²`.
    pub fn root(&self, path: Path) -> String {
        if self.veil == Veil::Roots {
            "?".into()
        } else {
            notation::root(self.power(path, 1))
        }
    }

    /// `FFT(Aₑ, ω²)`.
    pub fn call(&self, path: Path) -> String {
        format!("FFT({}, {})", self.name(path), self.root(path))
    }

    /// `Aₑ(ω²)`.
    pub fn value_name(&self, path: Path, k: usize) -> String {
        format!("{}({})", self.name(path), self.point(path, k))
    }

    pub fn status(&self, path: Path) -> Status {
        let transform = self.transform();
        let split_at = |parent| transform.first_step(parent) + 1 + usize::from(self.is_veiled());
        match self.at {
            _ if self.op().path() == Some(path) => Status::Active,
            at if at > transform.last_step(path) => Status::Finished,
            at if at > transform.first_step(path) => Status::Open,
            at if path.parent().is_none_or(|parent| at >= split_at(parent)) => Status::Waiting,
            _ => Status::Unborn,
        }
    }

    /// A call's value `k` and its part in this step, once it has been computed.
    pub fn cell(&self, path: Path, k: usize) -> Option<(Written, Tone)> {
        let (transform, written_at) = (self.transform(), self.transform().written_at(path, k));
        let value = &transform.output(path)[k];
        match self.op() {
            _ if written_at > self.at => None,
            _ if written_at == self.at => Some((self.result(value), WRITTEN)),
            Op::Butterfly(caller, j) if path.parent() == Some(caller) && k == usize::from(j) => {
                Some((self.write(value), tone_of(path).read()))
            }
            Op::Return(returning) if returning == path => {
                Some((self.write(value), tone_of(path).strong()))
            }
            _ => Some((self.write(value), tone_of(path))),
        }
    }

    /// The name of the walk's final value `k`: `A(ω³)` after a forward transform, else `c₃`.
    pub fn result_name(&self, k: usize) -> String {
        match self.problem().task {
            Task::Forward => format!("A({})", notation::point(k as i64)),
            _ => format!("{}{}", self.recovered().to_lowercase(), lowered(k)),
        }
    }

    /// N⁻¹ modulo P, if there is a modulus.
    pub fn inverse_of_points(&self) -> Option<u64> {
        self.modulus()?.inverse(self.points() as u64)
    }

    /// The letter of the coefficients that interpolation recovers.
    pub fn recovered(&self) -> char {
        if self.problem().task == Task::Product {
            'C'
        } else {
            'A'
        }
    }
}
