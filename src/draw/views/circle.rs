//! The running call's points, beside the half as many that they square to.

use crate::draw::blocks::wheel::{MOST_ROWS, draw_row};
use crate::draw::canvas::Canvas;
use crate::explain::scene::Scene;
use crate::explain::working::{squaring, wheel};
use crate::notation::text::{FAINT, Line, PLAIN};

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene) {
    let rows = canvas.rows.min(MOST_ROWS + 2);
    let (path, canvas) = (
        scene.path(),
        &mut canvas.band((canvas.rows - rows) / 2, rows, 0),
    );
    let mut wheels = vec![wheel(scene, path)];
    wheels.extend((scene.size(path) > 1).then(|| wheel(scene, path.halves()[0])));
    let sentence = Line::of(
        squaring(scene),
        if scene.pair().is_some() { PLAIN } else { FAINT },
    );
    // Without a row of their own, the captions go into the top corners.
    for (k, wheel) in wheels
        .iter_mut()
        .enumerate()
        .filter(|_| canvas.rows < 13)
        .collect::<Vec<_>>()
    {
        let caption = std::mem::take(&mut wheel.caption);
        let rows = canvas.part(0, 0, 12, 0).wrap(&caption);
        for (y, row) in rows.iter().enumerate().filter(|_| rows.len() <= 2) {
            if k == 0 {
                canvas.line(0, y, row)
            } else {
                canvas.right(y, row)
            };
        }
    }
    draw_row(&mut canvas.band(0, canvas.rows - 1, 0), &wheels);
    canvas.centred(canvas.rows - 1, &sentence);
}
