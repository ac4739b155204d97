//! How the options' values are read.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::draw::MIN_COLUMNS;
use crate::draw::MIN_ROWS;
use crate::input;
use crate::math::Modulus;
use crate::notation::numbers::Format;
use crate::practice::Level;

/// One of some named values.
pub(super) fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl Into<Vec<(&'static str, T)>>,
) -> impl TypedValueParser<Value = T> {
    let choices = choices.into();
    PossibleValuesParser::new(choices.iter().map(|(name, _)| *name)).try_map(move |chosen| {
        choices
            .iter()
            .find(|(name, _)| *name == chosen)
            .map(|(_, value)| *value)
            .ok_or("unknown value")
    })
}

pub(super) fn formats() -> impl TypedValueParser<Value = Format> {
    one_of([
        ("decimal", Format::Decimal),
        ("exact", Format::Exact),
        ("polar", Format::Polar),
    ])
}

pub(super) fn levels() -> impl TypedValueParser<Value = Level> {
    one_of(
        ["butterfly", "transform", "product", "eight", "mod17"]
            .into_iter()
            .zip(Level::ALL)
            .collect::<Vec<_>>(),
    )
}

pub(super) fn modulus(text: &str) -> Result<Modulus, String> {
    input::modulus(text).map_err(|error| error.remedy().to_owned())
}

pub(super) fn screen(text: &str) -> Result<(u16, u16), String> {
    const MOST: (usize, usize) = (240, 80);
    let size = text
        .split_once(['x', 'X', '×'])
        .and_then(|(columns, rows)| {
            columns
                .parse::<usize>()
                .ok()
                .zip(rows.parse::<usize>().ok())
        });
    let fitting = size.filter(|(columns, rows)| {
        (MIN_COLUMNS..=MOST.0).contains(columns) && (MIN_ROWS..=MOST.1).contains(rows)
    });
    fitting
        .map(|(columns, rows)| (columns as u16, rows as u16))
        .ok_or_else(|| {
            format!(
                "give columns x rows, from {MIN_COLUMNS}x{MIN_ROWS} to {}x{}",
                MOST.0, MOST.1
            )
        })
}

pub(super) fn speed(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|speed| (0.1..=100.0).contains(speed))
        .ok_or("give a factor from 0.1 to 100")
}
