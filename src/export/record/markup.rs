//! What the web page and the SVG share.

pub(super) const FONTS: &str = "'DejaVu Sans Mono',Menlo,Consolas,'Liberation Mono',monospace";

/// What XML or HTML forbids, even as a reference, becomes `�`. One for one, so that the rest keep their cells.
pub(super) fn permitted(text: &str) -> String {
    text.replace(is_forbidden, "�")
}

fn is_forbidden(character: char) -> bool {
    let ends_a_plane = u32::from(character) & 0xffff >= 0xfffe;
    let is_noncharacter = ends_a_plane || ('\u{fdd0}'..='\u{fdef}').contains(&character);
    is_noncharacter || (character.is_control() && !matches!(character, '\t' | '\n' | '\r'))
}

/// Text that stays text in HTML and XML.
pub(crate) fn escaped(text: &str) -> String {
    permitted(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
