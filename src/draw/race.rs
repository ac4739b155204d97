//! The race's screen: a log-log chart that fills in as the heats finish, and what it shows.

use super::blocks::dots::Dots;
use super::blocks::table;
use super::chrome;
use crate::app::racer::Racer;
use crate::draw::canvas::Canvas;
use crate::figure::blocks::Table;
use crate::math::rivals::Rival;
use crate::notation::text::{ACCENT, BAD, EVEN, FAINT, GOOD, Line, ODD, PLAIN, STRONG, Tone};
use crate::notation::{grouped, raised};
use crate::race::{self, Measure, SIZES};

/// Each method's mark and hue.
const MARKS: [(&str, Tone); 3] = [("■", ODD), ("◆", EVEN), ("●", ACCENT)];
const AXIS_LABELS: usize = 8;

pub(super) fn draw(canvas: &mut Canvas, racer: &Racer) {
    let (heats, measure, rows) = (&racer.heats, racer.measure, canvas.rows);
    canvas.put(
        1,
        0,
        "The race: three ways to multiply, run on this computer",
        STRONG,
    );
    let title = if measure == Measure::Time {
        "Time for one product"
    } else {
        "Multiplications in one product"
    };
    canvas.rule(
        1,
        &Line::of(title, STRONG),
        &Line::of("both axes logarithmic: steeper is worse", FAINT),
    );
    chart(&mut canvas.band(2, rows - 8, 1), racer);

    let row = |method: Rival| {
        let (mark, tone) = MARKS[method as usize];
        let slope = measure
            .slope(heats, method)
            .map_or("…".into(), |slope| format!("{slope:.2}"));
        vec![
            Line::of(format!("{mark} {}", race::name(method)), tone),
            Line::of(slope, STRONG),
            race::theory(method).into(),
            measure.overtakes(heats, method).into(),
        ]
    };
    table::draw(
        &mut canvas.band(rows - 6, 4, 1),
        &Table::of(["", "slope", "theory", "beats"], Rival::ALL.map(row).into()),
        None,
    );
    if !heats.is_empty() {
        canvas.put(
            1,
            rows - 2,
            &race::comparison(heats),
            if heats.iter().all(|heat| heat.agree) {
                GOOD
            } else {
                BAD
            },
        );
    }
    let label = if racer.is_running() {
        format!(
            "size {} of {}",
            (heats.len() + 1).min(SIZES.count()),
            SIZES.count()
        )
    } else {
        "finished".into()
    };
    chrome::progress(canvas, heats.len(), SIZES.count(), &label.into());
}

fn chart(canvas: &mut Canvas, racer: &Racer) {
    let rows = canvas.rows - 2;
    // Fixed axes keep the picture still while results arrive.
    let (low, high) = if racer.measure == Measure::Time {
        (-8, 0)
    } else {
        (1, 11)
    };
    let sizes = f64::from(*SIZES.start())..f64::from(*SIZES.end());
    let columns = canvas.columns - AXIS_LABELS - 4;
    let mut dots = Dots::new(
        columns,
        rows,
        sizes.clone(),
        f64::from(low)..f64::from(high),
    );
    for power in (low..=high).step_by(2) {
        let label = if racer.measure == Measure::Time {
            race::duration(10f64.powi(power))
        } else {
            format!("10{}", raised(power))
        };
        canvas.part(0, 0, AXIS_LABELS - 2, rows).right(
            dots.cell(sizes.start, power.into()).row,
            &Line::of(label, FAINT),
        );
    }
    (0..rows).for_each(|y| _ = canvas.put(AXIS_LABELS - 1, y, "│", FAINT));
    canvas.put(
        AXIS_LABELS - 1,
        rows,
        &format!("└{}", "─".repeat(columns)),
        FAINT,
    );
    canvas.put(0, rows + 1, "terms", FAINT);
    for size in SIZES.step_by(2) {
        let label = grouped(1 << size);
        canvas.put(
            AXIS_LABELS + dots.cell(size.into(), low.into()).column - label.len() / 2,
            rows + 1,
            &label,
            PLAIN,
        );
    }
    let series = Rival::ALL.map(|method| racer.measure.series(&racer.heats, method));
    for (points, (_, tone)) in series.iter().zip(MARKS) {
        dots.curve(points, tone);
    }
    let mut area = canvas.part(AXIS_LABELS, 0, columns, rows);
    dots.paint(&mut area);
    for (points, (mark, tone)) in series.iter().zip(MARKS) {
        for cell in points.iter().map(|&(x, y)| dots.cell(x, y)) {
            area.over(cell.column, cell.row, mark, tone);
        }
    }
}
