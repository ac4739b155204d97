//! A looping GIF. Each frame holds only the cells that changed; the rest is transparent.

use std::io::{self, Write};
use std::time::Duration;

use gif::{DisposalMethod, Encoder, Repeat};
use ratatui::buffer::Buffer;

use super::raster::{Raster, UNCHANGED};
use super::{Film, Frame};

pub(super) fn write(
    out: &mut dyn Write,
    film: &Film,
    frames: &mut dyn Iterator<Item = io::Result<Frame>>,
) -> io::Result<()> {
    let mut raster = Raster::new(film.theme, film.scale)?;
    let ([width, height], columns) = (raster.cell(), usize::from(film.columns));
    let mut encoder = Encoder::new(
        out,
        film.columns * width as u16,
        film.rows * height as u16,
        &raster.colours(),
    )
    .map_err(io::Error::other)?;
    encoder
        .set_repeat(Repeat::Infinite)
        .map_err(io::Error::other)?;
    let (mut shown, mut clock): (Option<Buffer>, _) = (None, Duration::ZERO);
    for frame in frames {
        let Frame {
            screen, duration, ..
        } = frame?;
        let is_new = |&k: &usize| {
            shown
                .as_ref()
                .is_none_or(|shown| shown.content[k] != screen.content[k])
        };
        let changed: Vec<_> = (0..screen.content.len())
            .filter(is_new)
            .map(|k| (k % columns, k / columns))
            .collect();
        let bounds = |of: fn(&(usize, usize)) -> usize| {
            (
                changed.iter().map(of).min().unwrap_or(0),
                changed.iter().map(of).max().unwrap_or(0) + 1,
            )
        };
        let ((left, right), (top, bottom)) = (bounds(|cell| cell.0), bounds(|cell| cell.1));
        let (stride, rows) = ((right - left) * width, (bottom - top) * height);
        let mut image = vec![UNCHANGED; stride * rows];
        for row in changed.chunk_by(|a, b| a.1 == b.1) {
            // Blanks between changes are painted too: long runs of one index compress best.
            let (y, between) = (row[0].1, row[0].0..=row[row.len() - 1].0);
            for x in between.filter(|&x| {
                is_new(&(y * columns + x)) || screen.content[y * columns + x].symbol() == " "
            }) {
                raster.paint(
                    &screen.content[y * columns + x],
                    &mut image,
                    stride,
                    (x - left, y - top),
                );
            }
        }
        // Delays are in hundredths of a second; taking them from the clock keeps rounding from adding up.
        let delay = (clock + duration).as_millis() / 10 - clock.as_millis() / 10;
        let part = gif::Frame {
            left: (left * width) as u16,
            top: (top * height) as u16,
            delay: u16::try_from(delay).unwrap_or(u16::MAX),
            dispose: DisposalMethod::Keep,
            ..gif::Frame::from_indexed_pixels(stride as u16, rows as u16, image, Some(UNCHANGED))
        };
        encoder.write_frame(&part).map_err(io::Error::other)?;
        (shown, clock) = (Some(screen), clock + duration);
    }
    encoder.into_inner().map(drop).map_err(io::Error::other)
}
