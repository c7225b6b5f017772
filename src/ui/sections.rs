//! Where each view is found: behind one of a visitor's four questions, or behind one of three doors.

use super::offered::is_offered;
use super::widgets::Icon;
use crate::models::Spec;
use crate::study::Route::{self, Allocate, Mathematics, MyLesson, Sweep, Trajectories, View as Of};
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

const MODELLING: [Section; 4] = [
    Section { name: "rates", icon: Icon::Rates, views: &[Of(Scenarios), Of(Seek), Trajectories, Sweep] },
    Section { name: "trust", icon: Icon::Trust, views: &[Of(Fit), Of(Bootstrap), Of(Profile), Of(Backtest)] },
    Section {
        name: "drivers",
        icon: Icon::Drivers,
        views: &[Of(Sobol), Of(Local), Of(Prcc), Of(Threshold), Of(Equilibrium)],
    },
    Section { name: "model", icon: Icon::Model, views: &[Of(Model), Of(Edit), Mathematics, Of(Control)] },
];

const PAPERS: [Section; 1] = [Section { name: "papers", icon: Icon::Paper, views: &[Of(Check)] }];

const TEACHING: [Section; 1] =
    [Section { name: "learn", icon: Icon::Learn, views: &[Of(Learn), MyLesson, Of(Glossary), Of(About)] }];

/// A group of the views that are not one of the four questions.
#[derive(Clone, Copy, PartialEq)]
pub enum Door {
    Teaching,
    Papers,
    Modelling,
}

impl Door {
    pub const ALL: [Self; 3] = [Self::Teaching, Self::Papers, Self::Modelling];

    pub fn of(route: Route) -> Option<Self> {
        Self::ALL.into_iter().find(|door| door.sections().iter().any(|section| section.views.contains(&route)))
    }

    /// Its label is the catalogue's `door-NAME`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Teaching => "teaching",
            Self::Papers => "papers",
            Self::Modelling => "modelling",
        }
    }

    pub fn icon(self) -> Icon {
        match self {
            Self::Teaching => Icon::Learn,
            Self::Papers => Icon::Paper,
            Self::Modelling => Icon::Model,
        }
    }

    pub fn sections(self) -> &'static [Section] {
        match self {
            Self::Teaching => &TEACHING,
            Self::Papers => &PAPERS,
            Self::Modelling => &MODELLING,
        }
    }
}

impl Section {
    pub fn of(route: Route) -> Option<&'static Self> {
        QUESTIONS
            .iter()
            .chain(Door::ALL.into_iter().flat_map(Door::sections))
            .find(|section| section.views.contains(&route))
    }

    pub fn offered(&self, spec: &'static Spec) -> Vec<Route> {
        self.views.iter().copied().filter(|route| is_offered(*route, spec)).collect()
    }
}

pub fn is_further_in(route: Route) -> bool {
    Door::of(route).is_some()
}

/// Tells whether a view is about the study's place or model, and not about Tumbuh.
pub fn has_a_subject(view: View) -> bool {
    !matches!(view, Learn | Glossary | About)
}
