//! Random keys, pastes and resizes, through every mode.

use std::collections::BTreeSet;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};

use super::example;
use crate::app::Effect;
use crate::app::Mode;
use crate::app::keys::Context;
use crate::explain::examples::EXAMPLES;
use crate::notation::ascii::Charset;

const PASTES: [&str; 10] = [
    "1+x",
    "(1+x)^9",
    "1,2,3",
    "\x1b[31m\x07",
    "日本語\u{301}\r\n🙂",
    "x^99999999999",
    "17",
    "w^3",
    "1e300,1e-300",
    "(((",
];

fn event(random: &mut fastrand::Rng) -> Event {
    use KeyCode::{
        BackTab, Backspace, Char, Delete, Down, End, Enter, Esc, F, Home, Left, PageDown, PageUp,
        Right, Tab, Up,
    };
    let named = [
        Right,
        Right,
        Left,
        Up,
        Down,
        Home,
        End,
        PageUp,
        PageDown,
        PageDown,
        Enter,
        Enter,
        Enter,
        Tab,
        BackTab,
        Esc,
        Backspace,
        Delete,
        F(5),
    ];
    match random.u8(..20) {
        0 => Event::Paste(PASTES[random.usize(..PASTES.len())].into()),
        1 => Event::Key(KeyEvent::new(
            Char(random.lowercase()),
            KeyModifiers::from_bits_truncate(random.u8(..8)),
        )),
        2 => Event::Key(Char(random.char(..)).into()),
        3..11 => Event::Key(
            Char(
                random
                    .choice("mmmeoupnbgc[]+-?123456789 x^,".chars().collect::<Vec<_>>())
                    .unwrap(),
            )
            .into(),
        ),
        _ => Event::Key(named[random.usize(..named.len())].into()),
    }
}

#[test]
fn nothing_panics_and_every_screen_can_be_left() {
    let mut visited = BTreeSet::new();
    for (seed, named) in EXAMPLES.iter().enumerate() {
        let (mut random, mut app, mut size) = (
            fastrand::Rng::with_seed(seed as u64),
            example(named.name),
            (80, 24),
        );
        app.look.charset = if seed % 3 == 0 {
            Charset::Ascii
        } else {
            Charset::Unicode
        };
        // With heats in hand, entering the race does not start a real one.
        app.racer.heats = crate::race::tests::model_heats();
        for turn in 0..2500 {
            if random.u8(..30) == 0 {
                size = if random.u8(..4) == 0 {
                    (random.u16(..90), random.u16(..30))
                } else {
                    (random.u16(80..160), random.u16(23..50))
                };
                app.handle(&Event::Resize(size.0, size.1));
            }
            app.handle(&event(&mut random));
            if app.playing {
                app.tick();
            }
            visited.insert(format!("{:?}", app.context()));
            let screen = app.buffer(size);
            assert!(
                screen
                    .content
                    .iter()
                    .all(|cell| !cell.symbol().contains(char::is_control))
            );
            if turn % 100 == 99 {
                let mode = app.mode;
                assert_eq!(
                    app.handle(&Event::Key(KeyEvent::new(
                        KeyCode::Char('c'),
                        KeyModifiers::CONTROL
                    ))),
                    Effect::Quit
                );
                app.press("Esc");
                app.press(if app.context() == Context::Menu {
                    "1"
                } else if matches!(app.context(), Context::Asking | Context::Answered) {
                    "Esc 1"
                } else {
                    "m 1"
                });
                assert_eq!((app.mode, app.context()), (Mode::Walk, Context::Walk));
                app.enter(mode);
            }
        }
    }
    assert_eq!(visited.len(), 11, "{visited:?}");
}
