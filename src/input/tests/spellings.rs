//! The ways to write a polynomial that are understood.

use super::listed;
use crate::input::{Order, read};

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
            ("ans =\n\n  1.0000 + 2.0000i   3.0000 - 1.0000i", "1+2i 3-i"),
        ],
        true,
    );
}
