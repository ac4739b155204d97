//! The one table of keys. It makes the actions, the footer and the help.

use crossterm::event::KeyCode::{
    self, BackTab, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};
use crossterm::event::{KeyEvent, KeyModifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Next,
    Back,
    Over,
    Out,
    PreviousPart,
    NextPart,
    First,
    Last,
    GoTo,
    Play,
    Faster,
    Slower,
    NextView,
    PreviousView,
    Numbers,
    Predict,
    Up,
    Down,
    Contents,
    Choose(usize),
    Confirm,
    Hint,
    Again,
    Edit,
    Menu,
    Help,
    Close,
    Quit,
    Suspend,
    Repaint,
}

/// What is taking the keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Context {
    Walk,
    Lesson,
    Quiz,
    Asking,
    Answered,
    Summary,
    Race,
    Menu,
    Editor,
    GoTo,
    Help,
}

pub(crate) struct Binding {
    keys: &'static [KeyCode],
    control: bool,
    action: Action,
    contexts: &'static [Context],
    /// Its word in the footer; empty if it is only in the help.
    pub footer: &'static str,
    pub help: &'static str,
}

const fn key(
    keys: &'static [KeyCode],
    action: Action,
    contexts: &'static [Context],
    footer: &'static str,
    help: &'static str,
) -> Binding {
    Binding {
        keys,
        control: false,
        action,
        contexts,
        footer,
        help,
    }
}

const fn control(binding: Binding) -> Binding {
    Binding {
        control: true,
        ..binding
    }
}

use Context as C;

const LESSON: &[Context] = &[C::Lesson, C::Quiz];
const PAGES: &[Context] = &[C::Walk, C::Lesson, C::Quiz];
/// Where letters are text, not commands.
const TYPING: &[Context] = &[C::Asking, C::Answered, C::Editor, C::GoTo];
const COMMANDS: &[Context] = &[
    C::Walk,
    C::Lesson,
    C::Quiz,
    C::Summary,
    C::Race,
    C::Menu,
    C::Help,
];
const SCREENS: &[Context] = &[
    C::Walk,
    C::Lesson,
    C::Quiz,
    C::Asking,
    C::Answered,
    C::Summary,
    C::Race,
];
const POPUPS: &[Context] = &[C::Menu, C::Editor, C::GoTo, C::Help];
const DIGITS: &[KeyCode] = &[
    Char('1'),
    Char('2'),
    Char('3'),
    Char('4'),
    Char('5'),
    Char('6'),
    Char('7'),
    Char('8'),
    Char('9'),
];
const ON: &[KeyCode] = &[Right, Char(' '), PageDown, Char('l')];

#[rustfmt::skip]
static TABLE: &[Binding] = &[
    key(DIGITS.split_at(3).0, Action::Choose(0), &[C::Quiz], "answer", "answer the question"),
    key(&[Enter, Char('b'), Char('.')], Action::Confirm, &[C::Quiz], "reveal", "show the answer"),
    key(ON, Action::Next, &[C::Walk, C::Lesson], "step", "one step on"),
    key(ON, Action::Next, &[C::Quiz], "go on", "go on, answered or not"),
    key(&[Left, PageUp, Char('h')], Action::Back, PAGES, "back", "one step back"),
    key(&[Char('o')], Action::Over, &[C::Walk], "over", "over this call, to its return"),
    key(&[Char('u')], Action::Out, &[C::Walk], "", "out of this call, up to its caller"),
    key(&[Char('[')], Action::PreviousPart, PAGES, "", "previous phase or chapter"),
    key(&[Char(']')], Action::NextPart, PAGES, "", "next phase or chapter"),
    key(&[Home], Action::First, PAGES, "", "first step"),
    key(&[End], Action::Last, PAGES, "", "last step"),
    key(&[Char('g')], Action::GoTo, PAGES, "", "go to a step by number"),
    key(&[Char('c')], Action::Contents, &[C::Lesson], "contents", "list the chapters"),
    key(&[Char('c')], Action::Contents, &[C::Quiz], "", "list the chapters"),
    key(&[Char('p')], Action::Play, &[C::Walk], "play", "play or pause"),
    key(&[Char('p')], Action::Play, LESSON, "", "play or pause"),
    key(&[Char('+'), Char('=')], Action::Faster, PAGES, "", "play faster"),
    key(&[Char('-')], Action::Slower, PAGES, "", "play slower"),
    key(&[Tab], Action::NextView, &[C::Walk], "view", "tree, network, circle or matrix"),
    key(&[BackTab], Action::PreviousView, &[C::Walk], "", "previous view"),
    key(&[Char('n')], Action::Numbers, &[C::Walk], "", "decimal, exact or polar numbers"),
    key(&[Char('b'), Char('.')], Action::Predict, &[C::Walk], "", "predict: hide each result at first"),
    key(&[Up], Action::Up, &[C::Walk], "", "scroll a long table up"),
    key(&[Down], Action::Down, &[C::Walk], "", "scroll a long table down"),
    key(&[Char('e')], Action::Edit, &[C::Walk, C::Lesson], "edit", "edit the polynomials"),
    key(&[Enter], Action::Confirm, &[C::Asking], "check", "check your answer"),
    key(&[Tab], Action::Hint, &[C::Asking], "hint", "a hint; the third is the worked step"),
    key(&[PageDown], Action::Next, &[C::Asking], "show", "give up and see the answer"),
    key(&[Enter, Right, Char(' '), PageDown], Action::Next, &[C::Answered], "next", "next question"),
    key(&[Esc], Action::Menu, &[C::Asking, C::Answered], "menu", "menu"),
    key(&[Enter], Action::Again, &[C::Summary], "another round", "choose another round"),
    key(&[Tab, Char('n')], Action::NextView, &[C::Race], "times or counts", "times or multiplications"),
    key(&[Char('r')], Action::Again, &[C::Race], "run again", "run the race again"),
    key(&[Up, PageUp, Char('k')], Action::Up, &[C::Menu], "up", "up"),
    key(&[Down, PageDown, Char('j')], Action::Down, &[C::Menu], "down", "down"),
    key(DIGITS, Action::Choose(0), &[C::Menu], "", "choose by number"),
    key(&[Enter, Right, Char(' ')], Action::Confirm, &[C::Menu], "choose", "choose"),
    key(&[Enter], Action::Confirm, &[C::Editor, C::GoTo], "go", "go"),
    key(&[Tab, Down], Action::Down, &[C::Editor], "next field", "next field"),
    key(&[BackTab, Up], Action::Up, &[C::Editor], "", "previous field"),
    control(key(&[Char('u')], Action::Again, &[C::Editor], "clear", "clear the field")),
    key(&[Esc], Action::Close, POPUPS, "close", "close"),
    key(&[Char('m')], Action::Close, &[C::Menu], "", "close"),
    key(&[Char('?'), Enter, Char(' '), PageDown, PageUp], Action::Close, &[C::Help], "", "close"),
    key(&[Char('m')], Action::Menu, &[C::Walk, C::Lesson, C::Quiz, C::Summary, C::Race], "menu", "menu: lesson, practice, race, examples"),
    key(&[Char('?')], Action::Help, SCREENS, "keys", "these keys"),
    key(&[Char('q')], Action::Quit, COMMANDS, "quit", "quit; Ctrl-C does too"),
    control(key(&[Char('c')], Action::Quit, TYPING, "quit", "quit")),
];

/// Control keys that mean the same everywhere.
const ALWAYS: [(char, Action); 3] = [
    ('c', Action::Quit),
    ('z', Action::Suspend),
    ('l', Action::Repaint),
];

pub(crate) fn bindings(context: Context) -> impl Iterator<Item = &'static Binding> {
    TABLE
        .iter()
        .filter(move |binding| binding.contexts.contains(&context))
}

pub(crate) fn action(context: Context, event: KeyEvent) -> Option<Action> {
    // AltGr arrives as Ctrl+Alt, and its characters are plain ones.
    let (control, alt) = (
        event.modifiers.contains(KeyModifiers::CONTROL),
        event.modifiers.contains(KeyModifiers::ALT),
    );
    if alt && !control {
        return None;
    }
    let control = control && !alt;
    let always = ALWAYS
        .iter()
        .find(|(c, _)| control && event.code == Char(*c))
        .map(|(_, action)| *action);
    always.or_else(|| {
        bindings(context)
            .filter(|binding| binding.control == control)
            .find_map(|binding| {
                let index = binding.keys.iter().position(|&code| code == event.code)?;
                Some(if binding.action == Action::Choose(0) {
                    Action::Choose(index)
                } else {
                    binding.action
                })
            })
    })
}

impl Binding {
    /// The keys' names, the usual one first.
    pub fn names(&self) -> Vec<String> {
        if self.action == Action::Choose(0) {
            return vec![format!("1-{}", self.keys.len())];
        }
        let name = |code: &KeyCode| match code {
            Char(c) if self.control => format!("Ctrl-{}", c.to_ascii_uppercase()),
            Char(' ') => "Space".into(),
            Char(c) => c.to_string(),
            Right => "→".into(),
            Left => "←".into(),
            Up => "↑".into(),
            Down => "↓".into(),
            BackTab => "Shift-Tab".into(),
            other => format!("{other:?}"),
        };
        self.keys.iter().map(name).collect()
    }
}
