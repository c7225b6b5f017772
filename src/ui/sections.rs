//! Where each view is found: behind one of a visitor's four questions, or one step further in.

use super::offered::is_offered;
use super::widgets::Icon;
use crate::models::Spec;
use crate::study::Route::{self, Allocate, Mathematics, Sweep, Trajectories, View as Of};
use crate::study::View::{self, *};

pub struct Section {
    /// Its label is the catalogue's `section-NAME`.
    pub name: &'static str,
    pub icon: Icon,
    pub views: &'static [Route],
}

pub const QUESTIONS: [Section; 4] = [
    Section { name: "outlook", icon: Icon::Outlook, views: &[Of(Project)] },
    Section { name: "help", icon: Icon::Help, views: &[Of(Plan), Of(Budget), Allocate] },
    Section { name: "compare", icon: Icon::Compare, views: &[Of(Compare)] },
    Section { name: "add", icon: Icon::Places, views: &[Of(Import), Of(Surveys)] },
];

pub const FURTHER: [Section; 5] = [
    Section { name: "rates", icon: Icon::Rates, views: &[Of(Scenarios), Of(Seek), Trajectories, Sweep] },
    Section { name: "trust", icon: Icon::Trust, views: &[Of(Fit), Of(Bootstrap), Of(Profile), Of(Backtest)] },
    Section {
        name: "drivers",
        icon: Icon::Drivers,
        views: &[Of(Sobol), Of(Local), Of(Prcc), Of(Threshold), Of(Equilibrium)],
    },
    Section { name: "model", icon: Icon::Model, views: &[Of(Model), Of(Edit), Of(Check), Mathematics, Of(Control)] },
    Section { name: "learn", icon: Icon::Learn, views: &[Of(Learn), Of(Glossary), Of(About)] },
];

impl Section {
    pub fn of(route: Route) -> Option<&'static Self> {
        QUESTIONS.iter().chain(&FURTHER).find(|section| section.views.contains(&route))
    }

    pub fn offered(&self, spec: &'static Spec) -> Vec<Route> {
        self.views.iter().copied().filter(|route| is_offered(*route, spec)).collect()
    }
}

pub fn is_further_in(route: Route) -> bool {
    FURTHER.iter().any(|section| section.views.contains(&route))
}

/// Tells whether a view is about the study's place or model, and not about Tumbuh.
pub fn has_a_subject(view: View) -> bool {
    !matches!(view, Learn | Glossary | About)
}
