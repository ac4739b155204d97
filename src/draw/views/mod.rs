//! The four views in terminal cells. Each measures its figure, picks what fits, and paints that.

mod circle;
mod matrix;
mod network;
mod tree;

use crate::app::viewer::View;
use crate::draw::canvas::Canvas;
use crate::explain::scene::Scene;

/// Returns the rows that it took, which are the same at every step of a transform.
pub(super) fn draw(canvas: &mut Canvas, scene: &Scene, view: View) -> usize {
    match view {
        View::Tree => tree::draw(canvas, scene),
        View::Network => network::draw(canvas, scene),
        View::Circle => circle::draw(canvas, scene),
        View::Matrix => matrix::draw(canvas, scene),
    }
}

/// Where a picture stands on its canvas.
struct Stand {
    top: usize,
    rows_taken: usize,
}

impl Stand {
    /// For a whole figure, whose height is the same at every step.
    fn steady(canvas: &Canvas, height: usize) -> Self {
        if canvas.is_classic() {
            return Self::varying(canvas, height);
        }
        Self {
            top: 0,
            rows_taken: height,
        }
    }

    /// A part of a figure changes its height. It takes every row and stands on the last, so that its words stay still.
    fn varying(canvas: &Canvas, height: usize) -> Self {
        let spare = canvas.rows.saturating_sub(height);
        Self {
            top: if canvas.is_classic() {
                spare / 2
            } else {
                spare
            },
            rows_taken: canvas.rows,
        }
    }
}
