//! A place in a walk, and how it is being looked at.

use std::rc::Rc;

use crate::app::keys::Action;
use crate::engine::Op;
use crate::explain::scene::{Scene, Veil};
use crate::explain::walk::Walk;
use crate::figure::blocks::Block;
use crate::figure::pictures::picture;
use crate::notation::numbers::Format;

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
}

pub(crate) struct Viewer {
    pub walk: Rc<Walk>,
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
            walk: Rc::new(walk),
            at: 0,
            view: View::Tree,
            format: Format::Decimal,
            predict: false,
            revealed: false,
            scrolled_to: None,
        }
    }

    /// Starts on another walk, seen in the same way.
    pub(crate) fn replace(&mut self, walk: Walk) {
        self.walk = Rc::new(walk);
        self.go_to(0);
    }

    pub fn go_to(&mut self, at: usize) {
        (self.at, self.revealed, self.scrolled_to) = (at.min(self.walk.last()), false, None);
    }

    fn is_hiding(&self) -> bool {
        let has_result = matches!(
            self.walk.timeline.op(self.at),
            Op::Split(_) | Op::Butterfly(..) | Op::Pointwise(_) | Op::Scale
        );
        self.predict && !self.revealed && has_result
    }

    pub fn scene(&self) -> Scene<'_> {
        Scene {
            veil: if self.is_hiding() {
                Veil::Result
            } else {
                Veil::None
            },
            ..self.walk.scene(self.at, self.format)
        }
    }

    pub(crate) fn update(&mut self, action: Action) {
        let (timeline, at) = (&self.walk.timeline, self.at);
        match action {
            Action::Next if self.is_hiding() => self.revealed = true,
            Action::Next => self.go_to(at + 1),
            Action::Back => {
                self.go_to(at.saturating_sub(1));
                self.revealed = true;
            }
            Action::Over => self.go_to(timeline.over(at)),
            Action::Out => self.go_to(timeline.out(at)),
            Action::PreviousPart => self.go_to(timeline.previous_phase(at)),
            Action::NextPart => self.go_to(timeline.next_phase(at)),
            Action::NextView => self.view = View::ALL[(self.view as usize + 1) % View::ALL.len()],
            Action::PreviousView => {
                self.view = View::ALL[(self.view as usize + View::ALL.len() - 1) % View::ALL.len()]
            }
            Action::Numbers => {
                self.format = [Format::Exact, Format::Polar, Format::Decimal][self.format as usize]
            }
            // What is on the screen has been seen, so hiding starts with the next result.
            Action::Predict => (self.predict, self.revealed) = (!self.predict, true),
            Action::Up => self.scroll(|row| row.saturating_sub(SCROLL)),
            Action::Down => self.scroll(|row| row + SCROLL),
            _ => {}
        }
    }

    fn scroll(&mut self, to: fn(usize) -> usize) {
        let table = picture(self.scene())
            .into_iter()
            .flat_map(|picture| picture.blocks)
            .find_map(|block| match block {
                Block::Table(table) | Block::TableAndWheel(table, _) => {
                    Some((table.focus, table.rows))
                }
                _ => None,
            });
        self.scrolled_to = table.map(|(focus, rows)| {
            to(self.scrolled_to.unwrap_or(focus)).min(rows.saturating_sub(SCROLL))
        });
    }
}
