//! The way into a fit for a model without surveys: add a series, and choose what to fit.

use leptos::prelude::*;

use super::series;
use crate::message::ids;
use crate::models::{Parameter, Spec};
use crate::study::Study;
use crate::ui::job::lead;
use crate::ui::state::app;
use crate::ui::views::settings::quantities;
use crate::ui::widgets::{Bound, card, checkbox, group, keyed};
use crate::{limits, message};

/// Puts the way in under a view of a fit's uncertainty, and in its place until something is fitted.
pub fn around(spec: &'static Spec, results: fn(&'static Spec) -> Vec<AnyView>) -> Vec<AnyView> {
    if spec.surveys.is_some() {
        return results(spec);
    }
    let unfitted =
        || app().study.with(|study| (study.series.is_empty() || study.fit.is_empty()).then_some(study.series.len()));
    let top = keyed(unfitted, move |observations| match observations {
        None => group("stack", results(spec)),
        Some(0) => lead(t!(ids::FIT_FIRST_SERIES), t!(ids::FIT_FIRST_SERIES_ABOUT)),
        Some(count) => {
            lead(t!(ids::FIT_FIRST_CHOOSE), t!(ids::FIT_FIRST_CHOOSE_ABOUT, count = count, limit = limits::FITTED))
        }
    });
    [top].into_iter().chain(cards(spec)).collect()
}

pub fn cards(spec: &'static Spec) -> [AnyView; 2] {
    [series::view(spec), card(t!(ids::FIT_CHOOSE), vec![chooser(spec, |study| study.fit.clone())])]
}

/// `chosen` gives what a study fits now.
pub fn chooser(spec: &Spec, chosen: impl Fn(&Study) -> Vec<String> + Copy + Send + Sync + 'static) -> AnyView {
    let fitted_box = |parameter: &'static Parameter| {
        let toggle = move |is_fitted: bool| {
            app().try_edit(|study| {
                study.fit = untrack(|| chosen(study));
                study.fit.retain(|name| name != parameter.name);
                if is_fitted {
                    study.fit.push(parameter.name.into());
                    study.held.remove(parameter.name);
                }
                // With no rate named, a place is fitted with the usual ones.
                if study.fit.is_empty() && study.uses_surveys() { Err(message!(ids::ERROR_LAST_RATE)) } else { Ok(()) }
            })
        };
        let is_fitted = move || chosen(&app().study.read()).iter().any(|name| name == parameter.name);
        checkbox(spec.label(parameter.name), "", Bound::new(is_fitted, toggle))
    };
    group("checks", quantities(spec).map(fitted_box))
}
