//! The views in which the child cohort differs from a compartment model.

mod model;
mod projection;

use leptos::prelude::AnyView;

use super::project::Outlook;
use super::{brief, scenarios};
use crate::analysis::{Cohort, Futures};
use crate::models::Spec;
use crate::study::View;
use crate::ui::job::Job;

/// Gives none for another model, and for a view that every model shares.
pub fn own_view(view: View, spec: &'static Spec) -> Option<Vec<AnyView>> {
    if !Cohort::simulates(spec) {
        return None;
    }
    Some(match view {
        View::Project => projection::view(spec),
        View::Scenarios => scenarios::view(spec, futures()),
        View::Brief => brief::view(spec, || Outlook::alone(futures())),
        View::Model => model::view(spec),
        _ => return None,
    })
}

fn futures() -> Job<Futures> {
    projection::as_futures(Job::start())
}
