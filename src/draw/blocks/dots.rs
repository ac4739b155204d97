//! Thin curves, drawn in braille dots: two across and four down in each cell.

use std::ops::Range;

use crate::draw::canvas::Canvas;
use crate::notation::ascii::Charset;
use crate::notation::text::{PLAIN, Tone};

pub(in crate::draw) struct Dots {
    columns: usize,
    rows: usize,
    across: Range<f64>,
    up: Range<f64>,
    cells: Vec<(u8, Tone)>,
}

impl Dots {
    /// The ends of the ranges lie in the middles of the outermost cells.
    pub fn new(columns: usize, rows: usize, across: Range<f64>, up: Range<f64>) -> Self {
        Self {
            columns,
            rows,
            across,
            up,
            cells: vec![(0, PLAIN); columns * rows],
        }
    }

    /// A point's place, in cells from the top left corner.
    fn place(&self, x: f64, y: f64) -> (f64, f64) {
        let part =
            |value: f64, range: &Range<f64>| (value - range.start) / (range.end - range.start);
        (
            0.5 + part(x, &self.across) * (self.columns as f64 - 1.0),
            0.5 + (1.0 - part(y, &self.up)) * (self.rows as f64 - 1.0),
        )
    }

    /// The nearest cell to a point.
    pub fn cell(&self, x: f64, y: f64) -> (usize, usize) {
        let (column, row) = self.place(x, y);
        (
            (column as usize).min(self.columns.saturating_sub(1)),
            (row as usize).min(self.rows.saturating_sub(1)),
        )
    }

    pub fn segment(&mut self, from: (f64, f64), to: (f64, f64), tone: Tone) {
        let (from, to) = (self.place(from.0, from.1), self.place(to.0, to.1));
        let steps = (2.0 * (to.0 - from.0).abs())
            .max(4.0 * (to.1 - from.1).abs())
            .ceil()
            .clamp(1.0, 500.0) as usize;
        for part in (0..=steps).map(|step| step as f64 / steps as f64) {
            let (x, y) = (
                from.0 + part * (to.0 - from.0),
                from.1 + part * (to.1 - from.1),
            );
            if (0.0..self.columns as f64).contains(&x) && (0.0..self.rows as f64).contains(&y) {
                let bit = [[0, 1, 2, 6], [3, 4, 5, 7]][(x.fract() * 2.0) as usize]
                    [(y.fract() * 4.0) as usize];
                let cell = &mut self.cells[y as usize * self.columns + x as usize];
                *cell = (cell.0 | 1 << bit, tone);
            }
        }
    }

    /// Fills the blank cells that a curve passes through.
    pub fn paint(&self, canvas: &mut Canvas) {
        for (k, &(bits, tone)) in self
            .cells
            .iter()
            .enumerate()
            .filter(|(_, cell)| cell.0 != 0)
        {
            let glyph = match canvas.charset() {
                Charset::Unicode => char::from_u32(0x2800 + u32::from(bits)).unwrap_or('.'),
                Charset::Ascii if bits & 0b1110_0100 == 0 => '\'',
                Charset::Ascii if bits & 0b0001_1011 == 0 => '.',
                Charset::Ascii => ':',
            };
            let (x, y) = (k % self.columns, k / self.columns);
            if canvas.is_free(x, y, 1) {
                canvas.put(x, y, glyph.encode_utf8(&mut [0; 4]), tone);
            }
        }
    }
}
