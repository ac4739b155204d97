//! The lesson: chapters of short pages, each page a few sentences and a computed figure.
//!
//! The words are in `chapters/`, in the format that docs/lesson.md describes.

mod call;
mod chapter;
mod controls;
mod figures;
mod markdown;
mod own_numbers;
mod page;
mod placeholders;
mod subject;
#[cfg(test)]
mod tests;

pub(crate) use chapter::Chapter;
pub(crate) use controls::{Controls, Nudge};
pub(crate) use page::without_keys;
pub(crate) use page::{Answer, Explanation, Figure, Listing, Note, Page, Proof, Quiz};
pub(crate) use subject::Subject;

pub(crate) struct Lesson {
    pub subject: Subject,
    /// In order, and at least one for each chapter.
    pub pages: Vec<(Chapter, Page)>,
}

impl Lesson {
    pub fn new(subject: Subject) -> Self {
        let mut pages = Vec::new();
        for chapter in Chapter::all() {
            for page in pages_or_fault(chapter.name(), chapter.markdown(), &subject) {
                pages.push((chapter, page));
            }
        }
        Self { subject, pages }
    }

    pub fn start_of(&self, chapter: Chapter) -> usize {
        self.pages.partition_point(|(of, _)| *of < chapter)
    }
}

/// A chapter with a fault in it becomes one page that says so, and the others can still be read.
fn pages_or_fault(name: &str, text: &str, subject: &Subject) -> Vec<Page> {
    markdown::pages(name, text, subject).unwrap_or_else(|fault| vec![Page::of_fault(&fault)])
}
