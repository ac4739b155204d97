use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use proptest::prelude::*;

use super::*;
use crate::notation;
use crate::testing::seeded;

fn listed(reading: &Reading) -> String {
    Polynomial::new(reading.coefficients.clone())
        .coefficients()
        .iter()
        .map(Coefficient::to_string)
        .collect::<Vec<_>>()
        .join(" ")
}

/// Each text must read as its coefficients, with a note exactly if `noted`.
fn assert_reads(cases: &[(&str, &str)], noted: bool) {
    let outcome = |text: &str| {
        read(text, Order::Ascending).map(|reading| (listed(&reading), !reading.notes.is_empty()))
    };
    let faults: Vec<_> = cases
        .iter()
        .filter(|(text, list)| outcome(text) != Ok((list.to_string(), noted)))
        .map(|(text, _)| format!("{text:?}: {:?}", outcome(text)))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn expressions() {
    assert_reads(
        &[
            ("5t^2 - t + 4", "4 -1 5"),
            ("-(x-2)^2", "-4 4 -1"),
            ("2^3^2", "512"),
            ("2^-2 x", "0 1/4"),
            ("x(x+1)(x-1)", "0 -1 0 1"),
            ("3(x+1)/4", "3/4 3/4"),
            (".5x + 1.25e2", "125 1/2"),
            ("x - -3", "3 1"),
            ("(2+3i)x - j", "-i 2+3i"),
            ("2ix + I", "i 2i"),
            ("x/(1+i)", "0 1/2-1/2i"),
            ("3/4i", "3/4i"),
            ("x - x", "0"),
            ("0x^3 + 1", "1"),
            ("x^0", "1"),
            ("1½x + ¾", "3/4 3/2"),
            ("p(i) = i^2 + 1", "1 0 1"),
            ("λ^2 - 1", "-1 0 1"),
            ("3e^2 + 1", "1 0 3"),
            ("1_000x", "0 1000"),
        ],
        false,
    );
}

#[test]
fn pasted_text() {
    assert_reads(
        &[
            ("𝑥² − 2⋅𝑥 ‐ 1", "-1 -2 1"),
            ("３ｘ＋１．５", "3/2 3"),
            ("2\u{a0}×\u{2009}x¹⁰\u{200b}", "0 0 0 0 0 0 0 0 0 0 2"),
            ("xˆ2 — 1;", "-1 0 1"),
            ("4x^2 +\n 2x\n - 1,", "-1 2 4"),
            ("Let B(y) = 1 + y.", "1 1"),
            ("p_1(x) := x", "0 1"),
            ("P₂(x) = x  // mine", "0 1"),
            (r"\[ \tfrac12 x^{2} \cdot 4 - \dfrac{1}{3} \]", "-1/3 0 2"),
            (r"$$\left[1,\ 2,\,3\right]$$", "1 2 3"),
            (r"2\,\mathrm{i}\,x", "0 2i"),
            (r"\begin{pmatrix} 1 \\ -2 \\ 3 \end{pmatrix}", "1 -2 3"),
            (r"\langle 4, 5 \rangle", "4 5"),
            (r"A_{1}(\omega) &= \omega^2", "0 0 1"),
            ("\"1+x\"", "1 1"),
        ],
        false,
    );
}

#[test]
fn program_output() {
    assert_reads(
        &[
            (">>> np.array([1, -2], dtype=np.int64)", "1 -2"),
            ("[ 1.  -2.5\n  3. ]", "1 -5/2 3"),
            ("[1. +2.j  2.5-1.j 3. -4.j]", "1+2i 5/2-i 3-4i"),
            (
                "[np.float64(0.5), np.int64(2), np.complex128(1+1j)]",
                "1/2 2 1+i",
            ),
            (
                "[Fraction(1, 3), Rational(2, 5), complex(0, 2)]",
                "1/3 2/5 2i",
            ),
            (
                "Polynomial([1., 2.], domain=[-1.,  1.], window=[-1.,  1.], symbol='x')",
                "1 2",
            ),
            ("np.poly1d([4, 5])", "5 4"),
            ("Poly(x**2 + 3*I*x, x, domain='ZZ_I')", "0 3i 1"),
            ("Poly([1, 0], x)", "0 1"),
            ("Matrix([[1], [2]])", "1 2"),
            ("[(1+2j), (-0-1j)]", "1+2i -i"),
            ("p = [1 -2 3]'; % roots", "1 -2 3"),
            ("3.*x.^2 + 1", "1 0 3"),
            ("ans =\n\n  1.0000 + 2.0000i   3.0000 - 1.0000i", "1+2i 3-i"),
            ("c(1, 2)", "1 2"),
            ("vec![7, 8]", "7 8"),
            ("{1, 2,\n 3,}", "1 2 3"),
            ("[[1]\n [2]]", "1 2"),
            ("Out[3]: (4,)", "4"),
            ("[1; 2; 3]", "1 2 3"),
        ],
        false,
    );
}

#[test]
fn rows_and_columns() {
    assert_reads(
        &[
            ("\r\n1\r\n\r\n-2\r\n\r\n3\r\n", "1 -2 3"),
            ("\"1\",\"-2\",\"1/2\"", "1 -2 1/2"),
            ("1,2,3,,\n,,,,\n", "1 2 3"),
            ("1;;\n2;;\n", "1 2"),
            ("sep=;\n1;2", "1 2"),
            ("1/2 -3/4 i", "1/2 -3/4 i"),
            ("100,200,300", "100 200 300"),
            ("# mine\n1\n2 # two", "1 2"),
            ("1 + i\n2", "1+i 2"),
            ("1, - 2, 3 i", "1 -2 3i"),
        ],
        false,
    );
}

#[test]
fn guesses_get_a_note() {
    assert_reads(
        &[
            ("6x3 - x 2", "0 0 -1 6"),
            ("3x\n2\n+ 1", "1 0 3"),
            ("(x+1)2", "1 2 1"),
            ("1/2x", "0 1/2"),
            ("0,5;-1,25", "1/2 -5/4"),
            ("\"0,5\"\n\"2\"", "1/2 2"),
            ("1,5\t2", "3/2 2"),
            ("coefficient\n1\n2", "1 2"),
            ("Report\n\"\"\nvalue\n1\n2", "1 2"),
            ("Problem 3 (hard)\n\nc0,c1\n1,2", "1 2"),
            ("a\n1\n-2", "1 -2"),
            ("Exercise 2.9\nx^2+1", "1 0 1"),
            ("1,234", "1 234"),
            ("1.000,5", "1 5"),
            ("i^2 + 3", "2"),
            ("1\n2\n\n3", "1 2 3"),
            ("\t2\t3", "2 3"),
            ("1 -2i", "1 -2i"),
        ],
        true,
    );
}

#[test]
fn refusals_name_the_cause() {
    let cases = [
        (" ", "no polynomial"),
        ("[]", "no polynomial"),
        ("a+b", "two variables"),
        ("f(x) = y", "two variables"),
        ("x^-2", "negative"),
        ("x^(1/2)", "whole"),
        ("2^x", "variable"),
        ("1/(x+1)", "variable"),
        ("3/(2-2)", "zero"),
        ("0^-1", "zero"),
        ("x+", "nothing follows"),
        ("(1]", "never closed"),
        ("1)", "never opened"),
        ("cos(x)", "function"),
        ("sqrt(2)x", "square root"),
        ("pi x", "π"),
        ("nan\n1\n2", "nan"),
        ("1\n#N/A\n2", "#"),
        ("x^2 = 4", "equation"),
        ("1 + x (mod 7)", "mod"),
        ("1 + x + ... + x^9", "left out"),
        ("a_0 + x", "subscript"),
        ("1,,3", "missing"),
        ("1\n\"\"\n3", "missing"),
        ("1\n(2)\n3", "negative"),
        ("1\n2-\n3", "runs on"),
        ("value\nn/a\n2\n3", "variables"),
        ("value\nabout 5\n2", "table"),
        (",1", "missing"),
        ("1,500, 2", "one number or two"),
        ("1 000", "one number or two"),
        ("1,000;2,000", "one number or two"),
        ("1.000;2,5", "both"),
        ("1 2\n3 4", "table"),
        ("0,1\n1,5", "table"),
        ("[1 2; 3 4]", "separator"),
        ("1,5 2,5", "separator"),
        ("1 - 2 3", "spaces"),
        ("1.0e+03 *\n 1 2 3", "common factor"),
        ("[1 2 ... 9]", "left out"),
        ("1\t2\t\t4", "missing"),
        ("x^2 + 1 (2.3)", "equation's number"),
        ("  2\nx + 1", "new line"),
        ("1+x\nx+2", "new line"),
        ("2x 3x", "joins"),
        ("1,5x + 2", "inside an expression"),
        ("0x10", "base"),
        ("2e+1 + e", "power of ten"),
        ("0.(3)", "repeating"),
        ("1.2.3", "joins"),
        ("50%", "%"),
        ("7 // 2", "/"),
        ("poly1d([1, 2], True)", "True"),
        ("Poly(x, x, modulus=5)", "modulus"),
        ("a2,a1,a0\n1,2,3", "counts down"),
        ("A: 1 2 3\nB: 4 5 6", "more than one"),
        ("5!", "!"),
        ("int(2.5)", "round"),
        ("x^99999999999", "degree"),
        ("9^(9^(9^9))", "digits"),
        ("(x+1)^9999999", "degree"),
        ("(x+1)^999999", "too large"),
        ("1e999999999", "digits"),
    ];
    let outcome = |text: &str| {
        read(text, Order::Ascending)
            .map(|reading| listed(&reading))
            .map_err(|error| error.cause().to_owned())
    };
    let faults: Vec<_> = cases
        .iter()
        .filter(|(text, cause)| !outcome(text).is_err_and(|said| said.contains(cause)))
        .map(|(text, _)| format!("{text:?}: {:?}", outcome(text)))
        .collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    for deep in [
        "(".repeat(50_000),
        "2^".repeat(50_000) + "1",
        "√".repeat(50_000),
        r"\frac".repeat(50_000),
    ] {
        assert!(outcome(&deep).is_err_and(|said| said.contains("nest")));
    }
    // What follows an endless token is not read, or the brackets would be the fault.
    for (unit, cause) in [("7", "digits"), ("q", "letters"), ("𝑥", "letters")] {
        let endless = unit.repeat(5_000_000 / unit.len()) + &"(".repeat(500);
        assert!(outcome(&endless).is_err_and(|said| said.contains(cause)));
    }
}

#[test]
fn errors_underline_a_short_escaped_excerpt() {
    let error = read(
        &format!("1\n{}\x1b[2J + 3", "x + ".repeat(500)),
        Order::Ascending,
    )
    .unwrap_err()
    .to_string();
    assert!(error.len() < 400 && !error.contains('\x1b'), "{error}");
    assert!(
        read("1 + 2y + x", Order::Ascending)
            .unwrap_err()
            .to_string()
            .contains("\n  1 + 2y + x\n           ^\n")
    );
}

#[test]
fn a_lone_operand_may_be_two_factors() {
    let factors = |text| {
        read_factors(text, Order::Ascending)
            .unwrap()
            .iter()
            .map(listed)
            .collect::<Vec<_>>()
    };
    assert_eq!(factors("C(x) = (1+x) · (2-x)."), ["1 1", "2 -1"]);
    assert_eq!(factors("[1,2]*[3,4]"), ["1 2", "3 4"]);
    assert_eq!(factors("(1+x)(1+x)(2)"), ["2 4 2"]);
    assert_eq!(factors("(1+x)(1+x)^2"), ["1 3 3 1"]);
}

#[test]
fn descending_turns_lists_only() {
    let descending = |text| listed(&read(text, Order::Descending).unwrap());
    assert_eq!(
        [
            descending("1,2,0"),
            descending("1+2x"),
            descending("Polynomial([1,2])")
        ],
        ["0 2 1", "1 2", "1 2"]
    );
}

#[test]
fn encodings() {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let files = [
        "\u{feff}x² – 1".into(),
        utf16("\u{feff}x² – 1", u16::to_le_bytes),
        utf16("\u{feff}x² – 1", u16::to_be_bytes),
        utf16("x^2 - 1\r\n", u16::to_le_bytes),
        b"x\xb2 \x96 1".to_vec(),
    ];
    for bytes in files {
        assert_eq!(
            listed(&read(&source::decode(bytes).unwrap(), Order::Ascending).unwrap()),
            "-1 0 1"
        );
    }
    assert_eq!(
        source::decode(b"PK\x03\x04\x14\x00\x06\x01\x08\x02".to_vec()),
        None
    );
}

#[test]
fn long_input_reads_the_same_on_either_path() {
    let numbers: Vec<i64> = (0..30_000)
        .map(|k| (k * 7919) % 2003 - 1000)
        .chain([i64::MAX, i64::MIN + 1])
        .collect();
    let expected = Polynomial::of_integers(&numbers);
    for separator in [" ", "\r\n", ", ", ";"] {
        let text = numbers
            .iter()
            .map(i64::to_string)
            .collect::<Vec<_>>()
            .join(separator);
        assert!(plain::integers(&text).unwrap().is_some());
        assert_eq!(
            [text.parse(), format!("A = ({text})").parse()],
            [Ok(expected.clone()), Ok(expected.clone())]
        );
    }
    assert_eq!(expected.to_string().parse(), Ok(expected));
    assert_eq!(
        "(x+1)^5000"
            .parse::<Polynomial>()
            .map(|p| p.coefficient(2).to_i64()),
        Ok(Some(5000 * 4999 / 2))
    );
}

fn coefficient() -> impl Strategy<Value = Coefficient> {
    let part = || {
        (
            prop_oneof![-2i128..3, any::<i128>()],
            prop_oneof![Just(1u64), 1u64..9],
        )
            .prop_map(|(top, bottom)| RBig::from_parts(IBig::from(top), UBig::from(bottom)))
    };
    (part(), prop_oneof![Just(RBig::ZERO), part()]).prop_map(|(re, im)| Coefficient::new(re, im))
}

const PIECES: [&str; 40] = [
    "1", "23", "0", ".", "e", "x", "i", "y", "+", "-", "*", "/", "^", "(", ")", "[", "]", "{", "}",
    ",", ";", " ", "\n", "\t", "\"", "=", "²", "½", "√", "\\frac", "\\", "array", "Poly",
    "Fraction", "_", "%", "#", "−", "𝑥", "000",
];

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn printing_then_parsing_is_the_identity(list in proptest::collection::vec(coefficient(), 1..6)) {
        let polynomial = Polynomial::new(list);
        let list = polynomial.coefficients();
        let as_list = list.iter().map(Coefficient::to_string).collect::<Vec<_>>().join(",");
        let pretty = notation::polynomial(list);
        for text in [polynomial.to_string(), as_list, crate::export::paper::latex::formula(&pretty), pretty] {
            prop_assert_eq!(text.parse(), Ok(polynomial.clone()), "{}", text);
        }
    }

    #[test]
    fn arbitrary_text_gives_a_polynomial_or_a_harmless_message(
        text in prop_oneof![any::<String>(), proptest::collection::vec(proptest::sample::select(&PIECES[..]), 0..12).prop_map(|pieces| pieces.concat())],
    ) {
        let answers = [complex_answers(&text, 1.0.into()).err(), residue_answers(&text, Modulus::SEVENTEEN, 9).err()];
        for error in answers.into_iter().chain([read_factors(&text, Order::Ascending).err()]).flatten() {
            prop_assert!(!error.to_string().contains(|c: char| c.is_control() && c != '\n'));
        }
    }
}
