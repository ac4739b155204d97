//! How values are written: as decimals, exactly, or in polar form.

use dashu_base::Abs;
use dashu_ratio::RBig;

use crate::engine::{Number, Value};
use crate::math::{Float, Surd};
use crate::notation::bracketed;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Format {
    #[default]
    Decimal,
    Exact,
    Polar,
}

/// The widest value that every view has room for.
pub(crate) const WIDEST: usize = 24;

/// A value in two parts, which a narrow cell sets one above the other.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Written {
    pub head: String,
    pub tail: String,
    pub rounded: bool,
}

impl Written {
    pub fn exactly(text: impl Into<String>) -> Self {
        Self {
            head: text.into(),
            tail: String::new(),
            rounded: false,
        }
    }

    pub fn text(&self) -> String {
        [self.head.as_str(), &self.tail].concat()
    }

    /// The text, fit to follow an operator.
    pub fn operand(&self) -> String {
        bracketed(&self.text())
    }

    pub fn relation(&self) -> &'static str {
        if self.rounded { "≈" } else { "=" }
    }

    /// `re` and `im` carry their own minus signs; `im` has no `i` yet.
    fn complex(re: String, im: &str, rounded: bool) -> Self {
        let (sign, size) = im.strip_prefix('−').map_or(("+", im), |size| ("−", size));
        let im = match size {
            "0" => {
                return Self {
                    rounded,
                    ..Self::exactly(re)
                };
            }
            "1" => "i".to_owned(),
            _ if size.ends_with("√2") && !size.contains(['+', '−']) => format!("{size}·i"),
            _ if size.starts_with('(') => format!("{size}i"),
            _ => format!("{}i", bracketed(size)),
        };
        match re.as_str() {
            "0" => Self {
                rounded,
                ..Self::exactly(format!("{}{im}", sign.trim_start_matches('+')))
            },
            _ => Self {
                head: re,
                tail: format!("{sign}{im}"),
                rounded,
            },
        }
    }
}

/// Exact values and residues have one form each; floats are written as `format` says.
pub(crate) fn write(value: &Value, format: Format) -> Written {
    match &value.0 {
        Number::Residue(residue) => Written::exactly(residue.to_string()),
        Number::Exact(surd) => exact(surd),
        Number::Float(float) if format == Format::Polar => polar(*float),
        Number::Float(float) => decimal(*float),
    }
}

pub(crate) fn decimal(Float { z, error }: Float) -> Written {
    let with_limit = |limit| {
        let [(re, re_rounded), (im, im_rounded)] = [z.re, z.im].map(|x| real(x, error, limit));
        Written::complex(re, &im, re_rounded || im_rounded)
    };
    Some(with_limit(1e18))
        .filter(|full| full.head.chars().chain(full.tail.chars()).count() <= WIDEST - 2)
        .unwrap_or_else(|| with_limit(1e6))
}

fn polar(Float { z, error }: Float) -> Written {
    let (head, rounded) = real(z.norm(), 2.0 * error, 1e12);
    if head == "0" {
        return Written {
            rounded,
            ..Written::exactly(head)
        };
    }
    let slack = (2.0 * error / z.norm() + 1e-15).to_degrees();
    let degrees = Some(z.arg().to_degrees())
        .filter(|angle| *angle > slack - 180.0)
        .unwrap_or(180.0);
    let tenths = (degrees * 10.0).round() / 10.0 + 0.0;
    let tail = format!("∠{tenths}°").replace('-', "−");
    Written {
        head,
        tail,
        rounded: rounded || (tenths - degrees).abs() > slack,
    }
}

/// A real number known to within `error`, and whether the text is rounded. From `limit` up it
/// takes a power of ten.
fn real(x: f64, error: f64, limit: f64) -> (String, bool) {
    let size = x.abs();
    if size <= error && size < 0.005 {
        return ("0".into(), error > 1e-3);
    }
    let (text, rounded) = if (1e-4..limit).contains(&size) {
        // A short decimal is taken as the true value only where noise could not reach the next.
        let is_exact_to = |&places: &usize| {
            let scale = 10f64.powi(places as i32);
            error * scale < 1e-3 && ((size * scale).round() / scale - size).abs() <= error
        };
        let usual = || {
            if size >= 1e6 {
                0
            } else {
                (1.0 - size.log10().floor()).max(2.0) as usize
            }
        };
        let exact = (0..=4).find(is_exact_to);
        (fixed(size, exact.unwrap_or_else(usual)), exact.is_none())
    } else {
        let text = format!("{size:.2e}");
        let rounded = size > 1.0
            || !text
                .parse::<f64>()
                .is_ok_and(|read| (read - size).abs() <= error);
        let (digits, power) = text.split_once('e').unwrap_or((&text, "0"));
        (
            format!(
                "{}e{power}",
                digits.trim_end_matches('0').trim_end_matches('.')
            ),
            rounded,
        )
    };
    (if x < 0.0 { format!("−{text}") } else { text }, rounded)
}

/// `format!("{size:.places$}")`, several times faster: a frame writes hundreds of these.
fn fixed(size: f64, places: usize) -> String {
    let mut text = itoa::Buffer::new()
        .format((size * 10f64.powi(places as i32)).round() as u64)
        .to_owned();
    if places > 0 {
        (text.len()..=places).for_each(|_| text.insert(0, '0'));
        text.insert(text.len() - places, '.');
    }
    text
}

/// Every digit that the `f64` holds, for showing the noise itself.
pub(crate) fn raw(value: &Value) -> String {
    let z = value.to_complex();
    let digits = |x: f64| match x.abs() {
        0.0 => "0".to_owned(),
        1e18.. => format!("{:e}", x.abs()),
        1.0.. if x.fract() == 0.0 => format!("{:.0}", x.abs()),
        1.0.. => x.abs().to_string(),
        size => Some(format!("{size:.17}").trim_end_matches('0').to_owned())
            .filter(|text| text != "0.")
            .unwrap_or_else(|| format!("{size:.0e}")),
    };
    let re = format!("{}{}", if z.re < 0.0 { "−" } else { "" }, digits(z.re));
    if z.im == 0.0 {
        re
    } else {
        format!(
            "{re} {} {}i",
            if z.im < 0.0 { '−' } else { '+' },
            digits(z.im)
        )
    }
}

fn exact(surd: &Surd) -> Written {
    let ([p, q], [r, s]) = (&*surd.plain.parts(), &*surd.root_two.parts());
    // Both parts of a negative bracket change sign: −(3+3√2)i.
    let im = if *q < RBig::ZERO && !s.is_zero() {
        format!("−({})", with_root_two(&-q, &-s))
    } else {
        with_root_two(q, s)
    };
    Written::complex(with_root_two(p, r), &im, false)
}

/// p + r·√2, as in `1−√2` or `3√2/2`.
fn with_root_two(p: &RBig, r: &RBig) -> String {
    let plain = p.to_string().replace('-', "−");
    if r.is_zero() {
        return plain;
    }
    let (top, bottom) = r.clone().abs().into_parts();
    let top = if top.is_one() {
        String::new()
    } else {
        top.to_string()
    };
    let bottom = if bottom.is_one() {
        String::new()
    } else {
        format!("/{bottom}")
    };
    match (p.is_zero(), *r < RBig::ZERO) {
        (true, false) => format!("{top}√2{bottom}"),
        (true, true) => format!("−{top}√2{bottom}"),
        (false, negative) => format!("{plain}{}{top}√2{bottom}", if negative { '−' } else { '+' }),
    }
}

#[cfg(test)]
mod tests {
    use num_complex::Complex64;

    use super::*;

    fn float(re: f64, im: f64, error: f64) -> Float {
        Float {
            z: Complex64::new(re, im),
            error,
        }
    }

    #[test]
    fn decimals_drop_noise_and_keep_small_true_values() {
        let cases = [
            (float(-1.2e-16, 0.0, 1e-15), "= 0"),
            (float(3.0000000000000004, -2e-16, 1e-15), "= 3"),
            (float(0.0, -1.0, 1e-16), "= −i"),
            (float(0.125, 3.0, 1e-16), "= 0.125+3i"),
            (float(-0.4142, 7.2426, 1e-15), "= −0.4142+7.2426i"),
            (float(-0.41421356, 7.24264069, 1e-15), "≈ −0.41+7.24i"),
            (float(-0.00123456, 0.0, 1e-18), "≈ −0.0012"),
            (float(3.000001, 0.0, 1e-15), "≈ 3.00"),
            (float(2e-20, 0.0, 1e-35), "= 2e-20"),
            (float(98696043785340224.0, 0.0, 60.0), "≈ 98696043785340224"),
        ];
        for (value, expected) in cases {
            let written = decimal(value);
            assert_eq!(
                format!("{} {}", written.relation(), written.text()),
                expected
            );
        }
    }

    #[test]
    fn polar_angles_ignore_noise() {
        assert_eq!(polar(float(-2.0, -1e-16, 1e-15)).text(), "2∠180°");
        assert_eq!(polar(float(2.0, -1e-16, 1e-15)).text(), "2∠0°");
        assert_eq!(polar(float(1.0, -1.0, 1e-15)).text(), "1.41∠−45°");
    }
}
