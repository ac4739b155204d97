//! One frame, as a PNG or as an SVG.

use std::io::{self, Write};

use super::palette::{Palette, hex};
use super::raster::Raster;
use super::shapes::{BASELINE, CELL, FONT_SIZE, Shape, UNDERLINE, shapes};
use super::{Film, Frame, escaped};

pub(super) const FONTS: &str = "'DejaVu Sans Mono',Menlo,Consolas,'Liberation Mono',monospace";

pub(super) fn png(out: &mut dyn Write, film: &Film, frame: &Frame) -> io::Result<()> {
    let mut raster = Raster::new(film.theme, film.scale)?;
    let columns = usize::from(film.columns);
    let (width, height) = (
        columns * raster.cell()[0],
        usize::from(film.rows) * raster.cell()[1],
    );
    let mut image = vec![0; width * height];
    for (k, cell) in frame.screen.content.iter().enumerate() {
        raster.paint(cell, &mut image, width, (k % columns, k / columns));
    }
    let mut encoder = png::Encoder::new(out, width as u32, height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(raster.colours());
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&image)?;
    Ok(writer.finish()?)
}

/// Each character has its own place, and lines are paths, so no font can shift anything.
pub(super) fn svg(out: &mut dyn Write, film: &Film, frame: &Frame) -> io::Result<()> {
    let (palette, [cell_width, cell_height]) = (Palette::new(film.theme), CELL);
    let (width, height, paper) = (
        usize::from(film.columns) * cell_width,
        usize::from(film.rows) * cell_height,
        hex(palette.paper),
    );
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="{}" viewBox="0 0 {width} {height}" role="img" font-family="{FONTS}" font-size="{FONT_SIZE}">"#,
        width * film.scale,
        height * film.scale
    )?;
    writeln!(
        out,
        "<title>{}</title>\n<desc>{}</desc>",
        escaped(&film.title),
        escaped(&frame.moment.text)
    )?;
    writeln!(
        out,
        r#"<rect width="{width}" height="{height}" fill="{paper}"/>"#
    )?;
    for y in 0..film.rows {
        let (glyphs, top): (Vec<_>, _) = (
            frame
                .row(y)
                .iter()
                .map(|cell| palette.glyph(cell))
                .collect(),
            usize::from(y) * cell_height,
        );
        for run in frame.runs(y) {
            let style = glyphs[run.start];
            let mut colour = hex(palette.inks[style.ink]);
            if style.reversed {
                writeln!(
                    out,
                    r#"<rect x="{}" y="{top}" width="{}" height="{cell_height}" fill="{colour}"/>"#,
                    run.start * cell_width,
                    run.len() * cell_width
                )?;
                colour.clone_from(&paper);
            }
            let strokes = run.clone().flat_map(|x| {
                shapes(glyphs[x].character)
                    .into_iter()
                    .flatten()
                    .chain(style.underlined.then_some(UNDERLINE))
                    .map(move |shape| outline(shape, x * cell_width, top))
            });
            if let Some(path) = Some(strokes.collect::<String>()).filter(|path| !path.is_empty()) {
                writeln!(out, r#"<path fill="{colour}" d="{path}"/>"#)?;
            }
            let letters: Vec<_> = run
                .filter(|&x| glyphs[x].character != ' ' && shapes(glyphs[x].character).is_none())
                .collect();
            // Viewers squeeze runs of spaces, so a phrase ends wherever there is more than one.
            for phrase in letters
                .chunk_by(|&a, &b| b == a + 1 || (b == a + 2 && glyphs[a + 1].character == ' '))
            {
                let cells = phrase[0]..=phrase[phrase.len() - 1];
                let places: Vec<_> = cells
                    .clone()
                    .map(|x| (x * cell_width).to_string())
                    .collect();
                let text: String = cells.map(|x| glyphs[x].character).collect();
                let weight = if style.bold {
                    r#" font-weight="bold""#
                } else {
                    ""
                };
                writeln!(
                    out,
                    r#"<text x="{}" y="{}" fill="{colour}"{weight}>{}</text>"#,
                    places.join(" "),
                    top + BASELINE,
                    escaped(&text)
                )?;
            }
        }
    }
    writeln!(out, "</svg>")
}

fn outline(shape: Shape, x: usize, y: usize) -> String {
    let [width, height] = CELL;
    match shape {
        Shape::Box([left, top, width, height]) => {
            format!("M{} {}h{width}v{height}h-{width}z", x + left, y + top)
        }
        Shape::Diagonal { rising: false } => format!("M{x} {y}m-.6 0h1.2l{width} {height}h-1.2z"),
        Shape::Diagonal { rising: true } => {
            format!("M{} {y}m-.6 0h1.2l-{width} {height}h-1.2z", x + width)
        }
    }
}
