//! The views in which the child cohort differs from a compartment model.

mod model;
mod projection;

use leptos::prelude::AnyView;

use super::{brief, scenarios};
use crate::analysis::Cohort;
use crate::models::Spec;
use crate::study::View;
use crate::ui::job::Job;

/// Gives none for another model, and for a view that every model shares.
pub fn own_view(view: View, spec: &'static Spec) -> Option<Vec<AnyView>> {
    if !Cohort::simulates(spec) {
        return None;
    }
    let futures = || projection::as_futures(Job::start());
    Some(match view {
        View::Project => projection::view(spec),
        View::Scenarios => scenarios::view(spec, futures()),
        View::Brief => brief::view(spec, futures),
        View::Model => model::view(spec),
        _ => return None,
    })
}
