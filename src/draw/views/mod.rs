//! Four pictures of the same step. Each reads only the `Scene`, so they share hues and highlights.

mod circle;
mod matrix;
mod network;
mod tree;
mod tree_layout;

use crate::app::viewer::View;
use crate::draw::canvas::Canvas;
use crate::explain::scene::Scene;

pub(super) fn draw(canvas: &mut Canvas, scene: &Scene, view: View) {
    match view {
        View::Tree => tree::draw(canvas, scene),
        View::Network => network::draw(canvas, scene),
        View::Circle => circle::draw(canvas, scene),
        View::Matrix => matrix::draw(canvas, scene),
    }
}
