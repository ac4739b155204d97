//! The command that was copied along with its output.

use super::lines;
use crate::input::entries::span_of;

const PROMPTS: [&str; 6] = [">>> ", ">> ", "julia> ", "octave:", "octave> ", "In ["];

/// Where the output starts, if the text begins with commands at a prompt.
pub(in crate::input) fn output_start(text: &str) -> Option<usize> {
    let mut commands = 0;
    for line in lines(text) {
        if is_command(line) {
            commands += 1;
            continue;
        }
        // R's prompt is also the mark of a quoted line.
        let is_output = !text.trim_start().starts_with("> ") || line.starts_with('[');
        let indented = text[..span_of(line, text).start].trim_end_matches([' ', '\t']);
        return (commands > 0 && is_output && !line.starts_with('>')).then_some(indented.len());
    }
    None
}

fn is_command(line: &str) -> bool {
    let count = |brackets: [char; 2]| line.matches(brackets).count();
    let prompted = line.starts_with("> ") || PROMPTS.iter().any(|prompt| line.starts_with(prompt));
    prompted
        && line.contains(char::is_alphabetic)
        && count(['(', '[']) == count([')', ']'])
        && !line.ends_with(['+', '-', '*', ',', '=', '\\'])
}
