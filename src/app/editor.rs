//! Editing the polynomials and the modulus without leaving the walk.

use super::Event;
use super::action::EditorAction;
use super::text_box::TextBox;
use crate::engine::{Problem, Settings, Task};
use crate::error::Error;
use crate::explain::walk::Walk;
use crate::input::{self, Order, Reading};
use crate::math::{Coefficient, Modulus};
use crate::notation::{Typed, typed_entry};

/// One of the editor's text boxes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EditorRow {
    A,
    B,
    Modulus,
}

impl EditorRow {
    pub const ALL: [Self; 3] = [Self::A, Self::B, Self::Modulus];

    pub fn label(self) -> &'static str {
        match self {
            Self::A => "A",
            Self::B => "B",
            Self::Modulus => "mod",
        }
    }

    fn next(self) -> Self {
        match self {
            Self::A => Self::B,
            Self::B => Self::Modulus,
            Self::Modulus => Self::A,
        }
    }

    fn previous(self) -> Self {
        match self {
            Self::A => Self::Modulus,
            Self::B => Self::A,
            Self::Modulus => Self::B,
        }
    }

    fn blame(self, error: Error) -> Fault {
        Fault { row: self, error }
    }
}

/// An error, and the box to show it in.
struct Fault {
    row: EditorRow,
    error: Error,
}

pub(crate) struct Editor {
    a: TextBox,
    b: TextBox,
    modulus: TextBox,
    pub focus: EditorRow,
    pub error: Option<Error>,
    pub order: Order,
    settings: Settings,
}

impl Editor {
    pub(super) fn new(problem: &Problem, order: Order) -> Self {
        let operand = |index: usize| match problem.given.get(index) {
            Some(list) => TextBox::new(as_typed(list, problem, order)),
            None => TextBox::default(),
        };
        let modulus = problem.settings.modulus.map(|prime| prime.to_string());
        Self {
            a: operand(0),
            b: operand(1),
            modulus: TextBox::new(modulus.unwrap_or_default()),
            focus: EditorRow::A,
            error: None,
            order,
            settings: problem.settings,
        }
    }

    pub fn text_box(&self, row: EditorRow) -> &TextBox {
        match row {
            EditorRow::A => &self.a,
            EditorRow::B => &self.b,
            EditorRow::Modulus => &self.modulus,
        }
    }

    fn focused(&mut self) -> &mut TextBox {
        match self.focus {
            EditorRow::A => &mut self.a,
            EditorRow::B => &mut self.b,
            EditorRow::Modulus => &mut self.modulus,
        }
    }

    pub(super) fn edit(&mut self, event: &Event) -> bool {
        let has_changed = self.focused().edit(event);
        if has_changed {
            self.error = None;
        }
        has_changed
    }

    pub(super) fn update(&mut self, action: EditorAction) {
        self.error = None;
        match action {
            EditorAction::PreviousBox => self.focus = self.focus.previous(),
            EditorAction::NextBox => self.focus = self.focus.next(),
            EditorAction::Clear => *self.focused() = TextBox::default(),
        }
    }

    /// The new walk; or `None`, with the error kept and the cursor on its place.
    pub(super) fn submit(&mut self) -> Option<Walk> {
        let fault = match self.walk() {
            Ok(walk) => return Some(walk),
            Err(fault) => fault,
        };
        self.focus = fault.row;
        if let Some(span) = fault.error.span() {
            self.focused().move_to_byte(span.start);
        }
        self.error = Some(fault.error);
        None
    }

    fn walk(&self) -> Result<Walk, Fault> {
        let readings = self.read_operands()?;
        let modulus = self.read_modulus()?;
        let inverse = self.settings.inverse && readings.len() == 1;
        let kept = Settings {
            modulus,
            inverse,
            ..self.settings
        };
        if let Ok(walk) = Walk::read(readings.clone(), kept) {
            return Ok(walk);
        }
        // Options that were given for the old polynomials cannot be edited here, so they give way.
        let plain = Settings {
            modulus,
            inverse,
            sign: kept.sign,
            ..Settings::default()
        };
        let mut walk = Walk::read(readings, plain).map_err(|error| self.focus.blame(error))?;
        walk.notes
            .push("the earlier points, root or mistake did not fit, and were dropped".into());
        Ok(walk)
    }

    fn read_operands(&self) -> Result<Vec<Reading>, Fault> {
        if self.b.text().trim().is_empty() {
            return input::read_factors(self.a.text(), self.order)
                .map_err(|error| EditorRow::A.blame(error));
        }
        Ok(vec![
            self.read_operand(EditorRow::A)?,
            self.read_operand(EditorRow::B)?,
        ])
    }

    fn read_operand(&self, row: EditorRow) -> Result<Reading, Fault> {
        input::read(self.text_box(row).text(), self.order).map_err(|error| row.blame(error))
    }

    fn read_modulus(&self) -> Result<Option<Modulus>, Fault> {
        let text = self.modulus.text();
        if text.trim().is_empty() {
            return Ok(None);
        }
        let modulus = input::modulus(text).map_err(|error| EditorRow::Modulus.blame(error))?;
        Ok(Some(modulus))
    }
}

fn as_typed(list: &[Coefficient], problem: &Problem, order: Order) -> String {
    if problem.task == Task::Product {
        return Typed(list, 'x').to_string();
    }
    // Only a list keeps the trailing zeros that set a single transform's N.
    let mut entries: Vec<String> = list.iter().map(|c| typed_entry(c, problem)).collect();
    if order == Order::Descending {
        entries.reverse();
    }
    entries.join(", ")
}
