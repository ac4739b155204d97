//! Markdown with tables. Formulas stay Unicode text, which reads well rendered or not.

use std::io::{self, Write};

use super::Part;
use crate::notation::ascii::Charset;

pub(super) fn write(out: &mut dyn Write, parts: &[Part], charset: Charset) -> io::Result<()> {
    let plain = |text: &str| charset.spell(text).replace('$', "").replace('*', "\\*");
    for (k, part) in parts.iter().enumerate() {
        if k > 0 {
            writeln!(out)?;
        }
        match part {
            Part::Heading(level, text) => writeln!(out, "{} {}", "#".repeat(*level), plain(text))?,
            Part::Paragraph(text) => writeln!(out, "{}", plain(text))?,
            Part::Table(rows) => {
                let rows: Vec<Vec<_>> = rows
                    .iter()
                    .map(|row| row.iter().map(|cell| plain(cell)).collect())
                    .collect();
                let widths: Vec<_> = (0..rows[0].len())
                    .map(|k| {
                        rows.iter()
                            .map(|row| row[k].chars().count())
                            .fold(3, usize::max)
                    })
                    .collect();
                let rule: Vec<_> = widths.iter().map(|&width| "-".repeat(width)).collect();
                for row in rows[..1].iter().chain([&rule]).chain(&rows[1..]) {
                    let cells: Vec<_> = row
                        .iter()
                        .zip(&widths)
                        .map(|(cell, &width)| format!("{cell:width$}"))
                        .collect();
                    writeln!(out, "| {} |", cells.join(" | "))?;
                }
            }
            Part::Room(lines) => writeln!(out, "{}", vec!["&nbsp;"; lines / 2].join("\n\n"))?,
            Part::NewPage => writeln!(out, "---")?,
        }
    }
    Ok(())
}
