//! One step of a lesson: a view, and what is said about it.

use serde::{Deserialize, Serialize};

use crate::data::Place;
use crate::message::{Result, ids};
use crate::study::link::{Link, Page};
use crate::{limits, message};

/// A view with a title and a note. All of its words are plain text.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Step {
    pub title: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub note: String,
    /// What the class is asked before it sees the view.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<Question>,
    /// The view's link, without its set of places.
    view: String,
    /// The view's set of places, which may be more than a link can carry.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    places: Vec<Place>,
}

/// A question to guess at.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Question {
    pub text: String,
    /// The answers to choose from. An open question has none.
    pub answers: Vec<String>,
    /// An index into `answers`. If `None`, no answer is called right or wrong.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub right: Option<usize>,
}

impl Step {
    /// Returns the step with another view. The link's language, frame and lesson are left out.
    pub fn showing(self, link: &Link) -> Self {
        let mut link = Link { page: Page::default(), ..link.clone() };
        let places = std::mem::take(&mut link.study.places);
        Self { view: link.to_string(), places, ..self }
    }

    /// Returns the view's link, with its places.
    pub fn link(&self) -> Result<Link> {
        let mut link = Link { page: Page::default(), ..Link::parse(&self.view)? };
        if !self.places.is_empty() {
            link.study.places = self.places.clone();
            link.study.check()?;
        }
        Ok(link)
    }

    /// Checks that the words are within the limits, and that the view can be opened.
    pub fn check(&self) -> Result<()> {
        check_length(ids::STEP_TITLE, &self.title, limits::NAME_CHARACTERS)?;
        check_length(ids::STEP_NOTE, &self.note, limits::STEP_NOTE_CHARACTERS)?;
        self.question.iter().try_for_each(Question::check)?;
        if self.view.is_empty() || !self.link()?.route().can_be_a_step() {
            return Err(message!(ids::STEP_NO_VIEW));
        }
        Ok(())
    }
}

impl Question {
    /// Builds a question from a form, in which any field may be blank. It is `None` if they all are.
    pub fn from_form(text: &str, answers: &[String], right: Option<usize>) -> Result<Option<Self>> {
        let given: Vec<_> = answers.iter().enumerate().filter(|(_, answer)| !answer.trim().is_empty()).collect();
        if text.trim().is_empty() && given.is_empty() {
            return Ok(None);
        }
        let among_given =
            |right| given.iter().position(|(at, _)| *at == right).ok_or(message!(ids::STEP_RIGHT_IS_BLANK));
        let question = Self {
            text: text.trim().into(),
            answers: given.iter().map(|(_, answer)| answer.trim().into()).collect(),
            right: right.map(among_given).transpose()?,
        };
        question.check().map(|()| Some(question))
    }

    /// Splits the text into what it builds on, which may be empty, and its last line, which asks.
    pub fn setting_and_ask(&self) -> (&str, &str) {
        self.text.rsplit_once('\n').unwrap_or(("", &self.text))
    }

    /// Returns the right answer, if one is marked.
    pub fn right_answer(&self) -> Option<&str> {
        self.answers.get(self.right?).map(String::as_str)
    }

    fn check(&self) -> Result<()> {
        check_length(ids::STEP_QUESTION, &self.text, limits::QUESTION_CHARACTERS)?;
        for answer in &self.answers {
            check_length(ids::STEP_AN_ANSWER, answer, limits::ANSWER_CHARACTERS)?;
        }
        if self.text.trim().is_empty() {
            Err(message!(ids::STEP_NO_QUESTION))
        } else if self.answers.len() == 1 || self.answers.len() > limits::ANSWERS {
            Err(message!(ids::STEP_ANSWER_COUNT, limit = limits::ANSWERS))
        } else if self.right.is_some() && self.right_answer().is_none() {
            Err(message!(ids::STEP_RIGHT_IS_BLANK))
        } else {
            Ok(())
        }
    }
}

/// `label` is the id of the field's name.
pub(super) fn check_length(label: &str, text: &str, limit: usize) -> Result<()> {
    match text.chars().count() {
        size if size > limit => Err(message!(ids::STEP_TOO_LONG, field = message!(label), size = size, limit = limit)),
        _ => Ok(()),
    }
}
