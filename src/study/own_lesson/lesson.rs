//! A lesson's steps, and the order in which a class sees them.

use serde::{Deserialize, Serialize};

use super::step::{Question, Step, check_length};
use crate::message::{Result, ids};
use crate::study::lessons::{Lesson, OPTIONS};
use crate::{limits, message};

/// A title and some steps.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnLesson {
    pub title: String,
    pub steps: Vec<Step>,
}

/// What a class sees at one time. A step with a question is two screens: the question, and then the view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Screen {
    /// An index into the lesson's steps.
    pub step: usize,
    pub is_question: bool,
}

impl OwnLesson {
    /// Copies a built-in lesson. `say` gives the text of a message's id, in the language of that code.
    pub fn from_built_in(lesson: &Lesson, language: &str, say: &dyn Fn(String) -> String) -> Self {
        let step = |at: usize| {
            let link = lesson.link_in(at, language)?;
            let text = |part: &str| plain(&say(format!("lesson-{}-{}.{part}", lesson.name, at / 2 + 1)));
            let mut step = Step::default().showing(&link);
            step.title = say(format!("view-{}.title", link.route().name()));
            if at.is_multiple_of(2) {
                step.note = text("setting");
            } else {
                let right = Some(lesson.rounds[at / 2].right);
                step.question = Some(Question { text: text("ask"), answers: OPTIONS.map(text).into(), right });
                if text("ask").chars().count() <= limits::NAME_CHARACTERS {
                    step.title = text("ask");
                }
                step.note = text("why");
            }
            Some(step)
        };
        Self { title: say(format!("lesson-{}", lesson.name)), steps: (0..lesson.steps()).filter_map(step).collect() }
    }

    /// Returns the screens in the order in which they are played.
    pub fn screens(&self) -> Vec<Screen> {
        let mut screens = Vec::new();
        for (at, step) in self.steps.iter().enumerate() {
            screens.extend(step.question.is_some().then_some(Screen { step: at, is_question: true }));
            screens.push(Screen { step: at, is_question: false });
        }
        screens
    }

    /// Checks the title, the number of steps, and each step. An error names its step.
    pub fn check(&self) -> Result<()> {
        check_length(ids::OWN_LESSON_TITLE, &self.title, limits::NAME_CHARACTERS)?;
        if self.steps.len() > limits::LESSON_STEPS {
            return Err(message!(ids::OWN_LESSON_TOO_MANY_STEPS, limit = limits::LESSON_STEPS));
        }
        for (at, step) in self.steps.iter().enumerate() {
            step.check().map_err(|cause| message!(ids::OWN_LESSON_IN_STEP, step = at + 1, cause = cause))?;
        }
        Ok(())
    }
}

/// Takes the glossary's marks, `[words](term)`, and the catalogue's line breaks out of a text.
fn plain(text: &str) -> String {
    let unmarked = |piece: &str| {
        let (words, rest) = piece.split_once("](")?;
        Some(format!("{words}{}", rest.split_once(')')?.1))
    };
    let mut pieces = text.split('[');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| text + &unmarked(piece).unwrap_or_else(|| format!("[{piece}"))).replace('\n', " ")
}
