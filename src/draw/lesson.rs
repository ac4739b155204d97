//! The lesson's screen: a figure, and a few sentences under it.

use super::{blocks, chrome, stage, views};
use crate::app::App;
use crate::app::reader::Reader;
use crate::app::walker::View;
use crate::draw::canvas::Canvas;
use crate::lesson::{Chapter, Page, Quiz, Subject};
use crate::notation::numbers::Format;
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};

/// Longer rows of prose are hard to read, so a wide terminal centres the page.
const MOST_COLUMNS: usize = 100;
const MOST_ROWS: usize = 30;
const TEXT_ROWS: usize = 4;

pub(super) fn draw(canvas: &mut Canvas, app: &App, reader: &Reader) {
    let chapter = reader.chapter();
    let mut header = canvas.band(0, 1, 1);
    header.line(
        0,
        0,
        &Line::of(format!("{}. ", chapter.number()), ACCENT.strong()).and(chapter.title(), STRONG),
    );
    let dots = Chapter::all().map(|other| {
        if other <= chapter {
            (" ●".to_owned(), ACCENT)
        } else {
            (" ○".to_owned(), FAINT)
        }
    });
    header.right(0, &Line::of("Lesson", FAINT).then(Line(dots.collect())));
    let borrowed = if reader.borrowed {
        format!("a stock example: figures need {}", Subject::LIMITS)
    } else {
        String::new()
    };
    canvas.rule(1, &Line::default(), &Line::of(borrowed, FAINT));
    chrome::steps(canvas, app, false);

    let rows = (canvas.rows - 3).min(MOST_ROWS);
    let mut page = canvas.band(
        2 + (canvas.rows - 3 - rows) / 2,
        rows,
        canvas.columns.saturating_sub(MOST_COLUMNS) / 2,
    );
    if reader.at + 1 == reader.lesson.pages.len() {
        page.put(
            2,
            rows - 2,
            "That is the end of the lesson. Press m to walk, practise or race.",
            ACCENT,
        );
    }
    let text = match reader.page() {
        Page::Quiz(quiz) => return question(&mut page.band(1, rows, 2), quiz, reader.picked()),
        Page::Figure(_, text) | Page::Tree(_, text) | Page::Matrix(_, _, text) => {
            chrome::prose(text)
        }
    };
    let text_rows = page.band(0, 0, 1).wrap(&text).len().max(TEXT_ROWS - 1);
    page.band(rows - text_rows, text_rows, 1)
        .paragraph(0, &text);
    let mut figure = page.band(0, rows - TEXT_ROWS, 0);
    let scene = |at: &usize| reader.lesson.subject.small.scene(*at, Format::Decimal);
    match reader.page() {
        Page::Figure(blocks, _) => blocks::draw(&mut figure.band(0, rows, 2), blocks, None),
        Page::Tree(at, _) => stage::draw(&mut figure, &scene(at), None, View::Tree, None),
        Page::Matrix(at, row, _) => {
            let last = figure.rows - 2;
            views::draw(&mut figure.band(0, last, 1), &scene(at), View::Matrix);
            figure.centred(last, &Line::of(row, ACCENT));
        }
        Page::Quiz(_) => {}
    }
}

fn question(canvas: &mut Canvas, quiz: &Quiz, picked: Option<usize>) {
    canvas.put(0, 0, "A quick check", ACCENT);
    let top = canvas.paragraph(2, &Line::of(&quiz.question, STRONG)) + 1;
    for (k, (choice, _)) in quiz.choices.iter().enumerate() {
        let (mark, tone) = match (picked == Some(k), k == quiz.right) {
            (true, true) => ("✓", GOOD.strong()),
            (true, false) => ("✗", BAD.strong()),
            (false, _) => (" ", PLAIN),
        };
        canvas.line(
            0,
            top + 2 * k,
            &Line::of(mark, tone)
                .and(format!(" [{}]  ", k + 1), ACCENT)
                .and(choice, tone),
        );
    }
    let reply = match picked {
        Some(k) if k == quiz.right => {
            Line::of("Right. ", GOOD.strong()).and(&quiz.choices[k].1, PLAIN)
        }
        Some(k) => Line::of("Not quite. ", BAD.strong())
            .and(format!("{} Try another.", quiz.choices[k].1), PLAIN),
        None => Line::of("Press 1, 2 or 3, or go on without answering.", FAINT),
    };
    canvas.paragraph(top + 7, &reply);
}
