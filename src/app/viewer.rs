//! A place in a walk, and how it is being looked at.

use std::sync::Arc;

use super::action::{Move, WalkAction};
use super::{Moment, Position};
use crate::engine::Method;
use crate::explain::narration::narrate;
use crate::explain::scene::{Scene, Veil};
use crate::explain::walk::Walk;
use crate::figure::blocks::{Block, Table};
use crate::figure::pictures::picture;
use crate::notation::numbers::Format;
use crate::notation::phase_name;

/// The rows that one key press scrolls a table by.
pub(crate) const SCROLL: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum View {
    #[default]
    Tree,
    Network,
    Circle,
    Matrix,
}

impl View {
    pub const ALL: [Self; 4] = [Self::Tree, Self::Network, Self::Circle, Self::Matrix];

    /// As `--view` takes it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Tree => "tree",
            Self::Network => "network",
            Self::Circle => "circle",
            Self::Matrix => "matrix",
        }
    }

    /// As the screen shows it.
    pub fn title(self) -> &'static str {
        match self {
            Self::Tree => "Tree",
            Self::Network => "Network",
            Self::Circle => "Circle",
            Self::Matrix => "Matrix",
        }
    }

    /// The views that mean something for a method. A walk opens on the first.
    pub fn of(method: Method) -> &'static [Self] {
        match method {
            Method::Recursive => &Self::ALL,
            Method::Iterative => &[Self::Network, Self::Tree, Self::Circle, Self::Matrix],
            Method::Dif => &[Self::Network, Self::Circle],
            Method::Direct => &[Self::Matrix, Self::Circle],
        }
    }
}

pub(crate) struct Viewer {
    pub walk: Arc<Walk>,
    pub at: usize,
    pub view: View,
    pub format: Format,
    pub predict: bool,
    /// Whether this step's result has been shown, while predicting.
    revealed: bool,
    /// The table row that was scrolled to.
    pub scrolled_to: Option<usize>,
}

impl Viewer {
    pub fn new(walk: Walk) -> Self {
        Self {
            view: View::of(walk.problem().method)[0],
            walk: Arc::new(walk),
            at: 0,
            format: Format::Decimal,
            predict: false,
            revealed: false,
            scrolled_to: None,
        }
    }

    pub fn views(&self) -> &'static [View] {
        View::of(self.walk.problem().method)
    }

    /// Goes this many views on, round the method's own.
    fn turn_view(&mut self, by: usize) {
        let views = self.views();
        let place = views.iter().position(|&view| view == self.view);
        self.view = views[(place.unwrap_or(0) + by) % views.len()];
    }

    /// Starts on another walk, seen in the same way if it has the same method.
    pub(super) fn replace(&mut self, walk: Walk) {
        let method = walk.problem().method;
        if method != self.walk.problem().method {
            self.view = View::of(method)[0];
        }
        self.walk = Arc::new(walk);
        self.go_to(0);
    }

    pub fn go_to(&mut self, at: usize) {
        self.at = at.min(self.walk.last());
        self.revealed = false;
        self.scrolled_to = None;
    }

    fn is_hiding(&self) -> bool {
        let has_result = self.walk.trace.op(self.at).has_result();
        self.predict && !self.revealed && has_result
    }

    pub fn scene(&self) -> Scene<'_> {
        let scene = self.walk.scene(self.at, self.format);
        if self.is_hiding() {
            scene.veiled(Veil::Result)
        } else {
            scene
        }
    }

    pub(super) fn position(&self) -> Position {
        Position {
            at: self.at,
            total: self.walk.last() + 1,
        }
    }

    pub(super) fn moment(&self) -> Moment {
        let scene = self.scene();
        let part = phase_name(scene.phase(), scene.problem());
        let narration = narrate(&scene);
        if narration.fresh {
            Moment::fresh(part, narration.text.into())
        } else {
            Moment::familiar(part, narration.text.into())
        }
    }

    pub(super) fn make_move(&mut self, to: Move) {
        match to {
            Move::Next if self.is_hiding() => self.revealed = true,
            Move::Next => self.go_to(self.at + 1),
            Move::Back => {
                self.go_to(self.at.saturating_sub(1));
                self.revealed = true;
            }
            Move::PreviousPart => self.go_to(self.walk.trace.previous_phase(self.at)),
            Move::NextPart => self.go_to(self.walk.trace.next_phase(self.at)),
            Move::First => self.go_to(0),
            Move::Last => self.go_to(self.walk.last()),
        }
    }

    pub(super) fn update(&mut self, action: WalkAction) {
        match action {
            WalkAction::Over => self.go_to(self.walk.trace.over(self.at)),
            WalkAction::Out => self.go_to(self.walk.trace.out(self.at)),
            WalkAction::NextView => self.turn_view(1),
            WalkAction::PreviousView => self.turn_view(self.views().len() - 1),
            WalkAction::Numbers => {
                self.format = match self.format {
                    Format::Decimal => Format::Exact,
                    Format::Exact => Format::Polar,
                    Format::Polar => Format::Decimal,
                }
            }
            WalkAction::Predict => {
                self.predict = !self.predict;
                // What is on the screen has been seen, so hiding starts with the next result.
                self.revealed = true;
            }
            WalkAction::ScrollUp => self.scroll(|row| row.saturating_sub(SCROLL)),
            WalkAction::ScrollDown => self.scroll(|row| row + SCROLL),
        }
    }

    fn scroll(&mut self, to: fn(usize) -> usize) {
        self.scrolled_to = self.table().map(|table| {
            let row = to(self.scrolled_to.unwrap_or(table.focus));
            row.min(table.rows.saturating_sub(SCROLL))
        });
    }

    /// The table in this step's picture, if there is one.
    fn table(&self) -> Option<Table<'_>> {
        for block in picture(self.scene())?.blocks {
            if let Block::Table(table) | Block::TableAndWheel(table, _) = block {
                return Some(table);
            }
        }
        None
    }
}
