//! Editing the polynomials and the modulus without leaving the walk.

use crossterm::event::Event;

use super::text_box::TextBox;
use crate::engine::{Problem, Settings, Task};
use crate::error::Error;
use crate::explain::walk::Walk;
use crate::input::{self, Order};
use crate::math::{Coefficient, Modulus};
use crate::notation::Typed;

pub(crate) struct Editor {
    /// A, B and the modulus.
    pub fields: [TextBox; 3],
    pub focus: usize,
    pub error: Option<Error>,
    pub order: Order,
    settings: Settings,
}

impl Editor {
    pub fn new(problem: &Problem, order: Order) -> Self {
        let text = |list: &Vec<Coefficient>| {
            // Only a list keeps the trailing zeros that set a single transform's N.
            if problem.task == Task::Product {
                return Typed(list, 'x').to_string();
            }
            let mut entries: Vec<_> = list.iter().map(Coefficient::to_string).collect();
            if order == Order::Descending {
                entries.reverse();
            }
            entries.join(", ")
        };
        let [a, b] = [0, 1].map(|k| problem.given.get(k).map(text).unwrap_or_default());
        let modulus = problem
            .settings
            .modulus
            .map(|p| p.to_string())
            .unwrap_or_default();
        Self {
            fields: [a, b, modulus].map(TextBox::new),
            focus: 0,
            error: None,
            order,
            settings: problem.settings,
        }
    }

    pub fn handle(&mut self, event: &Event) -> bool {
        let changed = self.fields[self.focus].handle(event);
        self.error.take_if(|_| changed);
        changed
    }

    pub fn move_focus(&mut self, by: usize) {
        (self.focus, self.error) = ((self.focus + by) % self.fields.len(), None);
    }

    pub fn clear(&mut self) {
        (self.fields[self.focus], self.error) = (TextBox::default(), None);
    }

    /// The new walk; or `None`, with the error kept and the cursor on its place.
    pub fn submit(&mut self) -> Option<Walk> {
        let (field, error) = match self.walk() {
            Ok(walk) => return Some(walk),
            Err(failure) => failure,
        };
        self.focus = field.unwrap_or(self.focus);
        if let Some(span) = error.span() {
            self.fields[self.focus].move_to_byte(span.start);
        }
        self.error = Some(error);
        None
    }

    fn walk(&self) -> Result<Walk, (Option<usize>, Error)> {
        let [a, b, modulus] = self.fields.each_ref().map(TextBox::text);
        let read = |k: usize, text| input::read(text, self.order).map_err(|error| (Some(k), error));
        let readings = match b.trim() {
            "" => input::read_factors(a, self.order).map_err(|error| (Some(0), error))?,
            _ => vec![read(0, a)?, read(1, b)?],
        };
        let modulus: Option<Modulus> = (!modulus.trim().is_empty())
            .then(|| input::modulus(modulus))
            .transpose()
            .map_err(|error| (Some(2), error))?;
        let inverse = self.settings.inverse && readings.len() == 1;
        let kept = Settings {
            modulus,
            inverse,
            ..self.settings
        };
        let plain = Settings {
            modulus,
            inverse,
            sign: kept.sign,
            ..Settings::default()
        };
        // Options that were given for the old polynomials cannot be edited here, so they give way.
        let attempt = Walk::read(readings.clone(), kept).or_else(|_| {
            let mut walk = Walk::read(readings, plain)?;
            walk.notes
                .push("the earlier points, root or mistake did not fit, and were dropped".into());
            Ok(walk)
        });
        attempt.map_err(|error| (None, error))
    }
}
