//! Decodes what was written, and compares it with the app's own frames.

use std::time::Duration;

use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};
use serde_json::Value as Json;

use super::*;
use crate::screen_tests::{example, text_of};

/// Visits a popup, hostile text, another view and the lesson.
const TOUR: &str = "Right*3 Tab g 40 Enter 2s e \"</script><b>&\u{1b}[2J日\" Esc m 2 ] Right";

fn tour(course: Course, theme: Theme) -> Vec<Frame> {
    let mut app = example("classic");
    app.look.theme = theme;
    Tour::new(app, course, Rect::new(0, 0, 80, 24), 1.0)
        .unwrap()
        .map(Result::unwrap)
        .collect()
}

fn scripted(theme: Theme) -> Vec<Frame> {
    tour(Course::Keys(Script::parse(TOUR).unwrap()), theme)
}

fn written(medium: Medium, theme: Theme, frames: impl IntoIterator<Item = Frame>) -> Vec<u8> {
    let (mut bytes, film) = (
        Vec::new(),
        Film {
            medium,
            title: "<a> & \"b\"".into(),
            columns: 80,
            rows: 24,
            theme,
            scale: 1,
        },
    );
    write(&mut bytes, &film, &mut frames.into_iter().map(Ok)).unwrap();
    bytes
}

#[test]
fn a_cast_replays_as_the_apps_frames() {
    for theme in [Theme::Auto, Theme::Light] {
        let cast = String::from_utf8(written(Medium::Cast, theme, scripted(theme))).unwrap();
        let events: Vec<Json> = cast
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect();
        assert_eq!(
            (&events[0]["version"], &events[0]["width"]),
            (&2.into(), &80.into())
        );
        let (mut terminal, mut clock) = (vt100::Parser::default(), Duration::ZERO);
        let outputs: Vec<_> = events[1..].iter().filter(|event| event[1] == "o").collect();
        assert_eq!(outputs.len(), scripted(theme).len() + 1);
        for (event, frame) in outputs.into_iter().zip(scripted(theme)) {
            assert_eq!(event[0], clock.as_millis() as f64 / 1e3);
            clock += frame.duration;
            terminal.process(event[2].as_str().unwrap().as_bytes());
            for (k, cell) in frame.screen.content.iter().enumerate() {
                let shown = terminal
                    .screen()
                    .cell(k as u16 / 80, k as u16 % 80)
                    .unwrap();
                let colour = |colour| {
                    if let vt100::Color::Idx(index) = colour {
                        Color::Indexed(index)
                    } else {
                        Color::Reset
                    }
                };
                let got = (
                    shown.contents().trim(),
                    colour(shown.fgcolor()),
                    colour(shown.bgcolor()),
                    [shown.bold(), shown.underline(), shown.inverse()],
                );
                let stress = [Modifier::BOLD, Modifier::UNDERLINED, Modifier::REVERSED]
                    .map(|modifier| cell.modifier.contains(modifier));
                // vt100 drops the replacement character.
                assert!(
                    got == (cell.symbol().trim(), cell.fg, cell.bg, stress)
                        || frame.screen.content.iter().any(|cell| cell.symbol() == "�"),
                    "{got:?} is not {cell:?}"
                );
            }
        }
    }
}

#[test]
fn a_cast_marks_each_phase_and_paces_by_the_reading() {
    let frames = tour(Course::Until(135), Theme::Auto);
    // The first butterfly, a later one like it, and the result.
    assert!(
        frames[10].duration > 3 * frames[16].duration && frames[135].duration > frames[10].duration
    );
    let cast = String::from_utf8(written(Medium::Cast, Theme::Auto, frames)).unwrap();
    let events = cast
        .lines()
        .skip(1)
        .map(|line| serde_json::from_str::<(f64, String, String)>(line).unwrap());
    let markers: Vec<_> = events
        .filter(|event| event.1 == "m")
        .map(|event| event.2)
        .collect();
    assert_eq!(
        markers,
        [
            "Pad",
            "Evaluate A",
            "Evaluate B",
            "Multiply",
            "Interpolate",
            "Check"
        ]
    );
}

#[test]
fn gif_frames_decode_to_the_png_stills() {
    let bytes = written(Medium::Gif, Theme::Light, scripted(Theme::Light));
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(&bytes[..]).unwrap();
    let (width, mut shown) = (usize::from(decoder.width()), vec![0; 800 * 480 * 3]);
    for frame in scripted(Theme::Light) {
        let part = decoder.read_next_frame().unwrap().unwrap();
        assert!(u128::from(part.delay).abs_diff(frame.duration.as_millis() / 10) <= 1);
        for (k, pixel) in part
            .buffer
            .chunks(4)
            .enumerate()
            .filter(|(_, pixel)| pixel[3] > 0)
        {
            let (x, y) = (
                usize::from(part.left) + k % usize::from(part.width),
                usize::from(part.top) + k / usize::from(part.width),
            );
            shown[3 * (y * width + x)..][..3].copy_from_slice(&pixel[..3]);
        }
        let mut still =
            png::Decoder::new(io::Cursor::new(written(Medium::Png, Theme::Light, [frame])));
        still.set_transformations(png::Transformations::EXPAND);
        let mut pixels = vec![0; shown.len()];
        still.read_info().unwrap().next_frame(&mut pixels).unwrap();
        assert!(pixels == shown && pixels.iter().any(|&value| value != pixels[0]));
    }
    assert!(decoder.read_next_frame().unwrap().is_none());
    assert_eq!(decoder.repeat(), gif::Repeat::Infinite);
}

#[test]
fn an_svg_parses_and_puts_each_character_in_its_cell() {
    for frame in scripted(Theme::Dark) {
        let screen = text_of(&frame.screen);
        let svg = String::from_utf8(written(Medium::Svg, Theme::Dark, [frame])).unwrap();
        let mut rows = vec![vec![' '; 80]; 24];
        for node in roxmltree::Document::parse(&svg)
            .unwrap()
            .descendants()
            .filter(|node| node.has_tag_name("text"))
        {
            let y = node.attribute("y").unwrap().parse::<usize>().unwrap() / 20;
            for (x, c) in node
                .attribute("x")
                .unwrap()
                .split(' ')
                .zip(node.text().unwrap().chars())
            {
                rows[y][x.parse::<usize>().unwrap() / 10] = c;
            }
        }
        for (row, line) in rows.iter().zip(screen.lines()) {
            let letters: String = line
                .chars()
                .map(|c| if shapes::shapes(c).is_some() { ' ' } else { c })
                .collect();
            assert_eq!(
                row.iter().collect::<String>().trim_end(),
                letters.trim_end()
            );
        }
    }
}

#[test]
fn users_text_stays_text_in_a_page() {
    let page =
        String::from_utf8(written(Medium::Html, Theme::Dark, scripted(Theme::Dark))).unwrap();
    assert_eq!(page.matches("</script>").count(), 2);
    assert!(
        page.contains(r"\u003c/script>\u003cb>")
            && !page.contains("<b>")
            && !page.contains("<a>")
            && !page.contains('\x1b')
    );
}

#[test]
fn a_pause_holds_its_frame_and_lets_the_app_play() {
    let durations = |keys| {
        tour(Course::Keys(Script::parse(keys).unwrap()), Theme::Auto)
            .iter()
            .map(|frame| (frame.steps[0], frame.duration.as_millis()))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        durations("2s Right 300ms 1s Right 0.5s"),
        [(1, 2000), (2, 1300), (3, 4500)]
    );
    assert_eq!(
        durations("g 16 Enter p 3s").last().map(|frame| frame.0),
        Some(18)
    );
    for bad in [
        "Rihgt",
        "\"open",
        "Right*99999999999999999999",
        "-1s",
        "nans",
    ] {
        assert!(Script::parse(bad).is_err(), "{bad}");
    }
}
