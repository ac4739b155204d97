//! Start-up, key latency and memory, in a 120×40 pseudo-terminal.

use std::io::{Read, Write};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::{PROGRAM, list, percentile};

/// ratatui ends each frame by hiding the cursor.
const FRAME_END: &[u8] = b"\x1b[?25l";

struct Running {
    child: Box<dyn Child + Send + Sync>,
    output: Box<dyn Read + Send>,
    keys: Box<dyn Write + Send>,
    _master: Box<dyn MasterPty + Send>,
}

impl Running {
    /// The program at its first frame, and the time that took.
    fn start(words: &[&str]) -> (Self, Duration) {
        let pty = native_pty_system()
            .openpty(PtySize {
                rows: 40,
                cols: 120,
                ..PtySize::default()
            })
            .unwrap();
        let mut command = CommandBuilder::from_argv(words.iter().map(Into::into).collect());
        command.env("TERM", "xterm-256color");
        let (output, keys, start) = (
            pty.master.try_clone_reader().unwrap(),
            pty.master.take_writer().unwrap(),
            Instant::now(),
        );
        let mut running = Self {
            child: pty.slave.spawn_command(command).unwrap(),
            output,
            keys,
            _master: pty.master,
        };
        running.read_frame("quit");
        (running, start.elapsed())
    }

    fn read_frame(&mut self, holding: &str) {
        let (mut frame, mut buffer) = (Vec::new(), [0; 1 << 14]);
        while !(frame.ends_with(FRAME_END) && String::from_utf8_lossy(&frame).contains(holding)) {
            let length = self.output.read(&mut buffer).unwrap();
            assert!(
                length > 0,
                "the program ended: {}",
                String::from_utf8_lossy(&frame)
            );
            frame.extend_from_slice(&buffer[..length]);
        }
    }

    fn press(&mut self, keys: &str) -> Duration {
        let start = Instant::now();
        self.keys.write_all(keys.as_bytes()).unwrap();
        self.read_frame("");
        start.elapsed()
    }

    /// Linux alone reports this.
    fn peak_memory(&self) -> Option<String> {
        let status =
            std::fs::read_to_string(format!("/proc/{}/status", self.child.process_id()?)).ok()?;
        let kibibytes: f64 = status
            .split_once("VmHWM:")?
            .1
            .split_whitespace()
            .next()?
            .parse()
            .ok()?;
        Some(format!("{:.1} MiB", kibibytes / 1024.0))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

pub fn measure(this: &str) {
    let [a, b] = [1, 2].map(|seed| list(2048, 10, seed));
    let headings = format!(
        "{:16}{:>14}{:>14}{:>12}",
        "", "first frame", "then End", "memory"
    );
    println!("{headings}   key to frame, 90th percentile, in each view");
    for (name, words) in [
        ("empty ratatui", &[this, "empty-ratatui"][..]),
        ("N = 8", &[PROGRAM]),
        ("N = 4096", &[PROGRAM, &a, &b]),
    ] {
        // The walk is computed after the first frame, so a key pressed at once has to wait for it.
        let (first, end) = (0..31)
            .map(|_| Running::start(words))
            .map(|(mut running, first)| (first, running.press("\x1b[F")))
            .unzip();
        let [first, end] = [first, end].map(|times| percentile(times, 0.5));
        let (mut running, _) = Running::start(words);
        // Home, into each phase and some steps along it, over and out of calls, and End.
        let phase = [&["]"][..], &["l"; 30], &["o", "u", "h", "h", "h", "u"]].concat();
        let keys = [
            &["\x1b[H"][..],
            &phase.repeat(4),
            &["\x1b[F", "h", "h", "h", "h", "h", "h"],
        ]
        .concat()
        .repeat(5);
        let views = [(); 4].map(|()| {
            let latency = percentile(keys.iter().map(|key| running.press(key)).collect(), 0.9);
            running.press("\t");
            format!("{latency:.2} ms")
        });
        println!(
            "{name:16}{first:>11.1} ms{end:>11.1} ms{:>12}   {}",
            running.peak_memory().unwrap_or_default(),
            views.join("  ")
        );
    }
}
