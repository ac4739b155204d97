//! The whole interactive state, and what each event does to it.

pub(crate) mod editor;
pub(crate) mod exercise;
pub(crate) mod keys;
pub(crate) mod menu;
pub(crate) mod playing;
pub(crate) mod racer;
pub(crate) mod reader;
pub(crate) mod text_box;
pub(crate) mod theme;
pub(crate) mod viewer;

use crossterm::event::{Event, KeyEventKind};

use self::editor::Editor;
use self::exercise::Exercise;
use self::keys::{Action, Context};
pub(crate) use self::menu::Mode;
use self::menu::{Choice, Menu};
pub(crate) use self::playing::Moment;
use self::racer::Racer;
use self::reader::Reader;
use self::text_box::TextBox;
pub(crate) use self::theme::{Look, Theme};
pub(crate) use self::viewer::{View, Viewer};
use crate::engine::{Phase, Settings};
use crate::error::Error;
use crate::explain::walk::Walk;
use crate::input::Order;
use crate::lesson::{Chapter, Page};
use crate::practice::{Level, Round};
use crate::race::Measure;

pub(crate) enum Popup {
    Help,
    Menu(Menu),
    GoTo(TextBox),
    Editor(Box<Editor>),
}

/// What the terminal is to do after an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    None,
    Draw,
    Repaint,
    Suspend,
    Quit,
}

/// A place in the walk or the lesson.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Position {
    /// Counted from 0.
    pub at: usize,
    pub total: usize,
}

pub(crate) struct App {
    pub look: Look,
    pub mode: Mode,
    pub viewer: Viewer,
    /// How lists typed into the editor are read.
    pub order: Order,
    /// The seed of the next generated round.
    pub seed: u64,
    pub(crate) reader: Option<Reader>,
    pub(crate) exercise: Option<Exercise>,
    pub(crate) racer: Racer,
    pub(crate) popup: Option<Popup>,
    pub(crate) playing: bool,
    pub(crate) speed: f64,
    /// A remark that stands in for the footer until the next key.
    pub(crate) flash: Option<String>,
}

impl App {
    pub fn new(viewer: Viewer, look: Look) -> Self {
        let (mode, order, racer) = (Mode::Walk, Order::Ascending, Racer::default());
        Self {
            look,
            mode,
            viewer,
            order,
            seed: 1,
            reader: None,
            exercise: None,
            racer,
            popup: None,
            playing: false,
            speed: 1.0,
            flash: None,
        }
    }

    /// Goes to a mode, at the place where it was left.
    pub fn enter(&mut self, mode: Mode) {
        (self.mode, self.playing) = (mode, false);
        match mode {
            Mode::Lesson => _ = self.reader(),
            Mode::Practice if self.exercise.is_none() => {
                self.exercise = Some(self.generated(Level::Butterfly));
                self.popup = Some(Popup::Menu(Menu::levels()));
            }
            Mode::Race if self.racer.heats.is_empty() => self.racer.start(),
            _ => {}
        }
    }

    fn reader(&mut self) -> &mut Reader {
        self.reader
            .get_or_insert_with(|| Reader::new(self.viewer.walk.problem(), 0))
    }

    pub fn open_chapter(&mut self, chapter: Chapter) {
        self.enter(Mode::Lesson);
        let reader = self.reader();
        reader.go_to(reader.lesson.start_of(chapter));
    }

    fn generated(&self, level: Level) -> Exercise {
        Exercise::new(level.round(self.seed), Some((level, self.seed)))
    }

    pub fn practise_level(&mut self, level: Level) {
        (self.exercise, self.mode) = (Some(self.generated(level)), Mode::Practice);
        self.seed = self.seed.wrapping_add(1);
    }

    /// Starts a round on the walk's polynomials.
    pub fn practise_own(&mut self) -> Result<(), Error> {
        let round = Round::on(self.viewer.walk.clone());
        if round.questions.is_empty() || round.walk.problem().is_broken() {
            return Err(Error::new(
                "this walk is broken on purpose, or too short to ask about",
                "mend it, or give a longer polynomial",
            ));
        }
        (self.exercise, self.mode) = (Some(Exercise::new(round, None)), Mode::Practice);
        Ok(())
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    #[cfg(test)]
    pub fn exercise(&self) -> Option<&Exercise> {
        self.exercise.as_ref()
    }

    pub fn position(&self) -> Position {
        match (self.mode, &self.reader) {
            (Mode::Lesson, Some(reader)) => Position {
                at: reader.at,
                total: reader.lesson.pages.len(),
            },
            _ => Position {
                at: self.viewer.at,
                total: self.viewer.walk.last() + 1,
            },
        }
    }

    pub fn go_to(&mut self, at: usize) {
        if self.mode == Mode::Lesson {
            self.reader().go_to(at)
        } else {
            self.viewer.go_to(at)
        }
    }

    /// The context of the screen itself, whatever covers it.
    pub(crate) fn screen_context(&self) -> Context {
        match self.mode {
            Mode::Walk => Context::Walk,
            Mode::Lesson
                if self
                    .reader
                    .as_ref()
                    .is_some_and(|reader| matches!(reader.page(), Page::Quiz(_))) =>
            {
                Context::Quiz
            }
            Mode::Lesson => Context::Lesson,
            Mode::Practice => self
                .exercise
                .as_ref()
                .map_or(Context::Summary, Exercise::context),
            Mode::Race => Context::Race,
        }
    }

    pub(crate) fn context(&self) -> Context {
        self.popup
            .as_ref()
            .map_or(self.screen_context(), |popup| match popup {
                Popup::Help => Context::Help,
                Popup::Menu(_) => Context::Menu,
                Popup::GoTo(_) => Context::GoTo,
                Popup::Editor(_) => Context::Editor,
            })
    }

    pub fn handle(&mut self, event: &Event) -> Effect {
        let action = match event {
            Event::Resize(..) => return Effect::Draw,
            // Windows reports releases too.
            Event::Key(key) if key.kind == KeyEventKind::Release => return Effect::None,
            Event::Key(key) => keys::action(self.context(), *key),
            _ => None,
        };
        if let Some(action) = action {
            return self.update(action);
        }
        let typed = match (&mut self.popup, &mut self.exercise) {
            (Some(Popup::Editor(editor)), _) => editor.handle(event),
            (Some(Popup::GoTo(field)), _) => field.handle(event),
            (None, Some(exercise))
                if self.mode == Mode::Practice && exercise.context() == Context::Asking =>
            {
                exercise.answer.handle(event)
            }
            _ => false,
        };
        if typed { Effect::Draw } else { Effect::None }
    }

    pub fn update(&mut self, action: Action) -> Effect {
        self.flash = None;
        match (action, self.popup.take()) {
            (Action::Quit, _) => return Effect::Quit,
            (Action::Suspend | Action::Repaint, popup) => {
                self.popup = popup;
                return if action == Action::Suspend {
                    Effect::Suspend
                } else {
                    Effect::Repaint
                };
            }
            (Action::Close, _) => {}
            (_, Some(popup)) => self.update_popup(action, popup),
            (_, None) => self.update_screen(action),
        }
        Effect::Draw
    }

    pub(crate) fn update_screen(&mut self, action: Action) {
        // Taking a step by hand, or opening something, ends playing.
        let was_playing = self.playing;
        self.playing &= matches!(
            action,
            Action::Faster
                | Action::Slower
                | Action::NextView
                | Action::PreviousView
                | Action::Numbers
        );
        match (action, self.mode) {
            (Action::Help, _) => self.popup = Some(Popup::Help),
            (Action::Menu, _) => {
                self.popup = Some(Popup::Menu(Menu::main(self.mode, self.viewer.predict)))
            }
            (Action::GoTo, _) => self.popup = Some(Popup::GoTo(TextBox::default())),
            (Action::Edit, _) => {
                self.popup = Some(Popup::Editor(Box::new(Editor::new(
                    self.viewer.walk.problem(),
                    self.order,
                ))))
            }
            (Action::Contents, _) => {
                self.popup = Some(Popup::Menu(Menu::contents(self.reader().chapter())))
            }
            (Action::First, _) => self.go_to(0),
            (Action::Last, _) => self.go_to(usize::MAX),
            (Action::Play, _) => {
                self.playing = !was_playing;
                if self.playing && self.is_at_end() {
                    self.go_to(0);
                }
            }
            (Action::Faster | Action::Slower, _) => {
                self.speed = (self.speed * if action == Action::Faster { 2.0 } else { 0.5 })
                    .clamp(0.25, 64.0);
                self.flash =
                    (!self.playing).then(|| format!("Speed ×{}. Press p to play.", self.speed));
            }
            (_, Mode::Walk) => self.viewer.update(action),
            (_, Mode::Lesson) => self.reader().update(action),
            (Action::Again, Mode::Practice) => self.popup = Some(Popup::Menu(Menu::levels())),
            (_, Mode::Practice) => self
                .exercise
                .iter_mut()
                .for_each(|exercise| exercise.update(action)),
            (Action::Again, Mode::Race) => self.racer.start(),
            (_, Mode::Race) => {
                self.racer.measure = if self.racer.measure == Measure::Time {
                    Measure::Multiplications
                } else {
                    Measure::Time
                }
            }
        }
    }

    fn update_popup(&mut self, action: Action, mut popup: Popup) {
        match (&mut popup, action) {
            (Popup::Menu(menu), Action::Up) => {
                menu.selected = (menu.selected + menu.items.len() - 1) % menu.items.len()
            }
            (Popup::Menu(menu), Action::Down) => {
                menu.selected = (menu.selected + 1) % menu.items.len()
            }
            (Popup::Menu(menu), Action::Confirm) => {
                return self.choose(menu.items[menu.selected].choice);
            }
            (Popup::Menu(menu), Action::Choose(k)) if k < menu.items.len() => {
                return self.choose(menu.items[k].choice);
            }
            (Popup::GoTo(field), Action::Confirm) => match field.text().trim().parse::<usize>() {
                Ok(step) => return self.go_to(step.saturating_sub(1)),
                Err(_) => self.flash = Some("Type a step's number, or press Esc.".into()),
            },
            (Popup::Editor(editor), Action::Up) => editor.move_focus(editor.fields.len() - 1),
            (Popup::Editor(editor), Action::Down) => editor.move_focus(1),
            (Popup::Editor(editor), Action::Again) => editor.clear(),
            (Popup::Editor(editor), Action::Confirm) => {
                if let Some(walk) = editor.submit() {
                    return self.replace_walk(walk);
                }
            }
            _ => {}
        }
        self.popup = Some(popup);
    }

    fn choose(&mut self, choice: Choice) {
        let problem = self.viewer.walk.problem();
        let mut outcome = Ok(());
        match choice {
            Choice::Mode(mode) => self.enter(mode),
            Choice::Open(menu) => self.popup = Some(Popup::Menu(menu(problem))),
            Choice::Predict => {
                self.enter(Mode::Walk);
                self.viewer.update(Action::Predict);
            }
            Choice::Example(example) => {
                outcome = self.walk_through(example.walk(Settings {
                    sign: problem.settings.sign,
                    ..Settings::default()
                }))
            }
            Choice::Rerun(settings) => {
                outcome = self.walk_through(Walk::new(problem.given.clone(), settings));
                // Up to there, a run with a mistake is the same as a sound one.
                if outcome.is_ok() && settings.mistake.is_some() {
                    self.go_to(self.viewer.walk.timeline.start_of(Phase::Interpolate));
                }
            }
            Choice::Chapter(chapter) => self.open_chapter(chapter),
            Choice::Level(level) => self.practise_level(level),
            Choice::OwnPolynomials => outcome = self.practise_own(),
        }
        self.flash = outcome
            .err()
            .map(|error| format!("Cannot: {}", error.cause()));
    }

    fn walk_through(&mut self, walk: Result<Walk, Error>) -> Result<(), Error> {
        self.replace_walk(walk?);
        self.enter(Mode::Walk);
        Ok(())
    }

    /// The lesson's figures follow the walk's polynomials, and keep their place.
    fn replace_walk(&mut self, walk: Walk) {
        self.reader = self
            .reader
            .take()
            .map(|reader| Reader::new(walk.problem(), reader.at));
        self.viewer.replace(walk);
    }
}
