//! What earlier releases promised. The files in `released/` hold their output, and never change.

#[cfg(unix)]
#[allow(dead_code, reason = "the terminal's tests use the rest")]
mod session;

use std::process::Command;

use serde_json::Value as Json;

const PROGRAM: &str = env!("CARGO_BIN_EXE_fft-tutor");

fn printed(arguments: &str) -> String {
    let output = Command::new(PROGRAM)
        .args(arguments.split(' '))
        .output()
        .unwrap();
    assert!(output.status.success(), "{arguments}");
    String::from_utf8(output.stdout).unwrap()
}

/// Each `$ arguments` line of a file, with the lines under it.
fn cases(file: &str) -> Vec<(&str, Vec<&str>)> {
    let mut cases = Vec::new();
    for line in file.lines() {
        match line.strip_prefix("$ ") {
            Some(arguments) => cases.push((arguments, Vec::new())),
            None => cases.last_mut().unwrap().1.push(line),
        }
    }
    assert!(!cases.is_empty());
    cases
}

#[test]
fn traces_keep_their_steps_and_fields() {
    let traces = [
        (
            "1+2x+3x^2+4x^3 2-x+3x^3",
            include_str!("released/product.jsonl"),
        ),
        (
            "1,2,3 4,5 --mod 17 --root 4",
            include_str!("released/modular.jsonl"),
        ),
        ("1/2,i,3 --sign -", include_str!("released/forward.jsonl")),
        (
            "6,-2-2i,-2,-2+2i --inverse",
            include_str!("released/inverse.jsonl"),
        ),
        (
            "1,2 3,4 --points 2 --mistake same-root",
            include_str!("released/broken.jsonl"),
        ),
        ("3 4", include_str!("released/constant.jsonl")),
    ];
    for (arguments, released) in traces {
        let trace = printed(&format!("steps {arguments} --format json"));
        assert_eq!(
            trace.lines().count(),
            released.lines().count(),
            "{arguments}"
        );
        for (now, then) in trace.lines().zip(released.lines()) {
            let now: Json = serde_json::from_str(now).unwrap();
            let then: Json = serde_json::from_str(then).unwrap();
            for (field, value) in then.as_object().unwrap() {
                assert_eq!(now.get(field), Some(value), "{arguments}: {field} in {now}");
            }
            assert!(now["text"].is_string());
        }
    }
}

#[test]
fn a_seed_gives_the_sheet_that_was_handed_out_and_its_key() {
    for (arguments, problems) in cases(include_str!("released/worksheets.txt")) {
        let sheet = printed(&format!("{arguments} --answers"));
        let lines: Vec<_> = sheet.lines().collect();
        for heading in ["## Problem", "## Solution"] {
            let headed = lines
                .windows(3)
                .filter(|three| three[0].starts_with(heading));
            let statements: Vec<_> = headed.map(|three| three[2]).collect();
            assert_eq!(statements, problems, "{arguments}");
        }
    }
}

#[test]
fn options_and_their_values_stay() {
    for (arguments, names) in cases(include_str!("released/options.txt")) {
        let help = printed(arguments);
        let words: Vec<_> = help.split([' ', '\n', ',', ']']).collect();
        for name in names.iter().flat_map(|name| name.split(", ")) {
            assert!(words.contains(&name), "{name} in {arguments}");
        }
    }
}

#[cfg(unix)]
fn opens_on(arguments: &str, text: &str) {
    let words: Vec<_> = [PROGRAM].into_iter().chain(arguments.split(' ')).collect();
    let mut session = session::Session::start(&words, (80, 24));
    session.wait_for("quit");
    let screen = session.screen.screen().contents();
    assert!(
        screen.trim_start().starts_with(text),
        "{arguments}:\n{screen}"
    );
}

#[cfg(unix)]
#[test]
fn a_seed_gives_the_same_problem_in_practice() {
    for (arguments, problem) in cases(include_str!("released/practice.txt")) {
        opens_on(arguments, &format!("{}  ", problem[0]));
    }
}

#[cfg(unix)]
#[test]
fn chapters_keep_their_names_and_numbers() {
    let chapters = [
        ("cost", "1. The cost to beat"),
        ("values", "2. Values describe a polynomial too"),
        ("plan", "3. The plan"),
        ("pairs", "4. Pairs x and −x share work"),
        ("roots", "5. Roots of unity"),
        ("recursion", "6. The recursion"),
        ("speed", "7. What the FFT costs"),
        ("inverse", "8. Interpolation is evaluation again"),
        ("whole", "9. The whole product"),
        ("order", "10. Bit reversal, and working in place"),
        ("code", "11. The FFT in Python"),
        ("uses", "12. Numbers, signals and remainders"),
    ];
    for (number, (name, heading)) in (1..).zip(chapters) {
        opens_on(&format!("learn {name}"), heading);
        opens_on(&format!("learn {number}"), heading);
    }
}
