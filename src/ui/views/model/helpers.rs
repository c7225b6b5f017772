//! Two small calculators: from what a programme reports to a rate.

use leptos::prelude::*;

use crate::limits;
use crate::message::ids;
use crate::models::{Push, Spec, Unit, rates};
use crate::study::View;
use crate::table::round_significant;
use crate::ui::state::app;
use crate::ui::widgets::button;
use crate::ui::widgets::{Bound, card, group, keyed, number_field, paragraph, select};
use crate::ui::words::digits;

pub fn view(spec: &'static Spec) -> AnyView {
    let recoveries: Vec<_> = spec
        .parameters
        .iter()
        .filter(|parameter| parameter.unit == Unit::Rate && parameter.lever == Some(Push::Up))
        .collect();
    let Some(first) = recoveries.first() else { return ().into_any() };
    let (chosen, unit) = (RwSignal::new(first.name.to_owned()), spec.unit_label(first));
    let options = recoveries.iter().map(|parameter| (parameter.name.into(), spec.label(parameter.name))).collect();
    let (months, months_field) = field(ids::HELPER_MONTHS, (0.1, 120.0), Some(12.0));
    let period = move || Some(months.get()? / 12.0 * spec.clock.year());
    let (share, share_field) = field(ids::HELPER_RECOVERED, (0.0, 99.99), None);
    let ((coverage, coverage_field), (effect, effect_field)) =
        (field(ids::HELPER_COVERAGE, (0.0, 100.0), None), field(ids::HELPER_EFFECTIVENESS, (0.0, 100.0), None));

    let result = |rate: Signal<Option<f64>>| {
        let unit = unit.clone();
        keyed(move || rate.get(), move |rate| outcome(rate, &unit, chosen))
    };
    let by_share = result(Signal::derive(move || Some(rates::from_share_recovered(share.get()? / 100.0, period()?))));
    let by_coverage = result(Signal::derive(move || {
        Some(rates::from_coverage(coverage.get()? / 100.0, effect.get()? / 100.0, period()?))
    }));
    let parts = vec![
        paragraph("hint", t!(ids::HELPER_ABOUT)),
        group("row", [select(t!(ids::COLUMN_RATE), "wide", options, Bound::signal(chosen)), months_field]),
        group("row", [share_field, by_share]),
        group("row", [coverage_field, effect_field, by_coverage]),
    ];
    card(t!(ids::HELPER), parts)
}

fn outcome(rate: Option<f64>, unit: &str, chosen: RwSignal<String>) -> AnyView {
    let text = format!("= {} {unit}", rate.map_or("?".into(), |rate| digits(rate, 3)));
    let apply = rate.map(|rate| button(t!(ids::HELPER_USE), "small", move || try_out(chosen.get_untracked(), rate)));
    group("row outcome", std::iter::once(view! { <output>{text}</output> }.into_any()).chain(apply))
}

fn field(label: &'static str, range: (f64, f64), start: Option<f64>) -> (RwSignal<Option<f64>>, AnyView) {
    let value = RwSignal::new(start);
    let set = move |typed: Option<f64>| {
        if let Some(typed) = typed {
            limits::within(&t!(label), typed, range)?;
        }
        value.set(typed);
        Ok(())
    };
    (value, number_field(t!(label), "number", Signal::stored(None), Bound::new(move || value.get(), set)))
}

fn try_out(name: String, rate: f64) {
    app().open(View::Project, |study| {
        let values = if study.uses_surveys() { &mut study.future } else { &mut study.held };
        values.insert(name, round_significant(rate, 4));
    });
}
