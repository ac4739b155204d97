//! Questions as courses set them, through the program, against answers that are worked out here.

use std::fs;
use std::process::{Command, Output};

use serde_json::{Value, json};

fn run(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fft-tutor"));
    // Every second piece stood in quotes.
    for (k, piece) in arguments.split('"').enumerate() {
        if k.is_multiple_of(2) {
            command.args(piece.split_whitespace());
        } else {
            command.arg(piece);
        }
    }
    command.output().unwrap()
}

fn printed(arguments: &str) -> String {
    let output = run(arguments);
    let message = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{arguments}: {message}");
    String::from_utf8(output.stdout).unwrap()
}

fn told(arguments: &str) -> String {
    String::from_utf8(run(arguments).stderr).unwrap()
}

/// The last line of JSON.
fn result(arguments: &str) -> Value {
    let lines = printed(&format!("{arguments} --format json"));
    serde_json::from_str(lines.lines().last().unwrap()).unwrap()
}

#[test]
fn multiply_wraps_at_the_longest_list_or_where_it_is_told() {
    let cases = [
        ("1,2,3 4,5,6 --cyclic", "31,31,28"),
        ("1,2,3,0 4,5,6 --cyclic", "22,13,28,27"),
        ("1,2,3 4,5,6 --negacyclic", "-23,-5,28"),
        ("1,2,3 4,5,6 --negacyclic --points 9", "4,13,28,27,18"),
        ("1,2,3 4,5,6 --cyclic --points 1", "90"),
        ("1,1 1,1 1,1 1,1 --negacyclic", "-4"),
        ("x^5+1/2 --negacyclic --points 4 --mod 9", "5,8"),
    ];
    for (arguments, list) in cases {
        let product = printed(&format!("multiply {arguments} --format list"));
        assert_eq!(product.trim_end(), list, "{arguments}");
    }
}

#[test]
fn multiply_takes_whole_numbers() {
    assert_eq!(
        result("multiply 12*34 --integers --mod 11"),
        json!({"coefficients": ["8", "10", "3"], "integer": "408"})
    );
    assert_eq!(printed("multiply 0xFF 0b11 1,000 --integers"), "765000\n");
    assert_eq!(printed("multiply 0 123 --integers"), "0\n");

    // (10ⁿ − 1)² = 10²ⁿ − 2·10ⁿ + 1.
    let digits = 20_000;
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, "9".repeat(digits) + "\n").unwrap();
    let path = file.path().display();
    let square = format!("{}8{}1\n", "9".repeat(digits - 1), "0".repeat(digits - 1));
    for base in ["10", "10^9", "65536"] {
        let arguments = format!("multiply \"{path}\" \"{path}\" --integers --base {base}");
        assert!(printed(&arguments) == square, "{base}");
    }
}

#[test]
fn senseless_options_are_refused_with_the_reason() {
    let cases = [
        ("multiply 1,2 3,4 --cyclic --negacyclic", "one or the other"),
        ("multiply 1,2 3,4 --points 2", "--cyclic"),
        ("multiply 1,2 3,4 --cyclic --points 0", "1 or more"),
        ("multiply 12 34 --integers --cyclic", "high digits"),
        ("multiply 12 34 --base 2", "add --integers"),
        ("multiply 99 99 --integers --mod 162", "--mod 173 works"),
        (
            "multiply 10^17 10^17 --integers --base 10^18 --mod 7",
            "smaller --base",
        ),
        ("multiply --integers", "needs the numbers"),
        ("steps 12 34 --base 2", "add --integers"),
        ("steps 12 34 --integers --base 1", "from 2"),
        (
            "steps 12 34 --integers --descending",
            "leave out --descending",
        ),
        ("steps -12 34 --integers", "minus sign"),
        ("steps 0b11 0b10", "add --integers"),
    ];
    for (arguments, words) in cases {
        let output = run(arguments);
        let message = String::from_utf8_lossy(&output.stderr);
        assert_eq!(output.status.code(), Some(2), "{arguments}");
        assert!(message.contains(words), "{arguments}: {message}");
    }
}

#[test]
fn hints_come_only_where_they_help() {
    assert!(told("steps 1234 5678").contains("--integers"));
    assert!(told("steps \"x(n) = {1, 2}\"").contains("--notation signals"));
    assert!(told("steps 1,2 h[n]=1,2").contains("--notation signals"));
    for arguments in [
        "steps 1234 5678 --integers",
        "steps 1234 1,2",
        "steps --example floats",
        "steps x[n]=1,2 --notation signals",
    ] {
        assert_eq!(told(arguments), "", "{arguments}");
    }
    assert!(!told("steps p(n)=n^2+1").contains("--notation"));
}
