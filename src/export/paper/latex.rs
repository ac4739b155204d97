//! A whole LaTeX document, needing only packages that every installation has.

use std::io::{self, Write};

use super::Part;
use crate::notation::{unlowered, unraised};

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,graphicx,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\renewcommand{\arraystretch}{1.25}
\raggedright
% Shrinks a table only if it is wider than the page.
\newcommand{\fit}[1]{\sbox0{#1}\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}
\begin{document}";

/// A longer table may break across pages.
const SHORT_TABLE: usize = 17;

pub(super) fn write(out: &mut dyn Write, parts: &[Part]) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}")?;
    for part in parts {
        writeln!(out)?;
        match part {
            Part::Heading(level, title) => writeln!(
                out,
                "\\{}section*{{{}}}",
                "sub".repeat(level - 1),
                text(title)
            )?,
            // TeX reads whole lines into a buffer of fixed size.
            Part::Paragraph(words) if words.len() > 1000 => writeln!(
                out,
                "{}",
                text(words)
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join("\n")
            )?,
            Part::Paragraph(words) => writeln!(out, "{}", text(words))?,
            Part::Table(rows) => table(out, rows)?,
            Part::Room(lines) => {
                writeln!(out, "\\nopagebreak\\rule{{0pt}}{{{lines}\\baselineskip}}")?
            }
            Part::NewPage => writeln!(out, "\\newpage")?,
        }
    }
    writeln!(out, "\n\\end{{document}}")
}

fn table(out: &mut dyn Write, rows: &[Vec<String>]) -> io::Result<()> {
    let (columns, short) = ("l".repeat(rows[0].len()), rows.len() <= SHORT_TABLE);
    let (begin, end) = if short {
        (r"\fit{\begin{tabular}", r"\end{tabular}}")
    } else {
        (r"{\footnotesize\begin{longtable}[l]", r"\end{longtable}}")
    };
    writeln!(out, "{begin}{{{columns}}}\n\\hline")?;
    for (k, row) in rows.iter().enumerate() {
        let after = if k > 0 {
            ""
        } else if short {
            r" \hline"
        } else {
            r" \hline\endhead"
        };
        writeln!(
            out,
            "{} \\\\{after}",
            row.iter()
                .map(|cell| text(cell))
                .collect::<Vec<_>>()
                .join(" & ")
        )?;
    }
    writeln!(out, "\\hline\n{end}")
}

/// Words and formulas. A word with a symbol in it is a formula too.
fn text(source: &str) -> String {
    let word = |word: &str| match word {
        _ if !word.is_ascii() => format!("${}$", formula(word)),
        _ => word.replace("--", "-{}-").replace('`', ""),
    };
    let pieces = source.split('$').enumerate();
    pieces
        .map(|(k, piece)| {
            if k % 2 == 1 {
                format!("${}$", formula(piece))
            } else {
                piece.split(' ').map(word).collect::<Vec<_>>().join(" ")
            }
        })
        .collect()
}

/// The screen's notation as LaTeX mathematics.
pub(crate) fn formula(source: &str) -> String {
    let source = source
        .replace("√2", r"\sqrt{2}")
        .replace(" mod ", r" \bmod ")
        .replace("FFT", r"\mathrm{FFT}");
    let source = match source
        .split_once("e^(")
        .and_then(|(before, rest)| Some((before, rest.split_once(')')?)))
    {
        Some((before, (exponent, after))) => format!("{before}e^{{{exponent}}}{after}"),
        None => source,
    };
    let (mut latex, mut script) = (String::new(), None);
    for c in source.chars() {
        let (kind, plain) = unraised(c)
            .map(|c| (Some('^'), c))
            .or(unlowered(c).map(|c| (Some('_'), c)))
            .unwrap_or((None, c));
        if kind != script {
            latex.extend(
                script
                    .map(|_| '}')
                    .into_iter()
                    .chain(kind.into_iter().flat_map(|kind| [kind, '{'])),
            );
            script = kind;
        }
        match symbol(plain) {
            Some(command) => latex += command,
            None => latex.push(plain),
        }
    }
    latex.extend(script.map(|_| '}'));
    latex
}

fn symbol(c: char) -> Option<&'static str> {
    Some(match c {
        '−' => "-",
        'ω' => r"{\omega}",
        'π' => r"{\pi}",
        '·' => r"\cdot ",
        '×' => r"\times ",
        '≈' => r"\approx ",
        '∠' => r"\angle{}",
        '°' => r"{}^\circ{}",
        '…' => r"\dots{}",
        'Ĉ' => r"\hat{C}",
        'ĉ' => r"\hat{c}",
        'Â' => r"\hat{A}",
        'â' => r"\hat{a}",
        ',' => r",\allowbreak ",
        _ => return None,
    })
}
