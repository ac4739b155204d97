//! The lesson's screen.
//!
//! ```text
//! 4. the chapter's title      Lesson ● ● ○
//! ────────────────────────────────────────
//! the figure                                   a large terminal centres the page
//! a few sentences
//! progress                    step K/TOTAL
//! ```

use ratatui::layout::Constraint::{Fill, Length};

use super::canvas::Canvas;
use super::{blocks, chrome, stage, views};
use crate::app::App;
use crate::app::reader::Reader;
use crate::app::viewer::View;
use crate::lesson::{Chapter, Figure, Page, Quiz, Subject};
use crate::notation::Phrase;
use crate::notation::text::{ACCENT, BAD, FAINT, GOOD, Line, PLAIN, STRONG};

/// Longer rows of prose are hard to read.
const MOST_COLUMNS: usize = 100;
const MOST_ROWS: usize = 30;
/// Kept free under the figure however short the text is, so that the figure stays still.
const TEXT_ROWS: usize = 4;
/// A choice and the blank row under it.
const CHOICE_ROWS: usize = 2;

pub(super) fn draw(canvas: &mut Canvas, app: &App, reader: &Reader) {
    let [title, rule, body, progress] =
        canvas.split_rows([Length(1), Length(1), Fill(1), Length(1)]);
    header(&mut canvas.within(title).inset(1), reader.chapter());
    let remark = if reader.borrowed {
        format!("a stock example: figures need {}", Subject::LIMITS)
    } else {
        String::new()
    };
    canvas
        .within(rule)
        .rule(0, &Line::default(), &Line::of(remark, FAINT));
    chrome::steps(&mut canvas.within(progress), app, false);

    let mut body = canvas.within(body);
    let top_margin = body.rows.saturating_sub(MOST_ROWS) / 2;
    let side_margin = body.columns.saturating_sub(MOST_COLUMNS) / 2;
    page(&mut body.band(top_margin, MOST_ROWS, side_margin), reader);
}

fn header(canvas: &mut Canvas, current: Chapter) {
    let title =
        Line::of(format!("{}. ", current.number()), ACCENT.strong()).and(current.title(), STRONG);
    canvas.line(0, 0, &title);
    let mut dots = Line::of("Lesson", FAINT);
    for chapter in Chapter::all() {
        dots = if chapter <= current {
            dots.and(" ●", ACCENT)
        } else {
            dots.and(" ○", FAINT)
        };
    }
    canvas.right(0, &dots);
}

fn page(canvas: &mut Canvas, reader: &Reader) {
    if reader.at + 1 == reader.lesson.pages.len() {
        let [_, foot] = canvas.split_rows([Fill(1), Length(2)]);
        let farewell = "That is the end of the lesson. Press m to walk, practise or race.";
        canvas.within(foot).put(2, 0, farewell, ACCENT);
    }
    match reader.page() {
        Page::Figure { figure, text } => {
            sentences(&mut canvas.inset(1), text);
            let [above_text, _] = canvas.split_rows([Fill(1), Length(TEXT_ROWS as u16)]);
            draw_figure(
                &mut canvas.within(above_text),
                figure,
                &reader.lesson.subject,
            );
        }
        Page::Quiz(quiz) => draw_quiz(&mut canvas.inset(2), quiz, reader.picked()),
    }
}

fn sentences(canvas: &mut Canvas, text: &str) {
    let lines = canvas.wrap(&Phrase::authored(text).line());
    // A short text leaves its spare row above it.
    let rows = lines.len().max(TEXT_ROWS - 1);
    let [_, foot] = canvas.split_rows([Fill(1), Length(rows as u16)]);
    canvas.within(foot).lines(0, 0, &lines);
}

fn draw_figure(canvas: &mut Canvas, figure: &Figure, subject: &Subject) {
    match figure {
        Figure::Blocks(stack) => blocks::draw(&mut canvas.inset(2), stack, None),
        Figure::Tree { step } => {
            stage::draw(canvas, &subject.small_scene(*step), None, View::Tree, None);
        }
        Figure::Matrix { step, worked_row } => {
            let [matrix, working] = canvas.split_rows([Fill(1), Length(2)]);
            let scene = subject.small_scene(*step);
            views::draw(&mut canvas.within(matrix).inset(1), &scene, View::Matrix);
            canvas
                .within(working)
                .centred(0, &Line::of(worked_row, ACCENT));
        }
    }
}

fn draw_quiz(canvas: &mut Canvas, quiz: &Quiz, picked: Option<usize>) {
    let question_lines = canvas.wrap(&Line::of(&quiz.question, STRONG));
    let [_, heading, question, choices, response] = canvas.split_rows([
        Length(1),
        Length(2),
        Length(question_lines.len() as u16 + 1),
        Length((CHOICE_ROWS * quiz.choices.len()) as u16 + 1),
        Fill(1),
    ]);
    canvas.within(heading).put(0, 0, "A quick check", ACCENT);
    canvas.within(question).lines(0, 0, &question_lines);
    for k in 0..quiz.choices.len() {
        canvas
            .within(choices)
            .line(0, CHOICE_ROWS * k, &choice(quiz, k, picked));
    }
    canvas.within(response).paragraph(0, &reply(quiz, picked));
}

fn choice(quiz: &Quiz, k: usize, picked: Option<usize>) -> Line {
    let line = |mark: &str, tone| {
        Line::of(mark, tone)
            .and(format!(" [{}]  ", k + 1), ACCENT)
            .and(&quiz.choices[k].answer, tone)
    };
    if picked != Some(k) {
        line(" ", PLAIN)
    } else if k == quiz.right {
        line("✓", GOOD.strong())
    } else {
        line("✗", BAD.strong())
    }
}

fn reply(quiz: &Quiz, picked: Option<usize>) -> Line {
    let Some(picked) = picked else {
        return Line::of("Press 1, 2 or 3, or go on without answering.", FAINT);
    };
    let reply = &quiz.choices[picked].reply;
    if picked == quiz.right {
        Line::of("Right. ", GOOD.strong()).and(reply, PLAIN)
    } else {
        Line::of("Not quite. ", BAD.strong()).and(format!("{reply} Try another."), PLAIN)
    }
}
