//! The Python program of `chapters/fft.py`, piece by piece, and what it makes of the student's numbers.

use super::{list, padded};
use crate::error::Error;
use crate::explain::working::listed;
use crate::lesson::call::Call;
use crate::lesson::page::{Figure, Listing};
use crate::lesson::subject::{Milestone, SMALL_POINTS, Subject};
use crate::math::{Coefficient, Polynomial};
use crate::notation::{bracketed, number};

const SOURCE: &str = include_str!("../chapters/fft.py");
/// Begins the comment that names the lines after it. Students never see it.
const PIECE: &str = "# piece: ";
const FUNCTIONS: [(&str, &str); 2] = [("fft", "def fft("), ("multiply", "def multiply(")];

/// The figure, if the call names one of this file's.
pub(super) fn named(call: &mut Call, subject: &Subject) -> Result<Option<Figure>, Error> {
    let listing = match call.name {
        "code-base-case" => up_to("base-case", base_case(subject))?,
        "code-halves" => up_to("halves", halves(subject))?,
        "code-butterflies" => {
            let k = call.number("k", 0..=SMALL_POINTS / 2 - 1)?;
            up_to("butterflies", butterflies(subject, k))?
        }
        "code-points" => up_to("points", points(subject))?,
        "code-values" => {
            let k = call.number("k", 0..=subject.product_points() - 1)?;
            up_to("values", values(subject, k))?
        }
        "code-way-back" => up_to("way-back", way_back(subject))?,
        "program" => program(subject, call.word("show", &FUNCTIONS)?),
        _ => return Ok(None),
    };
    Ok(Some(Figure::Listing(listing)))
}

/// The program to the end of one piece, which is new.
fn up_to(piece: &str, results: Vec<String>) -> Result<Listing, Error> {
    let mut lines = Vec::new();
    let mut first_new = None;
    for line in SOURCE.lines() {
        match line.trim().strip_prefix(PIECE) {
            Some(_) if first_new.is_some() => break,
            Some(name) if name == piece => first_new = Some(lines.len()),
            Some(_) => {}
            None => lines.push(line.to_owned()),
        }
    }
    let Some(first_new) = first_new else {
        return Err(Error::new(
            format!("fft.py has no piece `{piece}`"),
            format!("write `{PIECE}{piece}` above its lines"),
        ));
    };
    while lines.last().is_some_and(String::is_empty) {
        lines.pop();
    }
    let function = lines.iter().rposition(|line| line.starts_with("def "));
    Ok(Listing {
        essential: function.unwrap_or(0).min(first_new)..lines.len(),
        first_new: Some(first_new),
        lines,
        results,
    })
}

/// The whole file, with a line that runs it. A small screen shows the part with the `heading` of one function.
fn program(subject: &Subject, heading: &str) -> Listing {
    let is_shown = |line: &&str| !line.trim().starts_with(PIECE);
    let mut lines: Vec<String> = SOURCE.lines().filter(is_shown).map(String::from).collect();
    let a = python_list(&subject.a);
    let b = python_list(&subject.b);
    lines.extend([String::new(), String::new()]);
    lines.push(format!("print(multiply({a}, {b}))"));

    let last_function = lines.iter().rposition(|line| line.starts_with("def "));
    let last_function = last_function.unwrap_or(0);
    let essential = if lines[last_function].starts_with(heading) {
        last_function..lines.len()
    } else {
        let last_filled = lines[..last_function]
            .iter()
            .rposition(|line| !line.is_empty());
        0..last_filled.map_or(0, |last| last + 1)
    };
    Listing {
        lines,
        essential,
        first_new: None,
        results: vec![format!("It prints {}.", python_list(&subject.c))],
    }
}

fn python_list(polynomial: &Polynomial) -> String {
    list(polynomial.coefficients()).replace('−', "-")
}

fn base_case(subject: &Subject) -> Vec<String> {
    let constant = list(&[subject.a.coefficient(0)]);
    vec![format!(
        "With your first coefficient alone, fft({constant}) gives {constant}."
    )]
}

fn halves(subject: &Subject) -> Vec<String> {
    let scene = subject.small_scene(subject.small_step(Milestone::End));
    let a = padded(&subject.a, SMALL_POINTS);
    let mut results = vec![format!("With a = {}:", list(&a))];
    for (first, name) in ["even", "odd"].into_iter().enumerate() {
        let half: Vec<_> = a.iter().skip(first).step_by(2).cloned().collect();
        let values = listed(&scene, scene.top().halves()[first].values().to_vec());
        results.push(format!("{name} = fft({}) = [{values}]", list(&half)));
    }
    results
}

fn butterflies(subject: &Subject, k: usize) -> Vec<String> {
    let scene = subject.small_scene(subject.small_step(Milestone::End));
    let top = scene.top();
    let butterfly = top.butterfly(k);
    let twiddle = scene.write(butterfly.twiddle).operand();
    let odd = scene.write(butterfly.odd).operand();
    let t = scene.write(butterfly.t).text();
    let opposite = k + SMALL_POINTS / 2;
    let sum = scene.write(top.values()[k]).text();
    let difference = scene.write(top.values()[opposite]).text();
    let y = listed(&scene, top.values().to_vec());
    vec![
        format!(
            "At k = {k}, t = {twiddle}·{odd} = {t}, so y[{k}] = {sum} and y[{opposite}] = {difference}."
        ),
        format!("In the end, y = [{y}]."),
    ]
}

fn points(subject: &Subject) -> Vec<String> {
    let a = subject.a.coefficients();
    let b = subject.b.coefficients();
    vec![
        format!("With a = {} and b = {}:", list(a), list(b)),
        format!(
            "terms = {} + {} − 1 = {}, so N = {}.",
            a.len(),
            b.len(),
            subject.c.len(),
            subject.product_points()
        ),
    ]
}

fn values(subject: &Subject, k: usize) -> Vec<String> {
    let points = subject.product_points();
    let row = subject.product_row(k);
    let relation = if row.a_value.contains('.') || row.b_value.contains('.') {
        '≈'
    } else {
        '='
    };
    vec![
        format!("A = fft({})", list(&padded(&subject.a, points))),
        format!("B = fft({})", list(&padded(&subject.b, points))),
        format!(
            "C[{k}] {relation} {}·{} {relation} {}",
            bracketed(&row.a_value),
            bracketed(&row.b_value),
            row.c_value
        ),
    ]
}

fn way_back(subject: &Subject) -> Vec<String> {
    let points = subject.product_points();
    let factor = Coefficient::integer(points as i64);
    let unscaled: Vec<_> = padded(&subject.c, points)
        .iter()
        .map(|c| c * &factor)
        .collect();
    vec![
        format!("c ≈ {}", list(&unscaled)),
        format!(
            "Divided by {}: {}",
            number(&factor),
            list(subject.c.coefficients())
        ),
    ]
}
