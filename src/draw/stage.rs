//! A step's picture: its own figure, or a view with the operation under it.

use super::{blocks, panel, views};
use crate::app::viewer::View;
use crate::draw::canvas::Canvas;
use crate::explain::scene::Scene;
use crate::figure::pictures::Picture;

pub(super) fn draw(
    canvas: &mut Canvas,
    scene: &Scene,
    own: Option<Picture>,
    view: View,
    scrolled_to: Option<usize>,
) {
    if let Some(picture) = own {
        return blocks::draw(
            &mut canvas.band(0, canvas.rows, 2),
            &picture.blocks,
            scrolled_to,
        );
    }
    let in_transform = scene.op().path().is_some();
    let view_rows = canvas.rows - if in_transform { panel::ROWS } else { 0 };
    views::draw(&mut canvas.band(0, view_rows, 1), scene, view);
    if in_transform {
        panel::draw(&mut canvas.band(view_rows, panel::ROWS, 0), scene, view);
    }
}
