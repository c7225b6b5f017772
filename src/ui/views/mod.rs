//! One file a view. Each leads with its answer, then the chart, then the table and the method.

mod about;
mod all_settings;
mod axes;
mod backtest;
mod bootstrap;
mod brief;
mod cohort;
mod compare;
mod control;
mod edit;
mod equilibrium;
mod fit;
mod import;
pub mod learn;
mod map;
mod mathematics;
mod model;
mod my_lesson;
mod paper;
mod profile;
mod programmes;
mod project;
mod scenarios;
mod seek;
mod sensitivity;
mod settings;
mod surveys;
mod sweep;
mod threshold;
mod threshold_map;
mod trajectories;

use leptos::prelude::AnyView;

use super::job::Job;
use super::state::app;
use super::widgets::{group, link, paragraph};
use crate::analysis::Cohort;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Route, View};

/// Builds the view of the first chart, which alone is in the first download. Gives none for any other view.
pub fn first(route: Route) -> Option<AnyView> {
    let spec = app().spec();
    (route == View::Project.into() && !Cohort::simulates(spec)).then(|| group("stack", project::view(spec)))
}

pub fn of(route: Route) -> AnyView {
    let spec = app().spec();
    let parts = match route {
        Route::View(view) => cohort::own_view(view, spec).unwrap_or_else(|| shared_view(view, spec)),
        Route::Settings => all_settings::view(),
        Route::Trajectories => trajectories::view(spec),
        Route::Sweep => sweep::view(spec),
        Route::Mathematics => mathematics::view(spec),
        Route::Allocate => programmes::allocate::view(spec),
        Route::MyLesson => my_lesson::view(),
        Route::AllocationBrief => brief::of_allocation(spec),
    };
    group("stack", parts)
}

fn shared_view(view: View, spec: &'static Spec) -> Vec<AnyView> {
    match view {
        View::Control if spec.control_problem().is_none() => lacking(t!(ids::TEXT_NO_CONTROLS)),
        View::Threshold if !spec.has_threshold() => lacking(t!(ids::THRESHOLD_UNDECLARED)),
        View::Project => project::view(spec),
        View::Seek => seek::view(spec),
        View::Plan => programmes::plan::view(spec),
        View::Budget => programmes::budget::view(spec),
        View::Scenarios => scenarios::view(spec, Job::sketch_then_bands()),
        View::Control => control::view(spec),
        View::Fit => fit::view(spec),
        View::Bootstrap => fit::way_in::around(spec, bootstrap::view),
        View::Profile => fit::way_in::around(spec, profile::view),
        View::Backtest => backtest::view(spec),
        View::Sobol => sensitivity::sobol::view(spec),
        View::Local => sensitivity::local::view(spec),
        View::Prcc => sensitivity::prcc::view(spec),
        View::Threshold => threshold::view(spec),
        View::Equilibrium => equilibrium::view(spec),
        View::Surveys => surveys::view(spec),
        View::Compare => compare::view(spec),
        View::Import => import::view(),
        View::Model => model::view(spec),
        View::Edit => edit::view(),
        View::Check => paper::view(spec),
        View::Learn => learn::lessons(),
        View::Glossary => learn::glossary(),
        View::About => about::view(),
        View::Brief => brief::view(spec, project::Outlook::start),
    }
}

/// Says what a typed model's text must add to get this view.
fn lacking(advice: String) -> Vec<AnyView> {
    vec![group("callout", [paragraph("", advice), link(t!(ids::EDIT_THIS), "button", View::Edit, |_| {})])]
}
