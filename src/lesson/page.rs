//! What a page holds, once its numbers and its figure are computed.

use crate::error::Error;
use crate::figure::blocks::Block;
use crate::notation::text::{BAD, Line};

pub(crate) enum Page {
    /// A figure and the sentences under it.
    Figure {
        figure: Figure,
        text: String,
    },
    Quiz(Quiz),
}

pub(crate) enum Figure {
    Blocks(Vec<Block<'static>>),
    /// A step of the subject's small walk, as a tree.
    Tree {
        step: usize,
    },
    /// A step of the small walk, as a matrix.
    Matrix {
        step: usize,
        worked_row: String,
    },
}

pub(crate) struct Quiz {
    pub question: String,
    /// One for each of the keys 1, 2 and 3.
    pub choices: [Choice; 3],
    pub right: usize,
}

pub(crate) struct Choice {
    pub answer: String,
    /// What is said to someone who takes it.
    pub reply: String,
}

impl Page {
    pub(super) fn of_fault(fault: &Error) -> Self {
        let blocks = vec![
            Block::Text(Line::of(fault.cause(), BAD)),
            Block::Gap,
            Block::text(fault.remedy()),
        ];
        Self::Figure {
            figure: Figure::Blocks(blocks),
            text: "This chapter's file has a fault, so its pages are left out.".to_owned(),
        }
    }

    /// The page in words alone, given the choice that was picked if it is a quiz.
    pub fn words(&self, picked: Option<usize>) -> String {
        match self {
            Self::Figure { text, .. } => text.clone(),
            Self::Quiz(quiz) => quiz.words(picked),
        }
    }
}

impl Quiz {
    fn words(&self, picked: Option<usize>) -> String {
        if let Some(choice) = picked.and_then(|picked| self.choices.get(picked)) {
            return format!("{}. {}", choice.answer, choice.reply);
        }
        let answers = self.choices.each_ref().map(|choice| choice.answer.as_str());
        format!("{} {}?", self.question, answers.join(", or "))
    }
}
