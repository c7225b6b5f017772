//! Where each view is found: behind one of a visitor's four questions, or one step further in.

use super::offered::is_offered;
use super::widgets::Icon;
use crate::models::Spec;
use crate::study::View::{self, *};

pub struct Section {
    /// Its label is the catalogue's `section-NAME`.
    pub name: &'static str,
    pub icon: Icon,
    pub views: &'static [View],
}

pub const QUESTIONS: [Section; 4] = [
    Section { name: "outlook", icon: Icon::Outlook, views: &[Project] },
    Section { name: "help", icon: Icon::Help, views: &[Plan, Budget] },
    Section { name: "compare", icon: Icon::Compare, views: &[Compare] },
    Section { name: "add", icon: Icon::Places, views: &[Import, Surveys] },
];

pub const FURTHER: [Section; 5] = [
    Section { name: "rates", icon: Icon::Rates, views: &[Scenarios, Seek] },
    Section { name: "trust", icon: Icon::Trust, views: &[Fit, Bootstrap, Profile, Backtest] },
    Section { name: "drivers", icon: Icon::Drivers, views: &[Sobol, Local, Prcc, Threshold, Equilibrium] },
    Section { name: "model", icon: Icon::Model, views: &[Model, Edit, Check, Control] },
    Section { name: "learn", icon: Icon::Learn, views: &[Learn, Glossary, About] },
];

impl Section {
    pub fn of(view: View) -> Option<&'static Self> {
        QUESTIONS.iter().chain(&FURTHER).find(|section| section.views.contains(&view))
    }

    pub fn offered(&self, spec: &'static Spec) -> Vec<View> {
        self.views.iter().copied().filter(|view| is_offered(*view, spec)).collect()
    }
}

pub fn is_further_in(view: View) -> bool {
    FURTHER.iter().any(|section| section.views.contains(&view))
}

/// Tells whether a view is about the study's place or model, and not about Tumbuh.
pub fn has_a_subject(view: View) -> bool {
    !matches!(view, Learn | Glossary | About)
}
