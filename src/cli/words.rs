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
    let options = || {
        command
            .get_subcommands()
            .chain([command])
            .flat_map(Command::get_arguments)
    };
    let takes_value = |word: &str| {
        word == "-o"
            || options().any(|arg| {
                arg.get_action().takes_values()
                    && arg
                        .get_long()
                        .is_some_and(|long| word.strip_prefix("--") == Some(long))
            })
    };
    let mut words: Vec<OsString> = arguments.collect();
    let (mut k, mut first) = (1, true);
    while let Some(word) = words
        .get(k)
        .map(|word| word.to_string_lossy().into_owned())
        .filter(|word| word != "--")
    {
        let joined_output = word.starts_with("-o")
            && word
                .rsplit_once('.')
                .is_some_and(|(_, end)| end.starts_with(char::is_alphabetic));
        let is_option =
            word.starts_with("--") || matches!(word.as_str(), "-h" | "-V" | "-o") || joined_output;
        let has_value = words
            .get(k + 1)
            .is_some_and(|next| !next.to_string_lossy().starts_with("--") && next != "-o");
        if is_option {
            k += usize::from(takes_value(&word) && has_value);
        } else if word.len() > 1 && word.starts_with('-') {
            words[k] = format!("{SHIELD}{word}").into();
        } else if first && command.find_subcommand(&word).is_some() {
            words[1..=k].rotate_right(1);
        }
        (k, first) = (k + 1, first && is_option);
    }
    words
}

pub(super) fn unshield(word: &str) -> Result<String, std::convert::Infallible> {
    Ok(word.trim_start_matches(SHIELD).to_owned())
}
