//! A step's picture: its own figure, or a view with the operation under it.

use ratatui::layout::Constraint::{Fill, Length};

use super::{blocks, code, panel, views};
use crate::app::viewer::View;
use crate::draw::canvas::Canvas;
use crate::engine::Op;
use crate::explain::scene::Scene;
use crate::figure::panel::Panel;
use crate::figure::pictures::Picture;

const TREE_LEGEND: &str = "▶ running   ● begun   ○ to do   ✓ done   left edge: each row's root";

pub(super) fn draw(
    canvas: &mut Canvas,
    scene: &Scene,
    own: Option<Picture>,
    view: View,
    scrolled_to: Option<usize>,
) {
    let operation = Panel::of(scene);
    let panel_rows = operation.as_ref().map_or(0, panel::rows);
    let [above, below] = canvas.split_rows([Fill(1), Length(panel_rows as u16)]);
    let mut above = canvas.within(above);
    match own {
        Some(picture) => blocks::draw(&mut above.inset(2), &picture.blocks, scrolled_to),
        None => views::draw(&mut above.inset(1), scene, view),
    }
    if let Some(operation) = operation {
        let has_legend = view == View::Tree && matches!(scene.op(), Op::Call(_) | Op::Base(_));
        let legend = has_legend.then_some(TREE_LEGEND);
        panel::draw(&mut canvas.within(below), &operation, legend);
    }
}

/// The pseudocode in the picture's place, with the operation still under it.
pub(super) fn draw_code(canvas: &mut Canvas, scene: &Scene) {
    let operation = Panel::of(scene);
    let panel_rows = operation.as_ref().map_or(0, panel::rows);
    let [above, below] = canvas.split_rows([Fill(1), Length(panel_rows as u16)]);
    code::draw(&mut canvas.within(above), scene);
    if let Some(operation) = operation {
        panel::draw(&mut canvas.within(below), &operation, None);
    }
}
