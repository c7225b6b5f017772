//! How each column of a list is written: as the user says, or as its cells show, or else it is asked.

use crate::data::import::layout::columns::Layout;
use crate::data::import::meaning::coding::Coding;
use crate::message;
use crate::message::{Message, excerpt};

pub enum Guess {
    Sure(Coding),
    /// The id of the question, and its answers with the likeliest first.
    Either(&'static str, &'static [Coding]),
}

/// A column that could be read in several ways.
#[derive(Clone)]
pub struct Question {
    pub column: usize,
    pub cause: Message,
    pub answers: &'static [Coding],
}

#[derive(Clone, Default)]
pub struct Codings {
    pub settled: Vec<(usize, Coding)>,
    /// The first that is still open.
    pub question: Option<Question>,
}

pub fn told(layout: &Layout, column: usize) -> Option<Coding> {
    layout.answers[column].coding.filter(|coding| Coding::choices(layout.content(column)).contains(coding))
}

impl Codings {
    /// Returns the coding to read a column with. While a question is open, that is its likeliest answer.
    pub fn settle(&mut self, layout: &Layout, column: usize, guess: Guess) -> Coding {
        match (told(layout, column), guess) {
            (Some(coding), _) | (None, Guess::Sure(coding)) => {
                self.settled.push((column, coding));
                coding
            }
            (None, Guess::Either(id, answers)) => {
                let (sheet, heading) = (layout.sheet.name.as_str(), excerpt(&layout.heading(column).name));
                let options: Vec<_> = answers.iter().map(|of| format!("--column '{heading}={}'", of.name())).collect();
                let cause = message!(id, sheet = sheet, column = heading, options = options.join(", "));
                self.question.get_or_insert(Question { column, cause, answers });
                answers[0]
            }
        }
    }
}
