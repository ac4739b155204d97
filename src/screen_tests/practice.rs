//! Practice, seen from the screen.

use super::example;
use crate::app::App;
use crate::practice::{Level, Topic};

pub fn practising(level: Level, seed: u64) -> App {
    let mut app = example("classic");
    app.seed = seed;
    app.practise_level(level);
    app
}

/// How often a value stands on the screen as a word of its own.
fn count(screen: &str, value: &str) -> usize {
    screen
        .split(|c: char| c.is_whitespace() || "›‹»«[],()×:".contains(c))
        .filter(|word| word.trim_end_matches('.') == value)
        .count()
}

#[test]
fn no_question_shows_its_answer() {
    for (level, seed) in Level::ALL
        .into_iter()
        .flat_map(|level| (0..12).map(move |seed| (level, seed)))
    {
        let mut app = practising(level, seed);
        let round = app.exercise.as_ref().unwrap().round.clone();
        for question in round.questions {
            let (screen, scene) = (
                app.screen(),
                round
                    .walk
                    .scene(question.at, crate::notation::numbers::Format::Exact),
            );
            let (path, body) = (scene.path(), screen.split_once('\n').unwrap().1);
            let rows = |start: &str| {
                body.lines()
                    .filter(|row| row.trim_start().starts_with(start))
                    .map(str::to_owned)
                    .collect::<Vec<_>>()
            };
            let hidden = match question.topic {
                Topic::Points => {
                    !screen.contains(&format!("N = {}", scene.points()))
                        && !screen.contains("2πi")
                        && !body.contains("degree")
                }
                Topic::Split => path.halves().iter().all(|&half| {
                    !screen.contains(&format!("{} [", scene.name(half)))
                        && rows(&scene.name(half))
                            .iter()
                            .all(|row| !row.contains(|c: char| c.is_ascii_digit()))
                }),
                Topic::Twiddle | Topic::Root => {
                    !body.replace("power of ω", "").contains('ω')
                        && (question.topic == Topic::Root || body.contains("×?"))
                }
                Topic::Butterfly => {
                    body.matches("»?«").count() == 2 && body.matches("= ?").count() == 3
                }
                Topic::Pointwise => body.contains("»?«") && body.contains("= ?"),
                Topic::Scale => {
                    count(body, "?") == scene.points() + 1 && !body.contains(['÷', '×'])
                }
            };
            assert!(hidden, "{screen}");
            app.press("PageDown Enter");
        }
    }
}

#[test]
fn letters_in_an_answer_are_never_commands() {
    let mut app = practising(Level::Butterfly, 1);
    assert!(
        app.press("\"qmehlopung\"")
            .screen()
            .contains("▶ qmehlopung")
    );
}

#[test]
fn unreadable_text_is_no_wrong_answer() {
    let mut app = practising(Level::Butterfly, 1);
    let screen = app.press("\"1+\" Enter").screen();
    assert!(
        screen.contains("Not marked") && screen.contains("▶ 1+"),
        "{screen}"
    );
    assert!(
        app.press("Ctrl-U \"i\" Enter Enter PageDown Enter")
            .screen()
            .contains("1 of 2 right first time")
    );
}
