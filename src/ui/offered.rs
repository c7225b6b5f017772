//! Which views a model has.

use crate::analysis::check;
use crate::models::Spec;
use crate::study::View::*;
use crate::study::View::{self};

pub fn is_offered(view: View, spec: &Spec) -> bool {
    match view {
        Project | Scenarios | Model | Learn | Glossary | About | Brief => true,
        Backtest | Surveys | Compare | Import => spec.surveys.is_some(),
        Plan | Budget => spec.surveys.is_some_and(|rules| rules.response().is_some()),
        Control => spec.control_problem().is_some() || spec.is_typed(),
        Check => check::covers(spec),
        _ => spec.has_compartments(),
    }
}
