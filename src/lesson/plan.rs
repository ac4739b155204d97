//! Chapter 3: evaluate, multiply, interpolate, and where that is still slow.

use super::{Page, Subject, defined, page, quiz};
use crate::figure::blocks::{Arrow, Block, Route};

/// The route up to arrow `drawn`, with this cost on the way there and back.
pub(super) fn route(drawn: usize, lit: Option<usize>, trip: &str) -> Block<'static> {
    let arrows = [
        ("schoolbook", "about n²"),
        ("1. evaluate", trip),
        ("2. multiply", "about n"),
        ("3. interpolate", trip),
    ];
    Block::Route(Route {
        arrows: arrows[..=drawn]
            .iter()
            .map(|&(name, cost)| Arrow::new(name, cost))
            .collect(),
        lit,
    })
}

pub(super) fn pages(Subject { a, b, c, .. }: &Subject) -> Vec<Page> {
    let figure = |drawn, lit| {
        [
            defined("A(x)", a),
            defined("B(x)", b),
            Block::Gap,
            route(drawn, lit, "about n²"),
        ]
    };
    vec![
        page(
            figure(1, Some(1)),
            format!(
                "That suggests a detour. First evaluate A and B at enough points, {} here. Each arrow shows how its multiplications grow with n, the number of coefficients.",
                c.len()
            ),
        ),
        page(
            figure(2, Some(2)),
            "Then multiply the values, point by point. This is the cheap part: twice the coefficients means just twice the work.",
        ),
        page(
            figure(3, Some(3)),
            "Last, find the one polynomial that has those values. Going from values back to coefficients is called interpolation.",
        ),
        page(
            figure(3, None),
            "So far we have gained nothing. Each point takes n terms, and there are about 2n points: n² again. But we may choose any points we like. Perhaps some points can share their work.",
        ),
        quiz(
            "With ordinary points, which part of the detour is already cheap?",
            1,
            [
                (
                    "evaluating",
                    "Each of the points needs every term, so this grows like n².",
                ),
                (
                    "multiplying the values",
                    "It takes one multiplication for each point.",
                ),
                ("interpolating", "Done the usual way, it grows like n² too."),
            ],
        ),
    ]
}
