//! The fast path for long input: a bare row or column of machine-word integers.

use crate::error::Error;
use crate::math::Coefficient;
use crate::math::product::MAX_TERMS;

/// Shorter text always takes the full grammar, which also looks out for ambiguous spellings.
const LONG: usize = 1 << 12;

/// The list, if the text is long and has one and the same separator between all its integers.
pub(super) fn integers(text: &str) -> Result<Option<Vec<Coefficient>>, Error> {
    let text = text.trim_ascii();
    let bytes = text
        .strip_prefix('[')
        .and_then(|rest| rest.strip_suffix(']'))
        .unwrap_or(text)
        .as_bytes();
    let in_number = |byte: &u8| byte.is_ascii_digit() || *byte == b'-';
    let first = bytes.iter().take_while(|byte| in_number(byte)).count();
    let separator = &bytes[first..][..bytes[first..]
        .iter()
        .take(3)
        .take_while(|byte| !in_number(byte))
        .count()];
    if text.len() < LONG
        || !matches!(
            separator,
            b" " | b"\n" | b"\r\n" | b"\t" | b"," | b", " | b";" | b"; "
        )
    {
        return Ok(None);
    }
    let (mut list, mut rest) = (Vec::new(), bytes);
    while let Some((value, after)) = integer(rest) {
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

fn integer(bytes: &[u8]) -> Option<(i64, &[u8])> {
    let (sign, bytes) = bytes
        .strip_prefix(b"-")
        .map_or((1, bytes), |digits| (-1, digits));
    let (mut size, mut length) = (0u64, 0);
    while let Some(digit @ 0..=9) = bytes.get(length).map(|byte| byte.wrapping_sub(b'0')) {
        size = size.wrapping_mul(10).wrapping_add(digit.into());
        length += 1;
    }
    // Nineteen digits cannot wrap. A leading zero may mean that digits are grouped.
    let plain = length == 1 || ((2..=19).contains(&length) && bytes[0] != b'0');
    Some((
        sign * i64::try_from(size).ok().filter(|_| plain)?,
        &bytes[length..],
    ))
}
