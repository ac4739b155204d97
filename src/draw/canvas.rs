//! A part of the screen to write on, which notices text that does not fit.

use ratatui::buffer::{Buffer, Cell};
use unicode_width::UnicodeWidthChar;

use crate::app::theme::Look;
use crate::notation::ascii::Charset;
use crate::notation::text::{FAINT, Line, PLAIN, Stress, Tone, wrap};

pub(super) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    /// Text that was cut off or written over other text. The tests hold this to be empty.
    misfits: &'a mut Vec<String>,
    look: Look,
    left: usize,
    top: usize,
    pub columns: usize,
    pub rows: usize,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, look: Look, misfits: &'a mut Vec<String>) -> Self {
        let (columns, rows) = (buffer.area.width.into(), buffer.area.height.into());
        Self {
            buffer,
            misfits,
            look,
            left: 0,
            top: 0,
            columns,
            rows,
        }
    }

    /// A rectangle of this canvas, cut to lie within it.
    pub fn part(&mut self, x: usize, y: usize, columns: usize, rows: usize) -> Canvas<'_> {
        let (columns, rows) = (
            columns.min(self.columns.saturating_sub(x)),
            rows.min(self.rows.saturating_sub(y)),
        );
        Canvas {
            buffer: self.buffer,
            misfits: self.misfits,
            look: self.look,
            left: self.left + x,
            top: self.top + y,
            columns,
            rows,
        }
    }

    /// Some rows, less a margin on each side.
    pub fn band(&mut self, y: usize, rows: usize, margin: usize) -> Canvas<'_> {
        self.part(margin, y, self.columns.saturating_sub(2 * margin), rows)
    }

    pub fn charset(&self) -> Charset {
        self.look.charset
    }

    pub fn width(&self, text: &str) -> usize {
        self.look.charset.width(text)
    }

    pub fn line_width(&self, line: &Line) -> usize {
        line.0.iter().map(|(text, _)| self.width(text)).sum()
    }

    pub fn wrap(&self, line: &Line) -> Vec<Line> {
        wrap(line, self.columns, |text| self.width(text))
    }

    fn cell(&mut self, x: usize, y: usize) -> Option<&mut Cell> {
        (x < self.columns && y < self.rows)
            .then(|| &mut self.buffer[((self.left + x) as u16, (self.top + y) as u16)])
    }

    pub fn clear(&mut self) {
        let style = self.look.theme.style(PLAIN);
        let mut blank = Cell::EMPTY;
        blank.set_style(style);
        for y in (self.top..self.top + self.rows).filter(|_| self.columns > 0) {
            let start = self.buffer.index_of(self.left as u16, y as u16);
            self.buffer.content[start..start + self.columns].fill(blank.clone());
        }
    }

    /// Whether these cells exist and are blank.
    pub fn is_free(&mut self, x: usize, y: usize, columns: usize) -> bool {
        (x..x + columns).all(|x| self.cell(x, y).is_some_and(|cell| cell.symbol() == " "))
    }

    /// Writes text on blank cells, and returns the column after it.
    pub fn put(&mut self, x: usize, y: usize, text: &str, tone: Tone) -> usize {
        self.write(x, y, text, tone, false)
    }

    /// Writes text over whatever is there, such as a wire.
    pub fn over(&mut self, x: usize, y: usize, text: &str, tone: Tone) -> usize {
        self.write(x, y, text, tone, true)
    }

    fn write(&mut self, start: usize, y: usize, text: &str, tone: Tone, covers: bool) -> usize {
        let (style, charset) = (self.look.theme.style(tone), self.look.charset);
        let (mut x, mut fits) = (start, true);
        for c in charset.spell(text).chars() {
            // Only users' text can hold controls and wide characters, and they stay harmless.
            let c = if c.width() == Some(1) {
                c
            } else if charset == Charset::Ascii {
                '?'
            } else {
                '�'
            };
            if c != ' ' || covers || matches!(tone.1, Stress::Lit | Stress::Read) {
                fits &= self.cell(x, y).is_some_and(|cell| {
                    let blank = cell.symbol() == " ";
                    cell.set_char(c).set_style(style);
                    blank || covers
                });
            }
            x += 1;
        }
        if !fits {
            self.misfits.push(text.to_owned());
            // Whatever is cut off must not pass for whole.
            let mark = if charset == Charset::Ascii {
                '>'
            } else {
                '…'
            };
            let last = self.columns.wrapping_sub(1);
            if x > self.columns
                && let Some(cell) = self.cell(last, y)
            {
                cell.set_char(mark);
            }
        }
        x
    }

    pub fn line(&mut self, x: usize, y: usize, line: &Line) -> usize {
        line.0
            .iter()
            .fold(x, |x, (text, tone)| self.put(x, y, text, *tone))
    }

    pub fn line_over(&mut self, x: usize, y: usize, line: &Line) -> usize {
        line.0
            .iter()
            .fold(x, |x, (text, tone)| self.over(x, y, text, *tone))
    }

    pub fn centred(&mut self, y: usize, line: &Line) {
        self.line(
            self.columns.saturating_sub(self.line_width(line)) / 2,
            y,
            line,
        );
    }

    /// Writes a line against the right edge, and returns where it starts.
    pub fn right(&mut self, y: usize, line: &Line) -> usize {
        let x = self.columns.saturating_sub(self.line_width(line));
        self.line(x, y, line);
        x
    }

    /// Writes wrapped text, and returns the row after it.
    pub fn paragraph(&mut self, y: usize, line: &Line) -> usize {
        self.wrap(line).iter().fold(y, |y, row| {
            self.line(0, y, row);
            y + 1
        })
    }

    /// Draws a wire over the blank cells of a stretch.
    pub fn wire(&mut self, from: usize, to: usize, y: usize, tone: Tone) {
        for x in from..to {
            if self.is_free(x, y, 1) {
                self.put(x, y, "─", tone);
            }
        }
    }

    /// A rule across the canvas, with a title at the left and perhaps a remark at the right.
    pub fn rule(&mut self, y: usize, title: &Line, remark: &Line) {
        let (title_end, remark_width) = (self.line(2, y, title), self.line_width(remark));
        let shown = remark_width > 0 && title_end + remark_width + 4 <= self.columns;
        let end = if shown {
            self.columns - remark_width - 3
        } else {
            self.columns
        };
        self.wire(0, 1, y, FAINT);
        self.wire(
            if title.0.is_empty() { 1 } else { title_end + 1 },
            end,
            y,
            FAINT,
        );
        if shown {
            self.line(end + 1, y, remark);
            self.wire(self.columns - 1, self.columns, y, FAINT);
        }
    }
}
