//! Products modulo x^N − 1 and x^N + 1, in which high powers wrap round onto low ones.

use super::{Coefficient, Modulus};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wrap {
    /// x^N = 1.
    Cyclic,
    /// x^N = −1.
    Negacyclic,
}

impl Wrap {
    pub fn name(self) -> &'static str {
        match self {
            Self::Cyclic => "cyclic",
            Self::Negacyclic => "negacyclic",
        }
    }

    /// The remainder's coefficients, at most `points` of them. With a modulus, the list holds residues.
    pub fn fold(
        self,
        mut list: Vec<Coefficient>,
        points: usize,
        modulus: Option<Modulus>,
    ) -> Vec<Coefficient> {
        for high in points..list.len() {
            let low = high % points;
            let is_odd_lap = !(high / points).is_multiple_of(2);
            // Adding 0 would copy a long number for nothing.
            if list[high].is_zero() {
                continue;
            }
            list[low] = match self {
                Self::Negacyclic if is_odd_lap => &list[low] - &list[high],
                Self::Cyclic | Self::Negacyclic => &list[low] + &list[high],
            };
        }
        list.truncate(points);
        if let Some(modulus) = modulus {
            // A whole number always has a residue.
            _ = modulus.reduce(&mut list);
        }
        list
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_list_wraps_more_than_once() {
        let list = |values: &[i64]| values.iter().map(|&c| Coefficient::integer(c)).collect();
        let folded = |wrap: Wrap, modulus| wrap.fold(list(&[1, 2, 30, 40, 500]), 2, modulus);
        assert_eq!(folded(Wrap::Cyclic, None), list(&[531, 42]));
        assert_eq!(folded(Wrap::Negacyclic, None), list(&[471, -38]));
        assert_eq!(
            folded(Wrap::Negacyclic, Modulus::new(601)),
            list(&[471, 563])
        );
    }
}
