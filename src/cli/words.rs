//! Prepares the raw arguments, so that `-x+1` is an operand and options may stand anywhere.

use std::ffi::OsString;

use clap::Command;

/// Put before an operand that starts with a minus, to keep clap from taking it for options.
/// No real argument can hold this character.
const SHIELD: char = '\0';

pub(super) fn prepare(
    arguments: impl Iterator<Item = OsString>,
    command: &Command,
) -> Vec<OsString> {
    let mut words: Vec<OsString> = arguments.collect();
    let mut only_options_so_far = true;
    let mut k = 1;
    while k < words.len() && words[k] != "--" {
        let word = words[k].to_string_lossy().into_owned();
        if is_option(&word) {
            let has_value =
                takes_value(&word, command) && words.get(k + 1).is_some_and(can_be_value);
            k += if has_value { 2 } else { 1 };
            continue;
        }
        if word.len() > 1 && word.starts_with('-') {
            words[k] = format!("{SHIELD}{word}").into();
        } else if only_options_so_far && command.find_subcommand(&word).is_some() {
            // clap wants the subcommand before its options.
            words[1..=k].rotate_right(1);
        }
        only_options_so_far = false;
        k += 1;
    }
    words
}

fn is_option(word: &str) -> bool {
    word.starts_with("--") || matches!(word, "-h" | "-V" | "-o") || is_joined_output(word)
}

/// `-owalk.gif`, but not the polynomial `-o+0.5`.
fn is_joined_output(word: &str) -> bool {
    let Some((_, extension)) = word.rsplit_once('.') else {
        return false;
    };
    word.starts_with("-o") && extension.starts_with(char::is_alphabetic)
}

/// Whether it does so in any subcommand.
fn takes_value(option: &str, command: &Command) -> bool {
    let Some(long) = option.strip_prefix("--") else {
        return option == "-o";
    };
    let commands = command.get_subcommands().chain([command]);
    commands
        .flat_map(Command::get_arguments)
        .any(|argument| argument.get_long() == Some(long) && argument.get_action().takes_values())
}

fn can_be_value(word: &OsString) -> bool {
    !word.to_string_lossy().starts_with("--") && word != "-o"
}

pub(super) fn unshield(word: &str) -> Result<String, std::convert::Infallible> {
    Ok(word.trim_start_matches(SHIELD).to_owned())
}
