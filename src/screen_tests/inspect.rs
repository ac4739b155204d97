//! The cursor on values.

use fastrand::Rng;

use super::courses::app;
use super::levels::others;
use super::sweep::look;
use super::{example, text_of};
use crate::app::App;
use crate::engine::{Op, Relation};
use crate::explain::examples::EXAMPLES;
use crate::testing::snapshot;

fn classic_at(step: usize) -> App {
    let mut app = example("classic");
    app.go_to(step - 1);
    app
}

#[test]
fn any_value_can_be_inspected_on_any_screen() {
    let mut random = Rng::with_seed(13);
    let keys = [
        "Left", "Right", "Up", "Down", "Home", "End", "PageDown", "Tab", "n",
    ];
    let sizes = [(80, 24), (80, 23), (160, 45)];
    for mut app in EXAMPLES
        .iter()
        .map(|named| example(named.name))
        .chain(others())
    {
        for _ in 0..12 {
            // By level, the tables come up as often as the views.
            app.press("Esc z");
            app.viewer.predict = random.u8(..5) == 0;
            app.go_to(random.usize(1..app.position().total));
            let is_cut = app.viewer.scene().op() == Op::Cut;
            if !app.press("i").viewer.is_inspecting() {
                assert!(app.screen().contains("No values here yet"));
                assert!(app.viewer.predict || is_cut, "{}", app.screen());
                continue;
            }
            for _ in 0..3 {
                app.press(random.choice(keys).unwrap());
                let screen = look(&mut app, random.choice(sizes).unwrap());
                if app.viewer.is_inspecting() {
                    assert!(screen.contains("made at step"), "{screen}");
                }
            }
        }
    }
}

#[test]
fn a_value_is_given_by_its_butterfly_its_definition_and_its_uses() {
    let mut app = classic_at(41);
    let screen = app.press("i Home Down Right").screen();
    for fact in [
        "Aₑ(ω²), made at step 20",
        "Aₑₑ(ω⁴) + ω²·Aₑₒ(ω⁴) = 1 + i·3",
        "Aₑ(ω²) = 1 + 3·ω²",
        "= 1+3i ≈ 3.16∠71.6°",
        "A(ω¹) and A(ω⁵), at step 40",
    ] {
        assert!(screen.contains(fact), "{fact} in\n{screen}");
    }
    assert_eq!(app.press("Enter").step(), 20);
    assert!(app.screen().contains("»1+3i«") && !app.viewer.is_inspecting());
}

/// A value comes from just those inputs that change it.
#[test]
fn the_lit_inputs_are_those_that_the_value_depends_on() {
    for method in ["recursive", "iterative", "dif"] {
        let walk = |list: Vec<&str>| app(&list.join(","), method).viewer.walk;
        let plain = walk(vec!["1"; 8]);
        let transform = &plain.trace.transforms()[0];
        for changed in 0..8 {
            let mut list = vec!["1"; 8];
            list[changed] = "2";
            let other = walk(list);
            let input = transform.input[changed];
            let everything = input..=plain.trace.newest(plain.last());
            let forwards = plain.trace.lineage(input, everything.clone());
            for value in (1..=3).flat_map(|stage| transform.array(stage)).copied() {
                let differs =
                    plain.values.get(value).to_complex() != other.values.get(value).to_complex();
                let backwards = plain.trace.lineage(value, everything.clone());
                assert_eq!(backwards.relation(input) == Relation::Source, differs);
                assert_eq!(forwards.relation(value) == Relation::Fed, differs);
            }
        }
    }
}

#[test]
fn the_cursor_reaches_a_folded_value_and_gives_it_whole() {
    for view in ["", "Tab", "Tab*3"] {
        let mut app = app("1+x^4095", "");
        app.press(&format!("End Left {view} i Home Up*12 Right*12"));
        let screen = app.press("Home PageDown*3").screen();
        // 1 + ω⁻⁴⁸ at N = 4096.
        let re = 1.0 + (std::f64::consts::TAU * 48.0 / 4096.0).cos();
        assert!(screen.contains("A(ω⁴⁸), made at"), "{screen}");
        assert!(screen.contains(&re.to_string()[..14]), "{screen}");
        assert!(screen.contains("2.00−0.074i"), "{screen}");
    }
}

#[test]
fn the_cursor_never_lands_on_what_is_hidden_or_still_to_come() {
    let mut app = classic_at(39);
    app.viewer.predict = true;
    app.go_to(38);
    for keys in ["i", "Up*4", "End", "Home", "Tab Right*4"] {
        let screen = app.press(keys).screen();
        assert!(
            !screen.contains("\n─ A(ω") && !screen.contains("= 10"),
            "{screen}"
        );
    }
}

#[test]
fn inspecting_is_pinned() {
    let mut app = classic_at(41);
    snapshot("inspect_tree", &app.press("i Home Down Right").screen());
    snapshot("inspect_network", &app.press("Tab").screen());
    snapshot("inspect_160x45", &text_of(&app.buffer((160, 45))));
    snapshot("inspect_product", &classic_at(87).press("i Up").screen());
    snapshot(
        "inspect_coefficient",
        &classic_at(136).press("i Home Down*3").screen(),
    );
}
