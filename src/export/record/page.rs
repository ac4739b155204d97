//! One self-contained web page. Frames go in as JSON, and `player.js` sets them as text.

use std::io::{self, Write};

use serde_json::{Map, Value as Json, json};

use super::palette::{Palette, hex};
use super::still::FONTS;
use super::{Film, Frame, escaped};

const SHELL: &str = include_str!("page.html");
const PLAYER: &str = include_str!("player.js");

pub(super) fn write(
    out: &mut dyn Write,
    film: &Film,
    frames: &mut dyn Iterator<Item = io::Result<Frame>>,
) -> io::Result<()> {
    let palette = Palette::new(film.theme);
    let inks: String = palette
        .inks
        .iter()
        .enumerate()
        .map(|(k, &ink)| format!("--ink{k}:{};", hex(ink)))
        .collect();
    let variables = format!(
        "{inks}--paper:{};--columns:{};--rows:{};--fonts:{FONTS}",
        hex(palette.paper),
        film.columns,
        film.rows
    );
    write!(
        out,
        "{}<script type=\"application/json\" id=\"frames\">[",
        SHELL
            .replace("/*variables*/", &variables)
            .replace("{title}", &escaped(&film.title))
    )?;
    let mut shown: Option<Frame> = None;
    for frame in frames {
        let frame = frame?;
        let changed = (0..film.rows).filter(|&y| {
            shown
                .as_ref()
                .is_none_or(|shown| shown.row(y) != frame.row(y))
        });
        let rows: Map<_, _> = changed
            .map(|y| (y.to_string(), row(&frame, y, &palette)))
            .collect();
        let [step, over, up] = frame.steps;
        let entry = json!({"step": step, "over": over, "out": up, "ms": frame.duration.as_millis() as u64, "part": frame.moment.part, "text": frame.moment.text, "rows": rows});
        // Without a literal `<`, nothing in the data can end the script element.
        write!(
            out,
            "{}\n{}",
            if shown.is_some() { "," } else { "" },
            entry.to_string().replace('<', "\\u003c")
        )?;
        shown = Some(frame);
    }
    writeln!(
        out,
        "]</script>\n<script>\n{PLAYER}</script>\n</body>\n</html>"
    )
}

/// Styles and texts in turn. A style is its ink, plus 8 if bold, 16 if underlined, 32 if reversed.
fn row(frame: &Frame, y: u16, palette: &Palette) -> Json {
    let mut runs: Vec<(usize, String)> = Vec::new();
    for glyph in frame.row(y).iter().map(|cell| palette.glyph(cell)) {
        let style = glyph.ink
            + 8 * usize::from(glyph.bold)
            + 16 * usize::from(glyph.underlined)
            + 32 * usize::from(glyph.reversed);
        match runs.last_mut() {
            // A plain space looks the same in any ink.
            Some((last, text))
                if *last == style || (glyph.character == ' ' && style.max(*last) < 16) =>
            {
                text.push(glyph.character)
            }
            _ => runs.push((style, glyph.character.into())),
        }
    }
    if let Some((0..16, text)) = runs.last_mut() {
        text.truncate(text.trim_end().len());
    }
    runs.into_iter()
        .flat_map(|(style, text)| [Json::from(style), Json::from(text)])
        .collect()
}
