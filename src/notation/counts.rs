//! Counts in a sentence, and numbers that are too long for one.

/// `1,048,576`.
pub(crate) fn grouped(count: impl ToString) -> String {
    let digits = count.to_string();
    let mut text = String::new();
    for (k, digit) in digits.char_indices() {
        if k > 0 && (digits.len() - k).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 point`, `8 points`, `2 butterflies`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    if count == 1 {
        return format!("1 {noun}");
    }
    match noun.strip_suffix('y') {
        Some(stem) => format!("{count} {stem}ies"),
        None => format!("{count} {noun}s"),
    }
}

/// A long number with its middle visibly left out.
pub(crate) fn abridged(text: &str, most: usize) -> String {
    let chars: Vec<char> = text.chars().collect();
    if chars.len() <= most {
        return text.to_owned();
    }
    let keep = (most - 3) / 2;
    let start = String::from_iter(&chars[..keep]);
    let end = String::from_iter(&chars[chars.len() - keep..]);
    format!("{start}…{end}")
}
