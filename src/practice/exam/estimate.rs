//! A value as a student should have it, with how far honest rounding may have moved it.

use crate::practice::amount::Amount;

#[derive(Clone, Copy)]
pub(super) struct Estimate {
    pub amount: Amount,
    /// What it comes to with the roots taken to two decimals.
    with_short_roots: Amount,
    /// How far any other rounding may have moved it.
    slack: f64,
    pub follows_slip: bool,
}

impl Estimate {
    /// A student may go on with more digits than they typed.
    pub fn typed(amount: Amount, rounding: f64, follows_slip: bool) -> Self {
        Self {
            amount,
            with_short_roots: amount,
            slack: if is_whole(amount) { 0.0 } else { rounding },
            follows_slip,
        }
    }

    /// An operand's entry.
    pub fn entry(amount: Amount) -> Self {
        Self {
            amount,
            with_short_roots: amount,
            slack: rounding_error(amount, 2),
            follows_slip: false,
        }
    }

    pub fn root(amount: Amount) -> Self {
        Self {
            amount,
            with_short_roots: amount.to_places(2),
            slack: rounding_error(amount, 3),
            follows_slip: false,
        }
    }

    pub fn negated(self) -> Self {
        Self {
            amount: -self.amount,
            with_short_roots: -self.with_short_roots,
            ..self
        }
    }

    pub fn plus(self, other: Self) -> Self {
        Self {
            amount: self.amount + other.amount,
            with_short_roots: self.with_short_roots + other.with_short_roots,
            slack: self.slack + other.slack,
            follows_slip: self.follows_slip || other.follows_slip,
        }
    }

    pub fn times(self, other: Self) -> Self {
        let amount = self.amount * other.amount;
        let with_short_roots = self.with_short_roots * other.with_short_roots;
        let inherited = self.slack * other.amount.size() + other.slack * self.amount.size();
        let own = rounding_error(amount, 2).max(rounding_error(with_short_roots, 2));
        Self {
            amount,
            with_short_roots,
            slack: inherited + own,
            follows_slip: self.follows_slip || other.follows_slip,
        }
    }

    pub fn over(self, points: usize) -> Self {
        let divided = |amount: Amount| amount.over(points).unwrap_or(amount);
        Self {
            amount: divided(self.amount),
            with_short_roots: divided(self.with_short_roots),
            slack: self.slack / points as f64,
            ..self
        }
    }

    pub fn allows(self, given: Amount, rounding: f64) -> bool {
        given.is_near(self.nearest_to(given), rounding + self.slack)
    }

    /// 0.71, 1/1.41 and 1.41/2 all move a value along one line, by no more than 0.71 does.
    /// Allowing that much in every direction would hide real slips among large values.
    fn nearest_to(self, given: Amount) -> Amount {
        let (Amount::Complex(drift), Amount::Complex(gap)) =
            (self.with_short_roots - self.amount, given - self.amount)
        else {
            return self.amount;
        };
        let share = (gap / drift).re;
        if !share.is_finite() {
            return self.amount;
        }
        self.amount + Amount::Complex(drift * share.clamp(-1.0, 1.0))
    }
}

fn rounding_error(amount: Amount, places: i32) -> f64 {
    (amount - amount.to_places(places)).size()
}

fn is_whole(amount: Amount) -> bool {
    match amount {
        Amount::Complex(z) => z.re.fract() == 0.0 && z.im.fract() == 0.0,
        Amount::Residue(..) => true,
    }
}
