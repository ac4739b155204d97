//! Finds a slow exact product on a thread of its own, so that no key waits for it.

use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::thread;

use super::Message;
use crate::explain::walk::Walk;
use crate::math::Crew;

struct Background {
    walk: Arc<Walk>,
    sender: Sender<Message>,
}

impl Crew for Background {
    fn hear(&self, done: f64) {
        if self.walk.checking.advance(done) {
            _ = self.sender.send(Message::Checking);
        }
    }
}

pub(super) fn start_if_slow(walk: &Arc<Walk>, sender: &Sender<Message>) {
    if !walk.problem().is_slow_to_check || !walk.checking.hand_over() {
        return;
    }
    let crew = Background {
        walk: walk.clone(),
        sender: sender.clone(),
    };
    thread::spawn(move || {
        crew.walk.check_with(&crew);
        _ = crew.sender.send(Message::Checking);
    });
}
