//! The pictures of the steps that no view shows.

mod digits;
mod in_place;
mod plan;
mod scoreboard;
mod spectrum;
mod tables;
mod wrapping;

pub(super) use self::in_place::first_stage_shown;
use crate::engine::{Op, Phase, Task};
use crate::explain::scene::Scene;
use crate::figure::blocks::Block;
use crate::notation::text::{Line, STRONG};

/// The characters that a picture has in the narrowest window.
const ROOM: usize = 76;

pub(crate) struct Picture<'a> {
    pub title: String,
    pub blocks: Vec<Block<'a>>,
}

/// `None` where the chosen view is the picture.
pub(crate) fn picture<'a>(scene: Scene<'a>) -> Option<Picture<'a>> {
    let titled = |title: &str, mut blocks: Vec<Block<'a>>| {
        if let Some(inspection) = scene.inspection {
            blocks = with_cursor(blocks, inspection.index);
        }
        let title = title.to_owned();
        Some(Picture { title, blocks })
    };
    if let Some(percent) = scene.awaited() {
        let progress = Line::from("Finding the exact product: ").and(format!("{percent}%"), STRONG);
        return titled("One moment", vec![Block::Text(progress)]);
    }
    if scene.inspection.is_some() && scene.phase() == Phase::Check {
        return titled("The last values", spectrum::listed(scene));
    }
    let is_product = scene.problem().task == Task::Product;
    match scene.op() {
        Op::Choose => titled("The plan", plan::plan(scene)),
        Op::Cut => titled("Cut into digits", digits::cut(scene)),
        Op::Pad => titled("Pad the lists, and meet the points", plan::pad(scene)),
        Op::Weight => titled("Weight by the powers of ψ", wrapping::weights(scene)),
        Op::Reorder => titled("Bit reversal", in_place::reorder(scene)),
        Op::Stage(stage) => titled(
            &format!("The array after stage {stage}"),
            in_place::stage(scene, stage.into()),
        ),
        Op::Pointwise(j) => titled(
            scene.pick("Multiply the values", "Multiply the spectra"),
            tables::pointwise(scene, j.into()),
        ),
        Op::Scale if scene.is_veiled() => titled("The last step", tables::scale(scene)),
        Op::Scale => titled("Divide by N", tables::scale(scene)),
        Op::Unweight => titled("Take the weights off", wrapping::weights(scene)),
        Op::Round => titled("Round", tables::round(scene)),
        Op::Wrap => titled("The ends wrap round", wrapping::wrap(scene)),
        Op::Carry(place) => titled("Carry", digits::carry(scene, place.into())),
        Op::Result if is_product => titled(
            &format!("The {}", scene.product_word()),
            scoreboard::scoreboard(scene),
        ),
        Op::Result => titled("The result", spectrum::result(scene)),
        Op::Call(_)
        | Op::Split(_)
        | Op::Base(_)
        | Op::Butterfly(..)
        | Op::DifButterfly(..)
        | Op::Sum(_)
        | Op::Return(_) => None,
    }
}

/// The table alone, as the account of its value needs the room, scrolled to the cursor's row.
fn with_cursor(blocks: Vec<Block>, row: usize) -> Vec<Block> {
    for block in blocks {
        if let Block::Table(mut table) | Block::TableAndWheel(mut table, _) = block {
            table.focus = row;
            return vec![Block::Table(table)];
        }
    }
    Vec::new()
}
