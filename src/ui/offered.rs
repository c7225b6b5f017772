//! Which views a model has.

use crate::models::Spec;
use crate::study::Route;
use crate::study::View::*;

pub fn is_offered(route: impl Into<Route>, spec: &Spec) -> bool {
    match route.into() {
        Route::Settings | Route::MyLesson => true,
        Route::View(Project | Scenarios | Model | Learn | Glossary | About | Brief) => true,
        Route::View(Backtest | Surveys | Compare | Import) => spec.surveys.is_some(),
        Route::View(Plan | Budget) | Route::Allocate | Route::AllocationBrief => {
            spec.surveys.is_some_and(|rules| rules.response().is_some())
        }
        Route::View(Control) => spec.control_problem().is_some() || spec.is_typed(),
        Route::View(Check) => !spec.is_typed(),
        _ => spec.has_compartments(),
    }
}
