//! The race as a table, for when there is no terminal.

use std::io::{self, Write};

use crate::math::rivals::Rival;
use crate::notation::ascii::Charset;
use crate::notation::grouped;
use crate::race::{self, Heat, Measure};

/// Writes each heat as it finishes.
pub(crate) fn write(
    out: &mut dyn Write,
    running: impl Iterator<Item = Heat>,
    charset: Charset,
) -> io::Result<()> {
    let mut row = |first: &str, cell: &dyn Fn(Measure, Rival) -> String| {
        let cells =
            [(Measure::Time, 12), (Measure::Multiplications, 15)].map(|(measure, width)| {
                Rival::ALL
                    .map(|method| format!("{:>width$}", cell(measure, method)))
                    .concat()
            });
        writeln!(
            out,
            "{}",
            charset.spell(&format!("{first:>7}{}", cells.concat()))
        )
        .and_then(|()| out.flush())
    };
    row("", &|measure, _| {
        if measure == Measure::Time {
            "time"
        } else {
            "multiplies"
        }
        .into()
    })?;
    row("terms", &|_, method| race::name(method).into())?;
    let mut heats = Vec::new();
    for heat in running {
        row(
            &grouped(heat.terms),
            &|measure, method| match (measure, measure.of(&heat, method)) {
                (_, None) => "-".into(),
                (Measure::Time, Some(seconds)) => race::duration(seconds),
                (Measure::Multiplications, Some(count)) => grouped(count),
            },
        )?;
        heats.push(heat);
    }
    row("slope", &|measure, method| {
        measure
            .slope(&heats, method)
            .map_or("-".into(), |slope| format!("{slope:.2}"))
    })?;
    row("theory", &|_, method| race::theory(method))?;
    writeln!(out)?;
    for method in [Rival::Karatsuba, Rival::Fft] {
        let wins = Some(Measure::Time.overtakes(&heats, method)).filter(|wins| !wins.is_empty());
        wins.map_or(Ok(()), |wins| {
            writeln!(out, "In time, {} beats {wins} terms.", race::name(method))
        })?;
    }
    writeln!(out, "{}", charset.spell(&race::comparison(&heats)))
}
