//! What can be clicked, and what a click on it does. `draw::target_at` says where each thing is.

use super::action::{Action, MenuAction};
use super::{App, Effect, Mode, Popup, View, Viewer};
use crate::engine::{Phase, ValueId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Target {
    /// With the view that it is painted in, or `None` in a table.
    Value(ValueId, Option<View>),
    Phase(Phase),
    View(View),
    /// Of the open menu, counted from 0.
    MenuEntry(usize),
}

impl App {
    /// Whether a click on it means anything now. The lesson and practice borrow the walk's pictures, but not its cursor.
    pub fn can_click(&self, target: Target) -> bool {
        let viewer = &self.viewer;
        let is_walking = self.mode() == Mode::Walk && self.popup.is_none();
        match target {
            Target::Value(value, view) => is_walking && viewer.view_reaching(value, view).is_some(),
            Target::Phase(phase) => is_walking && viewer.walk.problem().phases().contains(&phase),
            Target::View(view) => is_walking && viewer.views().contains(&view),
            Target::MenuEntry(index) => {
                matches!(&self.popup, Some(Popup::Menu(menu)) if index < menu.items.len())
            }
        }
    }

    // Only the browser has a pointer.
    #[cfg_attr(not(any(test, target_family = "wasm")), allow(dead_code))]
    pub fn click(&mut self, target: Target) -> Effect {
        if !self.can_click(target) {
            return Effect::None;
        }
        self.flash = None;
        match target {
            Target::Value(value, view) => {
                self.player.is_playing = false;
                self.viewer.inspect_value(value, view);
            }
            Target::Phase(phase) => {
                self.player.is_playing = false;
                self.viewer.go_to_phase(phase);
            }
            Target::View(view) => self.viewer.show_view(view),
            Target::MenuEntry(index) => {
                return self.update(Action::Menu(MenuAction::Choose(index)));
            }
        }
        Effect::Draw
    }
}

impl Viewer {
    fn go_to_phase(&mut self, phase: Phase) {
        self.go_to_step(self.walk.trace.start_of(phase));
    }
}
