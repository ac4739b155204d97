//! The fast path for long input: a bare row or column of machine-word integers.

use crate::error::Error;
use crate::math::Coefficient;
use crate::math::product::MAX_TERMS;

/// Shorter text always takes the full grammar, which also looks out for ambiguous spellings.
const LONG: usize = 1 << 12;

/// The list, if the text is long and has one and the same separator between all its integers.
pub(super) fn integers(text: &str) -> Result<Option<Vec<Coefficient>>, Error> {
    let text = text.trim_ascii();
    let inside = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'));
    let bytes = inside.unwrap_or(text).as_bytes();
    let separator = first_separator(bytes);
    let known = matches!(
        separator,
        b" " | b"\n" | b"\r\n" | b"\t" | b"," | b", " | b";" | b"; "
    );
    if text.len() < LONG || !known {
        return Ok(None);
    }
    let mut list = Vec::new();
    let mut rest = bytes;
    while let Some(Leading { value, after }) = integer(rest) {
        if list.len() == MAX_TERMS {
            return Err(too_many_entries());
        }
        list.push(Coefficient::integer(value));
        rest = match (separator, after) {
            (_, []) => return Ok(Some(list)),
            ([one], [first, rest @ ..]) if one == first => rest,
            ([one, two], [first, second, rest @ ..]) if (one, two) == (first, second) => rest,
            _ => break,
        };
    }
    Ok(None)
}

pub(super) fn too_many_entries() -> Error {
    Error::new(
        format!("the list has more than {MAX_TERMS} entries"),
        "split it into shorter polynomials",
    )
}

/// What follows the first integer, cut off just past the length of the longest separator.
fn first_separator(bytes: &[u8]) -> &[u8] {
    let in_number = |byte: &u8| byte.is_ascii_digit() || *byte == b'-';
    let start = bytes.iter().take_while(|byte| in_number(byte)).count();
    let rest = &bytes[start..];
    let length = rest
        .iter()
        .take(3)
        .take_while(|byte| !in_number(byte))
        .count();
    &rest[..length]
}

/// The integer that some bytes start with.
struct Leading<'a> {
    value: i64,
    after: &'a [u8],
}

fn integer(mut bytes: &[u8]) -> Option<Leading<'_>> {
    let mut sign = 1;
    if let [b'-', digits @ ..] = bytes {
        sign = -1;
        bytes = digits;
    }
    let mut size = 0u64;
    let mut length = 0;
    while let Some(digit @ 0..=9) = bytes.get(length).map(|byte| byte.wrapping_sub(b'0')) {
        size = size.wrapping_mul(10).wrapping_add(digit.into());
        length += 1;
    }
    // Nineteen digits cannot wrap. A leading zero may mean that digits are grouped.
    let plain = length == 1 || ((2..=19).contains(&length) && bytes[0] != b'0');
    if !plain {
        return None;
    }
    Some(Leading {
        value: sign * i64::try_from(size).ok()?,
        after: &bytes[length..],
    })
}
