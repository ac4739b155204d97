//! Where an operand's text comes from: the argument itself, a file, or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::{Error, excerpt};

/// Room for 2²² residues of 19 digits.
const MAX_BYTES: u64 = 128 << 20;

/// The text of the file or stream that an operand names, or `None` if it is a polynomial itself.
pub(crate) fn read_operand_text(operand: &str) -> Result<Option<String>, Error> {
    let unreadable = |error: io::Error| {
        Error::new(
            format!("cannot read `{}`: {error}", excerpt(operand)),
            "check the file's name and permissions",
        )
    };
    let path = Path::new(operand);
    let mut bytes = Vec::new();
    if operand == "-" {
        io::stdin()
            .take(MAX_BYTES + 1)
            .read_to_end(&mut bytes)
            .map_err(unreadable)?;
    } else if path.exists() && !path.is_dir() && operand.parse::<i64>().is_err() {
        let file = File::open(path).map_err(unreadable)?;
        bytes.reserve(
            file.metadata()
                .map_or(0, |about| about.len().min(MAX_BYTES) as usize + 1),
        );
        file.take(MAX_BYTES + 1)
            .read_to_end(&mut bytes)
            .map_err(unreadable)?;
    } else if path.is_dir() && operand.chars().nth(1).is_some() && operand.parse::<i64>().is_err() {
        return Err(Error::new(
            format!("`{}` is a folder", excerpt(operand)),
            "name a file inside it",
        ));
    } else if looks_like_path(operand) {
        return Err(Error::new(
            format!("there is no file `{}`", excerpt(operand)),
            "check the name and the current folder",
        ));
    } else {
        return Ok(None);
    }
    if bytes.len() as u64 > MAX_BYTES {
        return Err(Error::new(
            format!(
                "`{}` holds more than {} MiB",
                excerpt(operand),
                MAX_BYTES >> 20
            ),
            "give a shorter file, or a stream that ends",
        ));
    }
    decode(bytes).map(Some).ok_or_else(|| {
        Error::new(
            format!("`{}` is not a text file", excerpt(operand)),
            "save it as CSV or plain text",
        )
    })
}

fn looks_like_path(operand: &str) -> bool {
    let word = |text: &str| text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    let extension = operand
        .rsplit_once('.')
        .is_some_and(|(_, extension)| word(extension) && extension.len() < 6);
    let folder = operand
        .split_once('/')
        .is_some_and(|(first, _)| matches!(first, "" | "." | ".." | "~") || word(first));
    (extension || folder) && !operand.contains(['\n', '^', '*', '#', '=', '[', '%'])
}

/// UTF-8 or UTF-16, with or without a byte-order mark; failing that, Windows-1252.
pub(super) fn decode(bytes: Vec<u8>) -> Option<String> {
    let zeros_from = |first| {
        bytes
            .iter()
            .take(64)
            .skip(first)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
            * 3
            > bytes.len().min(64)
    };
    let unmarked = [(1, UTF_16LE), (0, UTF_16BE)]
        .into_iter()
        .find(|&(first, _)| zeros_from(first));
    let text = match Encoding::for_bom(&bytes)
        .map(|(encoding, _)| encoding)
        .or(unmarked.map(|(_, encoding)| encoding))
    {
        Some(encoding) => encoding.decode(&bytes).0.into_owned(),
        None => String::from_utf8(bytes)
            .unwrap_or_else(|error| WINDOWS_1252.decode(error.as_bytes()).0.into_owned()),
    };
    (!text.contains('\0')).then_some(text)
}
