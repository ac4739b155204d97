//! One frame as a PDF page's drawing: letters as text, and lines as geometry. A pixel at scale 1 is a point.

use std::collections::BTreeMap;

use pdf_writer::types::LineCapStyle;
use pdf_writer::{Content, Str};

use super::palette::{Glyph, Palette, Rgb};
use super::pdf_fonts::{ADVANCE, EM, Fonts};
use super::shapes::{BASELINE, CELL_HEIGHT, CELL_WIDTH, FONT_SIZE, Shape, UNDERLINE, shapes};
use super::{Film, Frame};

const MARGIN: f32 = 24.0;
const WIRE_WIDTH: f32 = 1.2;

pub(super) struct Slide<'a> {
    film: &'a Film,
    palette: &'a Palette,
}

/// Neighbouring cells in one style.
struct Run {
    /// The corner of the first cell, from the screen's top left.
    left: usize,
    top: usize,
    glyphs: Vec<Glyph>,
}

impl<'a> Slide<'a> {
    pub fn new(film: &'a Film, palette: &'a Palette) -> Self {
        Self { film, palette }
    }

    pub fn width(&self) -> f32 {
        (usize::from(self.film.columns) * CELL_WIDTH) as f32 + 2.0 * MARGIN
    }

    pub fn height(&self) -> f32 {
        (usize::from(self.film.rows) * CELL_HEIGHT) as f32 + 2.0 * MARGIN
    }

    pub fn draw(&self, frame: &Frame, fonts: &mut Fonts) -> Vec<u8> {
        let runs = self.runs(frame);
        let mut content = Content::new();
        set_colour(&mut content, self.palette.paper);
        // Past the page's edge, where a viewer would leave a white hairline.
        content
            .rect(-1.0, -1.0, self.width() + 2.0, self.height() + 2.0)
            .fill_nonzero();
        // From here on, y runs down from the screen's corner.
        content.transform([1.0, 0.0, 0.0, -1.0, MARGIN, self.height() - MARGIN]);
        for run in runs.iter().filter(|run| run.style().reversed) {
            set_colour(&mut content, self.palette.inks[run.style().ink]);
            let width = run.glyphs.len() * CELL_WIDTH;
            content
                .rect(
                    run.left as f32,
                    run.top as f32,
                    width as f32,
                    CELL_HEIGHT as f32,
                )
                .fill_nonzero();
        }
        self.draw_lines(&runs, &mut content);
        self.draw_letters(&runs, fonts, &mut content);
        content.finish().into_vec()
    }

    fn runs(&self, frame: &Frame) -> Vec<Run> {
        let mut runs = Vec::new();
        for y in 0..self.film.rows {
            for columns in frame.runs(y) {
                let left = columns.start * CELL_WIDTH;
                let cells = frame.row(y)[columns].iter();
                let glyphs = cells.map(|cell| self.palette.glyph(cell)).collect();
                runs.push(Run {
                    left,
                    top: usize::from(y) * CELL_HEIGHT,
                    glyphs,
                });
            }
        }
        runs
    }

    fn colour(&self, run: &Run) -> Rgb {
        if run.style().reversed {
            self.palette.paper
        } else {
            self.palette.inks[run.style().ink]
        }
    }

    fn draw_lines(&self, runs: &[Run], content: &mut Content) {
        let mut drawings: BTreeMap<Rgb, Drawing> = BTreeMap::new();
        for run in runs {
            let drawing = drawings.entry(self.colour(run)).or_default();
            for (left, glyph) in (run.left..).step_by(CELL_WIDTH).zip(&run.glyphs) {
                let underline = glyph.underlined.then_some(UNDERLINE);
                for shape in shapes(glyph.character)
                    .into_iter()
                    .flatten()
                    .chain(underline)
                {
                    drawing.add(shape, left, run.top);
                }
            }
        }
        content
            .set_line_width(WIRE_WIDTH)
            .set_line_cap(LineCapStyle::RoundCap);
        for (colour, drawing) in drawings {
            set_colour(content, colour);
            drawing.draw(content);
        }
    }

    fn draw_letters(&self, runs: &[Run], fonts: &mut Fonts, content: &mut Content) {
        content.begin_text();
        content.set_char_spacing(CELL_WIDTH as f32 - FONT_SIZE * ADVANCE / EM);
        for run in runs {
            let is_letter =
                |glyph: &Glyph| glyph.character != ' ' && shapes(glyph.character).is_none();
            let (Some(first), Some(last)) = (
                run.glyphs.iter().position(is_letter),
                run.glyphs.iter().rposition(is_letter),
            ) else {
                continue;
            };
            let face = fonts.face(run.style().bold);
            let mut codes = Vec::new();
            for glyph in &run.glyphs[first..=last] {
                codes.extend(face.code(if is_letter(glyph) {
                    glyph.character
                } else {
                    ' '
                }));
            }
            let x = (run.left + first * CELL_WIDTH) as f32;
            let y = (run.top + BASELINE) as f32;
            set_colour(content, self.colour(run));
            content.set_font(face.name, FONT_SIZE);
            content
                .set_text_matrix([1.0, 0.0, 0.0, -1.0, x, y])
                .show(Str(&codes));
        }
        content.end_text();
    }
}

impl Run {
    fn style(&self) -> Glyph {
        self.glyphs[0]
    }
}

/// The shapes of one colour. They are painted together, since a viewer leaves seams between separate ones.
#[derive(Default)]
struct Drawing {
    boxes: Vec<[usize; 4]>,
    wires: Vec<[Point; 2]>,
}

struct Point {
    x: usize,
    y: usize,
}

impl Drawing {
    /// In the cell whose corner is at `x`, `y`.
    fn add(&mut self, shape: Shape, x: usize, y: usize) {
        let right = x + CELL_WIDTH;
        let bottom = y + CELL_HEIGHT;
        match shape {
            Shape::Box {
                left,
                top,
                width,
                height,
            } => self.boxes.push([x + left, y + top, width, height]),
            Shape::Falling => self.wires.push([
                Point { x, y },
                Point {
                    x: right,
                    y: bottom,
                },
            ]),
            Shape::Rising => self
                .wires
                .push([Point { x, y: bottom }, Point { x: right, y }]),
        }
    }

    fn draw(&self, content: &mut Content) {
        for &[left, top, width, height] in &self.boxes {
            content.rect(left as f32, top as f32, width as f32, height as f32);
        }
        if !self.boxes.is_empty() {
            content.fill_nonzero();
        }
        for [from, to] in &self.wires {
            content
                .move_to(from.x as f32, from.y as f32)
                .line_to(to.x as f32, to.y as f32);
        }
        if !self.wires.is_empty() {
            content.stroke();
        }
    }
}

fn set_colour(content: &mut Content, colour: Rgb) {
    let [red, green, blue] = colour.map(|level| f32::from(level) / f32::from(u8::MAX));
    content
        .set_fill_rgb(red, green, blue)
        .set_stroke_rgb(red, green, blue);
}
