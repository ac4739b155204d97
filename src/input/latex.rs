//! What LaTeX's commands mean in a formula.

use super::token::{Bracket, Gap, TokenKind};

pub(super) enum Lexeme {
    Token(TokenKind),
    /// Nothing but white space, or not even that.
    Gap(Gap),
}

const GREEK: [(&str, char); 9] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("zeta", 'ζ'),
    ("theta", 'θ'),
    ("lambda", 'λ'),
    ("xi", 'ξ'),
    ("pi", 'π'),
    ("tau", 'τ'),
    ("omega", 'ω'),
];

/// The meaning and the length in bytes of the command at the start of `text`.
pub(super) fn command(text: &str) -> (Lexeme, usize) {
    let rest = &text[1..];
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    let name = &rest[..letters.max(rest.chars().next().map_or(0, char::len_utf8))];
    let mut length = 1 + name.len();
    let token = Lexeme::Token;
    let lexeme = match name {
        "(" | ")" | "[" | "]" | "!" | "left" | "right" | "big" | "Big" | "bigl" | "bigr"
        | "Bigl" | "Bigr" | "bigg" | "biggl" | "biggr" | "displaystyle" | "textstyle"
        | "mathrm" | "mathit" | "mathbf" | "text" | "vec" | "operatorname" | "nonumber" => {
            Lexeme::Gap(Gap::None)
        }
        "," => Lexeme::Gap(Gap::Thin),
        " " | ";" | ":" | "quad" | "qquad" => Lexeme::Gap(Gap::Space),
        "\\" | "\n" => Lexeme::Gap(Gap::Line),
        "begin" | "end" => {
            length += text[length..]
                .bytes()
                .take(20)
                .position(|byte| byte == b'}')
                .map_or(0, |k| k + 1);
            Lexeme::Gap(Gap::None)
        }
        "cdot" | "times" | "ast" => token(TokenKind::Times),
        "div" => token(TokenKind::Slash),
        "frac" | "dfrac" | "tfrac" => token(TokenKind::Frac),
        "sqrt" => token(TokenKind::Sqrt),
        "imath" | "jmath" => token(TokenKind::Letter('i')),
        "coloneqq" => token(TokenKind::Equals),
        "{" | "lbrace" => token(TokenKind::Open(Bracket::Curly)),
        "}" | "rbrace" => token(TokenKind::Close(Bracket::Curly)),
        "langle" => token(TokenKind::Open(Bracket::Angle)),
        "rangle" => token(TokenKind::Close(Bracket::Angle)),
        _ => token(
            GREEK
                .iter()
                .find(|(word, _)| *word == name)
                .map_or(TokenKind::Other, |&(_, c)| TokenKind::Letter(c)),
        ),
    };
    (lexeme, length)
}
