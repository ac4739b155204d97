//! What long work borrows from the edge of the program: a second core, and an ear for progress.

use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};

/// Whoever runs a long piece of work.
pub(crate) trait Crew: Sync {
    /// Runs each job once, and returns when both are over. Neither waits for the other.
    fn both(&self, here: &mut dyn FnMut(), anywhere: &mut (dyn FnMut() + Send)) {
        here();
        anywhere();
    }

    /// Hears that about this fraction of the work, from 0 to 1, is done.
    fn hear(&self, _done: f64) {}
}

/// One core, and nobody listening.
pub(crate) struct Alone;

impl Crew for Alone {}

/// Progress is counted in this many parts of the whole.
const PARTS: f64 = (1u64 << 52) as f64;

/// A share of some work, with the crew that runs it.
#[derive(Clone, Copy)]
pub(crate) struct Work<'a> {
    crew: &'a dyn Crew,
    parts_done: &'a AtomicU64,
    share: f64,
    is_shared: bool,
}

impl Work<'_> {
    /// Gives `job` the whole of the work.
    pub fn run<T>(crew: &dyn Crew, job: impl FnOnce(Work) -> T) -> T {
        job(Work {
            crew,
            parts_done: &AtomicU64::new(0),
            share: 1.0,
            is_shared: true,
        })
    }

    /// This fraction of the share.
    pub fn part(self, fraction: f64) -> Self {
        Self {
            share: self.share * fraction,
            ..self
        }
    }

    /// The same share on one core, unless it is large enough to be worth starting another.
    pub fn shared_if(self, is_large: bool) -> Self {
        Self {
            is_shared: self.is_shared && is_large,
            ..self
        }
    }

    /// Counts the share as done.
    pub fn finish(self) {
        let parts = (self.share * PARTS) as u64;
        let before = self.parts_done.fetch_add(parts, Ordering::Relaxed);
        self.crew.hear(((before + parts) as f64 / PARTS).min(1.0));
    }

    /// Does `job` on every item, and so finishes the share.
    pub fn each<T: Send>(self, items: impl IntoIterator<Item = T>, job: impl Fn(T) + Sync) {
        self.each_beside(|| (), items, job);
    }

    /// The same, while the caller's own thread first runs an `errand`.
    pub fn each_beside<T: Send>(
        self,
        mut errand: impl FnMut(),
        items: impl IntoIterator<Item = T>,
        job: impl Fn(T) + Sync,
    ) {
        let items: Vec<T> = items.into_iter().collect();
        let is_shared = self.is_shared && items.len() > 1;
        let one_item = self.part(1.0 / items.len().max(1) as f64);
        let queue = Mutex::new(items.into_iter());
        let next = || queue.lock().ok()?.next();
        let take_turns = || {
            while let Some(item) = next() {
                job(item);
                one_item.finish();
            }
        };
        let mut lead = || {
            errand();
            take_turns();
        };
        if is_shared {
            self.crew.both(&mut lead, &mut &take_turns);
        } else {
            lead();
        }
    }
}
