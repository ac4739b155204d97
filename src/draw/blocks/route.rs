//! The route from coefficients to values and back.

use crate::draw::canvas::Canvas;
use crate::figure::blocks::{Arrow, Route};
use crate::notation::text::{ACCENT, FAINT, Line, PLAIN, STRONG, WRITTEN};

pub(super) const ROWS: usize = 7;
/// Where the right-hand corners start.
const RIGHT: usize = 55;

pub(super) fn draw(canvas: &mut Canvas, route: &Route) {
    let corners = [
        ("coefficients of A, B", 0, 0, 0),
        ("coefficients of C", RIGHT, 0, 0),
        ("values of A, B", 0, 5, 1),
        ("values of C", RIGHT, 5, 2),
    ];
    for (name, x, y, _) in corners
        .into_iter()
        .filter(|corner| corner.3 < route.arrows.len())
    {
        canvas.put(x, y, name, STRONG);
    }
    for (k, Arrow { name, how }) in route.arrows.iter().enumerate() {
        let wire = if k == 0 { FAINT } else { ACCENT };
        let name = Line::of(
            format!(" {name} "),
            if route.lit == Some(k) {
                WRITTEN
            } else if k == 0 {
                FAINT
            } else {
                ACCENT.strong()
            },
        );
        let how = Line::of(format!(" {how}"), if k == 0 { FAINT } else { PLAIN });
        if k % 2 == 0 {
            let (y, from) = if k == 0 { (0, 21) } else { (5, 15) };
            canvas.wire(from, RIGHT - 2, y, wire);
            canvas.put(RIGHT - 2, y, "▶", wire);
            canvas.line_over(27, y, &name);
            canvas.line(27, y + 1, &how);
        } else {
            let (x, shaft) = if k == 1 {
                (3, ["│", "│", "│", "▼"])
            } else {
                (RIGHT + 1, ["▲", "│", "│", "│"])
            };
            shaft
                .iter()
                .enumerate()
                .for_each(|(y, piece)| _ = canvas.put(x, 1 + y, piece, wire));
            canvas.line(x + 2, 2, &name);
            canvas.line(x + 2, 3, &how);
        }
    }
}
