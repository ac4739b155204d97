//! The race's results so far. The app's driver runs the heats, and sends each as an event.

use super::action::RaceAction;
use crate::race::{Heat, Measure, SIZES};

#[derive(Default)]
pub(crate) struct Racer {
    pub heats: Vec<Heat>,
    pub measure: Measure,
    has_started: bool,
}

impl Racer {
    /// Whether more heats are awaited.
    pub fn is_running(&self) -> bool {
        self.has_started && self.heats.len() < SIZES.count()
    }

    /// Only the first visit starts a race.
    pub(super) fn start_once(&mut self) {
        self.has_started = true;
    }

    pub(super) fn update(&mut self, action: RaceAction) {
        match action {
            RaceAction::SwitchMeasure => {
                self.measure = match self.measure {
                    Measure::Time => Measure::Multiplications,
                    Measure::Multiplications => Measure::Time,
                }
            }
            // Two races at once would spoil each other's times.
            RaceAction::RunAgain if self.is_running() => {}
            RaceAction::RunAgain => self.heats.clear(),
        }
    }
}
