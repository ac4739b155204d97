//! The four views in terminal cells. Each measures its figure, picks what fits, and paints that.

mod circle;
mod matrix;
mod network;
mod tree;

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
