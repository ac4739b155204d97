//! The few shapes that every figure is made of. Lengths are in points, and y grows downwards.

use std::fmt;

use super::runs;
use crate::notation::Phrase;

const MARGIN: f64 = 6.0;
pub(super) const NODE_RADIUS: f64 = 1.8;
const STRESSED_RADIUS: f64 = 3.6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

pub(super) fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

/// Pens differ in weight and greyness, so that a figure needs no colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pen {
    Faint,
    Plain,
    Heavy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Size {
    Normal,
    Small,
}

pub(super) struct Label {
    /// On the baseline.
    pub at: Point,
    pub anchor: Anchor,
    pub size: Size,
    pub text: Phrase,
}

pub(super) enum Shape {
    Line {
        from: Point,
        to: Point,
        pen: Pen,
    },
    /// A filled triangle.
    Arrowhead([Point; 3]),
    Dot {
        centre: Point,
        radius: f64,
    },
    Ring {
        centre: Point,
        radius: f64,
    },
    Outline(Area, Pen),
    Shade(Area),
    Label(Label),
}

/// Later shapes lie on top of earlier ones.
#[derive(Default)]
pub(crate) struct Drawing {
    pub(super) title: Phrase,
    pub(super) shapes: Vec<Shape>,
}

/// A length as both formats write it: to a hundredth, so that every machine gives the same bytes.
pub(super) struct Length(pub f64);

impl fmt::Display for Length {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero takes the sign off −0.
        write!(f, "{}", (self.0 * 100.0).round() / 100.0 + 0.0)
    }
}

pub(super) fn widest(widths: impl IntoIterator<Item = f64>) -> f64 {
    widths.into_iter().fold(0.0, f64::max)
}

impl Area {
    pub fn round(centre: Point, width: f64, height: f64) -> Self {
        Self {
            left: centre.x - width / 2.0,
            top: centre.y - height / 2.0,
            right: centre.x + width / 2.0,
            bottom: centre.y + height / 2.0,
        }
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    fn with(self, other: Self) -> Self {
        Self {
            left: self.left.min(other.left),
            top: self.top.min(other.top),
            right: self.right.max(other.right),
            bottom: self.bottom.max(other.bottom),
        }
    }
}

impl Pen {
    pub fn width(self) -> f64 {
        match self {
            Self::Faint => 0.4,
            Self::Plain => 0.6,
            Self::Heavy => 1.6,
        }
    }
}

impl Anchor {
    /// Where the middle of something this wide is, if it is anchored at `x`.
    pub fn middle(self, x: f64, width: f64) -> f64 {
        match self {
            Self::Start => x + width / 2.0,
            Self::Middle => x,
            Self::End => x - width / 2.0,
        }
    }
}

impl Size {
    pub fn em(self) -> f64 {
        match self {
            Self::Normal => 10.0,
            Self::Small => 8.0,
        }
    }

    pub fn width(self, text: &Phrase) -> f64 {
        runs::width(text) * self.em()
    }

    /// From the middle of a line of text down to its baseline.
    fn drop(self) -> f64 {
        0.3 * self.em()
    }
}

impl Shape {
    pub fn area(&self) -> Area {
        let spot = |at: Point| Area::round(at, 0.0, 0.0);
        match *self {
            Self::Line { from, to, .. } => spot(from).with(spot(to)),
            Self::Arrowhead([a, b, c]) => spot(a).with(spot(b)).with(spot(c)),
            Self::Dot { centre, radius } | Self::Ring { centre, radius } => {
                Area::round(centre, 2.0 * radius, 2.0 * radius)
            }
            Self::Outline(area, _) | Self::Shade(area) => area,
            Self::Label(ref label) => {
                let width = label.size.width(&label.text);
                let x = label.anchor.middle(label.at.x, width);
                let y = label.at.y - label.size.drop();
                Area::round(point(x, y), width, 1.1 * label.size.em())
            }
        }
    }
}

impl Drawing {
    pub(super) fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    pub(super) fn line(&mut self, from: Point, to: Point, pen: Pen) {
        self.add(Shape::Line { from, to, pen });
    }

    pub(super) fn node(&mut self, centre: Point) {
        let radius = NODE_RADIUS;
        self.add(Shape::Dot { centre, radius });
    }

    pub(super) fn stressed_node(&mut self, centre: Point) {
        let radius = STRESSED_RADIUS;
        self.add(Shape::Dot { centre, radius });
    }

    /// It points to the right.
    pub(super) fn arrowhead(&mut self, centre: Point) {
        let area = Area::round(centre, 5.0, 4.0);
        self.add(Shape::Arrowhead([
            point(area.left, area.top),
            point(area.right, centre.y),
            point(area.left, area.bottom),
        ]));
    }

    /// `at` is level with the middle of the text.
    pub(super) fn label(&mut self, at: Point, anchor: Anchor, size: Size, text: Phrase) {
        self.add(Shape::Label(Label {
            at: point(at.x, at.y + size.drop()),
            anchor,
            size,
            text,
        }));
    }

    /// Sets a title over all that has been drawn.
    pub(super) fn entitle(&mut self, title: Phrase) {
        let page = self.page();
        let at = point(page.left + page.width() / 2.0, page.top - Size::Normal.em());
        self.label(at, Anchor::Middle, Size::Normal, title.clone());
        self.title = title;
    }

    /// Every shape, and a margin.
    pub(super) fn page(&self) -> Area {
        let origin = Area::round(point(0.0, 0.0), 0.0, 0.0);
        let inked = self.shapes.iter().map(Shape::area).fold(origin, Area::with);
        Area {
            left: inked.left - MARGIN,
            top: inked.top - MARGIN,
            right: inked.right + MARGIN,
            bottom: inked.bottom + MARGIN,
        }
    }
}
