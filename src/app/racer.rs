//! A race running on its own thread, so that the keys never wait for it.

use std::sync::mpsc::{self, Receiver, TryRecvError};
use std::thread;

use crate::race::{self, Heat, Measure};

#[derive(Default)]
pub(crate) struct Racer {
    pub heats: Vec<Heat>,
    pub measure: Measure,
    incoming: Option<Receiver<Heat>>,
}

impl Racer {
    pub fn is_running(&self) -> bool {
        self.incoming.is_some()
    }

    /// Does nothing while a race runs: two at once would spoil each other's times.
    pub fn start(&mut self) {
        if !self.is_running() {
            let (sender, receiver) = mpsc::channel();
            thread::spawn(move || race::heats().try_for_each(|heat| sender.send(heat)));
            (self.heats, self.incoming) = (Vec::new(), Some(receiver));
        }
    }

    /// Takes in the heats that have finished, and says whether anything changed.
    pub fn collect(&mut self) -> bool {
        let before = self.heats.len();
        while let Some(receiver) = &self.incoming {
            match receiver.try_recv() {
                Ok(heat) => self.heats.push(heat),
                Err(TryRecvError::Empty) => return self.heats.len() > before,
                Err(TryRecvError::Disconnected) => self.incoming = None,
            }
        }
        true
    }
}
