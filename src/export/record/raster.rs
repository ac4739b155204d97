//! Cells to pixels, with the embedded font. Each distinct glyph is drawn once.

use std::collections::HashMap;
use std::io;

use ab_glyph::{Font, FontRef, point};
use ratatui::buffer::Cell;

use super::palette::{Glyph, Palette};
use super::shapes::{BASELINE, CELL, FONT_SIZE, Shape, UNDERLINE, shapes};
use crate::app::Theme;

/// The shades of each ink, from the faintest to the full one. Few shades keep a GIF small.
const SHADES: usize = 4;
/// Index 0 is the paper. The one after the shades stands for "as in the frame before".
pub(super) const UNCHANGED: u8 = 1 + 7 * SHADES as u8;

pub(super) struct Raster {
    palette: Palette,
    /// Regular and bold.
    fonts: [FontRef<'static>; 2],
    scale: usize,
    tiles: HashMap<Glyph, Vec<u8>>,
}

impl Raster {
    pub fn new(theme: Theme, scale: usize) -> io::Result<Self> {
        let font = |bytes| FontRef::try_from_slice(bytes).map_err(io::Error::other);
        let fonts = [
            font(dejavu::sans_mono::regular())?,
            font(dejavu::sans_mono::bold())?,
        ];
        Ok(Self {
            palette: Palette::new(theme),
            fonts,
            scale,
            tiles: HashMap::new(),
        })
    }

    /// A cell's width and height in pixels.
    pub fn cell(&self) -> [usize; 2] {
        CELL.map(|side| side * self.scale)
    }

    /// Red, green and blue for each index.
    pub fn colours(&self) -> Vec<u8> {
        let Palette { inks, paper, .. } = self.palette;
        let shade = |ink: [u8; 3], level: usize| {
            [0, 1, 2].map(|k| {
                ((usize::from(ink[k]) * level + usize::from(paper[k]) * (SHADES - level)) / SHADES)
                    as u8
            })
        };
        let shades = inks
            .into_iter()
            .flat_map(|ink| (1..=SHADES).map(move |level| shade(ink, level)));
        [paper]
            .into_iter()
            .chain(shades)
            .chain([paper])
            .flatten()
            .collect()
    }

    pub fn can_draw(&self, c: char) -> bool {
        shapes(c).is_some() || self.fonts.iter().all(|font| font.glyph_id(c).0 != 0)
    }

    /// Paints a cell into an image that is `stride` pixels wide, at a place counted in cells.
    pub fn paint(&mut self, cell: &Cell, image: &mut [u8], stride: usize, (x, y): (usize, usize)) {
        let (glyph, [width, height]) = (self.palette.glyph(cell), self.cell());
        if !self.tiles.contains_key(&glyph) {
            self.tiles.insert(glyph, self.tile(glyph));
        }
        for (row, pixels) in self.tiles[&glyph].chunks(width).enumerate() {
            image[(y * height + row) * stride + x * width..][..width].copy_from_slice(pixels);
        }
    }

    fn tile(&self, glyph: Glyph) -> Vec<u8> {
        let [width, height] = self.cell();
        let character = if self.can_draw(glyph.character) {
            glyph.character
        } else {
            '�'
        };
        let mut cover = vec![0.0f32; width * height];
        let strokes = shapes(character).unwrap_or_else(|| {
            self.letter(character, glyph.bold, &mut cover);
            Vec::new()
        });
        for shape in strokes
            .into_iter()
            .chain(glyph.underlined.then_some(UNDERLINE))
        {
            for (k, pixel) in cover.iter_mut().enumerate() {
                *pixel = pixel.max(self.coverage(shape, k % width, k / width, glyph.bold));
            }
        }
        let index = |cover: f32| match ((if glyph.reversed { 1.0 - cover } else { cover })
            * SHADES as f32)
            .round() as usize
        {
            0 => 0,
            level => (glyph.ink * SHADES + level.min(SHADES)) as u8,
        };
        cover.into_iter().map(index).collect()
    }

    fn letter(&self, c: char, bold: bool, cover: &mut [f32]) {
        let (font, [width, height]) = (&self.fonts[usize::from(bold)], self.cell());
        // ab_glyph's scale is the height of a line, not of an em.
        let size = FONT_SIZE * self.scale as f32 * font.height_unscaled()
            / font.units_per_em().unwrap_or(1.0);
        let placed = font
            .glyph_id(c)
            .with_scale_and_position(size, point(0.0, (BASELINE * self.scale) as f32));
        let Some(outline) = font.outline_glyph(placed) else {
            return;
        };
        let corner = outline.px_bounds().min;
        outline.draw(|x, y, coverage| {
            let (x, y) = (corner.x + x as f32, corner.y + y as f32);
            if (0.0..width as f32).contains(&x) && (0.0..height as f32).contains(&y) {
                cover[y as usize * width + x as usize] = coverage.min(1.0);
            }
        });
    }

    fn coverage(&self, shape: Shape, x: usize, y: usize, bold: bool) -> f32 {
        match shape {
            Shape::Box([left, top, width, height]) => f32::from(
                (left..left + width).contains(&(x / self.scale))
                    && (top..top + height).contains(&(y / self.scale)),
            ),
            Shape::Diagonal { rising } => {
                let [width, height] = self.cell().map(|side| side as f32);
                let (x, y) = (x as f32 + 0.5, y as f32 + 0.5);
                let distance = ((if rising { width - x } else { x }) * height - y * width).abs()
                    / width.hypot(height);
                (self.scale as f32 * if bold { 1.0 } else { 0.55 } + 0.5 - distance).clamp(0.0, 1.0)
            }
        }
    }
}
