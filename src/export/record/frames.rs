//! Drives the app, and yields each screen with the time it stays.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::script::{Cue, Script};
use crate::app::App;
use crate::app::Effect;
use crate::app::Mode;
use crate::app::Moment;
use crate::draw::draw;
use crate::error::Error;

/// Enough for a whole product at N = 256.
pub(super) const MAX_FRAMES: usize = 10_000;
/// How long a typed character stays, a change that is no step, and the last frame beyond its time.
const TYPED: Duration = Duration::from_millis(90);
const CHANGED: Duration = Duration::from_millis(1500);
const ENDING: Duration = Duration::from_secs(4);
/// Browsers slow a GIF's frames down if they are any shorter.
const SHORTEST: Duration = Duration::from_millis(20);

pub(super) fn too_many_frames() -> Error {
    Error::new(
        format!("the recording would have more than {MAX_FRAMES} frames"),
        "record a part of it with --from and --to, or use fewer keys",
    )
}

pub(crate) struct Frame {
    pub screen: Buffer,
    pub moment: Moment,
    pub duration: Duration,
    /// The step shown, and those that `o` and `u` lead to, all counted from 1.
    pub steps: [usize; 3],
}

/// What moves the app on.
pub(crate) enum Course {
    /// Playing, up to this step.
    Until(usize),
    Keys(Script),
}

pub(crate) struct Tour {
    app: App,
    area: Rect,
    speed: f64,
    /// `None` when following cues.
    until: Option<usize>,
    cues: VecDeque<Cue>,
    /// How long the current screen stays, if not for its reading time.
    hold: Option<Duration>,
    count: usize,
    done: bool,
    /// About how many frames there will be.
    pub expected: usize,
}

impl Tour {
    pub fn new(app: App, course: Course, area: Rect, speed: f64) -> Result<Self, Error> {
        let (until, cues, expected) = match course {
            Course::Until(last) => (
                Some(last),
                VecDeque::new(),
                (last + 1 - app.position().at) * if app.viewer.predict { 2 } else { 1 },
            ),
            Course::Keys(Script(cues)) => (None, cues.iter().copied().collect(), cues.len() + 1),
        };
        if expected > MAX_FRAMES {
            return Err(too_many_frames());
        }
        Ok(Self {
            app,
            area,
            speed,
            until,
            cues,
            hold: None,
            count: 0,
            done: false,
            expected,
        })
    }

    /// Moves to the next screen, and returns how long the one before it stays.
    fn move_on(&mut self, dwell: Duration) -> Duration {
        let mut stay = self.hold.take().unwrap_or(dwell);
        if let Some(last) = self.until {
            self.done = self.app.position().at >= last && !self.app.is_withholding();
            self.app.advance();
            return stay;
        }
        let mut paused = Duration::ZERO;
        while let Some(Cue::Pause(pause)) = self.cues.front_mut() {
            // While the app plays, it steps on during the pause.
            if let Some(wait) = self.app.wait().filter(|wait| wait < pause) {
                *pause -= wait;
                self.app.tick();
                return paused + wait;
            }
            paused += *pause;
            stay = paused;
            self.cues.pop_front();
        }
        let (before, cue) = ((self.app.mode, self.app.position()), self.cues.pop_front());
        self.done = match cue {
            Some(Cue::Press(key)) => self.app.handle(&Event::Key(key)) == Effect::Quit,
            Some(Cue::Type(c)) => {
                self.app.handle(&Event::Key(KeyCode::Char(c).into())) == Effect::Quit
            }
            _ => true,
        };
        let typing = matches!(
            (cue, self.cues.front()),
            (Some(Cue::Type(_)), Some(Cue::Type(_)))
        );
        self.hold = (before == (self.app.mode, self.app.position())).then_some(if typing {
            TYPED
        } else {
            CHANGED
        });
        stay
    }
}

impl Iterator for Tour {
    type Item = Result<Frame, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.done {
            return None;
        }
        self.count += 1;
        if self.count > MAX_FRAMES || self.app.mode == Mode::Race {
            self.done = true;
            let race = || {
                Error::new(
                    "the race cannot be recorded, because its times differ on every run",
                    "leave it out of --keys",
                )
            };
            return Some(Err(if self.count > MAX_FRAMES {
                too_many_frames()
            } else {
                race()
            }));
        }
        let mut screen = Buffer::empty(self.area);
        draw(&self.app, &mut screen);
        let (moment, at, timeline) = (
            self.app.moment(),
            self.app.position().at,
            &self.app.viewer.walk.timeline,
        );
        let steps = if self.app.mode == Mode::Walk {
            [at, timeline.over(at), timeline.out(at)]
        } else {
            [at, at + 1, at + 1]
        };
        let stay = self.move_on(moment.dwell).div_f64(self.speed).max(SHORTEST);
        Some(Ok(Frame {
            screen,
            moment,
            duration: if self.done { stay + ENDING } else { stay },
            steps: steps.map(|step| step + 1),
        }))
    }
}

impl Frame {
    pub fn row(&self, y: u16) -> &[ratatui::buffer::Cell] {
        let width = usize::from(self.screen.area.width);
        &self.screen.content[usize::from(y) * width..][..width]
    }

    /// The stretches of a row that have one style.
    pub fn runs(&self, y: u16) -> Vec<Range<usize>> {
        let alike = self.row(y).chunk_by(|a, b| a.style() == b.style());
        alike
            .scan(0, |end, run| {
                Some(std::mem::replace(end, *end + run.len())..*end)
            })
            .collect()
    }
}
