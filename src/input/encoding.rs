//! A file's bytes to text.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// UTF-8 or UTF-16, with or without a byte-order mark; failing that, Windows-1252.
pub(crate) fn decode(bytes: Vec<u8>) -> Option<String> {
    let text = match announced_encoding(&bytes) {
        Some(encoding) => encoding.decode(&bytes).0.into_owned(),
        None => String::from_utf8(bytes)
            .unwrap_or_else(|error| WINDOWS_1252.decode(error.as_bytes()).0.into_owned()),
    };
    (!text.contains('\0')).then_some(text)
}

/// The encoding that a byte-order mark names, or that the zero bytes of UTF-16 give away.
fn announced_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    let sample = &bytes[..bytes.len().min(64)];
    let mostly_zero_from = |first: usize| {
        let alternate = sample.iter().skip(first).step_by(2);
        3 * alternate.filter(|&&byte| byte == 0).count() > sample.len()
    };
    if mostly_zero_from(1) {
        Some(UTF_16LE)
    } else if mostly_zero_from(0) {
        Some(UTF_16BE)
    } else {
        None
    }
}
