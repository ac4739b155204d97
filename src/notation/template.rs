//! `format!` for phrases: an argument keeps its spans, and formulas stand between `$` signs.

use super::numbers::Written;
use super::{Phrase, Role};
use crate::math::Modulus;

/// A sentence: `prose!("Divide by $N = {n}$, to get {name}.", n, name = call.name())`.
macro_rules! prose {
    ($($template_and_arguments:tt)*) => {
        $crate::notation::template::filled!(Words, $($template_and_arguments)*)
    };
}

/// A phrase that is all mathematics: `formula!("{name}({point})", name, point)`.
macro_rules! formula {
    ($($template_and_arguments:tt)*) => {
        $crate::notation::template::filled!(Symbols, $($template_and_arguments)*)
    };
}

macro_rules! filled {
    ($role:ident, $template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        // The compiler checks that names and arguments match. `concat!` stops it capturing others.
        let _ = format_args!(concat!($template) $(, $name = "")*);
        $crate::notation::template::fill(
            $crate::notation::Role::$role,
            $template,
            &[$((stringify!($name), &$crate::notation::template::argument!($name $(= $value)?))),*],
        )
    }};
}

macro_rules! argument {
    ($name:ident) => {
        $name
    };
    ($name:ident = $value:expr) => {
        $value
    };
}

pub(crate) use {argument, filled, formula, prose};

/// What can stand for a name in a template.
pub(crate) trait Argument {
    /// Plain text takes the role of the text around it.
    fn add_to(&self, phrase: &mut Phrase, around: Role);
}

pub(crate) fn fill(role: Role, template: &str, arguments: &[(&str, &dyn Argument)]) -> Phrase {
    let mut phrase = Phrase::default();
    let roles = [role, Role::Symbols].into_iter().cycle();
    for (mut rest, role) in template.split('$').zip(roles) {
        while let Some((before, from_name)) = rest.split_once('{')
            && let Some((name, after)) = from_name.split_once('}')
        {
            phrase.push_authored(before, role);
            if let Some((_, argument)) = arguments.iter().find(|(known, _)| *known == name) {
                argument.add_to(&mut phrase, role);
            }
            rest = after;
        }
        phrase.push_authored(rest, role);
    }
    phrase
}

impl Argument for Phrase {
    fn add_to(&self, phrase: &mut Phrase, _: Role) {
        phrase.append(self);
    }
}

impl Argument for Written {
    fn add_to(&self, phrase: &mut Phrase, _: Role) {
        phrase.push(&self.head, Role::Symbols);
        phrase.push(&self.tail, Role::Symbols);
    }
}

impl<T: Argument + ?Sized> Argument for &T {
    fn add_to(&self, phrase: &mut Phrase, around: Role) {
        (**self).add_to(phrase, around);
    }
}

macro_rules! as_plain_text {
    ($($type:ty),*) => {$(
        impl Argument for $type {
            fn add_to(&self, phrase: &mut Phrase, around: Role) {
                phrase.push(&self.to_string(), around);
            }
        }
    )*};
}

as_plain_text!(str, String, char, usize, u64, Modulus);

#[cfg(test)]
mod tests {
    use crate::notation::text::{EVEN, Line, PLAIN};
    use crate::notation::{Role, latex, point};

    #[test]
    fn arguments_keep_their_roles_and_their_text() {
        let typed = "$ {n}";
        let phrase = prose!(
            "At {x}, $N = {n}$: {typed}",
            x = point(2),
            n = 8_usize,
            typed
        );
        let spans: Vec<_> = phrase.spans().collect();
        let expected = [
            ("At ", Role::Words),
            ("ω²", Role::Symbols),
            (", ", Role::Words),
            ("N = 8", Role::Symbols),
            (": $ {n}", Role::Words),
        ];
        assert_eq!(spans, expected);
    }

    #[test]
    fn a_half_is_coloured_on_screen_and_set_as_mathematics_on_paper() {
        let phrase = prose!("Take $Aₒₑ(x²)$, then");
        let coloured = Line::from("Take ")
            .and("Aₒₑ(x²), ", EVEN)
            .and("then", PLAIN);
        assert_eq!(phrase.line(), coloured);
        assert_eq!(latex::text(&phrase), "Take $A_{oe}(x^{2})$, then");
    }
}
