//! Missed kinds of question, coming back at the end of a round.

use super::practice::practising;
use crate::app::keys::Context;
use crate::practice::{Level, Topic};

#[test]
fn each_missed_kind_comes_back_once_and_fits_the_screen() {
    for level in Level::ALL {
        let mut app = practising(level, 3);
        let first = app.exercise().unwrap().round.questions.clone();
        app.press(&"PageDown Enter ".repeat(first.len()));
        assert!(app.screen().contains("Once more, 1 of"));
        let repeats = app.exercise().unwrap().round.questions[first.len()..].to_vec();
        for question in &first {
            let alike = repeats
                .iter()
                .filter(|repeat| repeat.topic == question.topic);
            assert_eq!(alike.count(), 1, "{level:?} {question:?}");
        }
        for repeat in &repeats {
            let has_others = matches!(
                repeat.topic,
                Topic::Twiddle | Topic::Butterfly | Topic::Pointwise
            );
            let is_every_butterfly_asked =
                level == Level::Transform && repeat.topic == Topic::Butterfly;
            assert!(
                !has_others || is_every_butterfly_asked || !first.contains(repeat),
                "{level:?} {repeat:?}"
            );
            for keys in ["", "Tab", "Tab", "Tab", "PageDown", "Enter"] {
                app.press(keys).screen();
            }
        }
        assert_eq!(app.context(), Context::Summary);
    }
}

#[test]
fn a_kind_that_was_right_stays_away_and_a_repeat_is_marked_on_its_own_numbers() {
    let mut app = super::app_for(&["1,2,3", "4,5"], Default::default());
    app.practise_own().unwrap();
    let first = app.exercise().unwrap().round.questions.len();
    app.press("\"4\" Enter Enter")
        .press(&"PageDown Enter ".repeat(first - 1));
    let screen = app.screen();
    assert!(screen.contains("Once more, 1 of 6: the split"), "{screen}");
    assert!(app.press("\"4, 0\" Enter").screen().contains("Right."));
    let screen = app
        .press("Enter")
        .press(&"PageDown Enter ".repeat(5))
        .screen();
    assert!(
        screen.contains("1 of 9 right first time, and 1 of 6 when asked once more"),
        "{screen}"
    );
}
