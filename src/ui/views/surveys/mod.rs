//! A place's surveys: where they come from, which are fitted, and a table to change them in.

mod editor;

use leptos::prelude::*;

use super::provenance;
use crate::data::{Indicator, Place, places_table};
use crate::models::Spec;
use crate::study::{Study, View};
use crate::ui::chart::{Axis, Chart, Mark, Symbol, colour_of, still_figure};
use crate::ui::job::{lead, notes};
use crate::ui::state::app;
use crate::ui::widgets::{Bound, card, group, link, live, number_field, paragraph};
use crate::ui::words::{lower, percent};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let source = live(|| {
        let source = provenance::source(&app().study.read());
        group(
            "stack",
            [paragraph("", t!(format!("source-{source}"))), paragraph("hint", t!(format!("source-{source}.limits")))],
        )
    });
    let side = [
        card(t!("surveys-source"), vec![source]),
        link(t!("surveys-project"), "button primary", View::Project, |study| study.preset = None),
    ];
    let csv = Signal::derive(|| places_table(&[app().study.read().own_place()]));
    let figure = still_figure(csv, Signal::derive(move || Some(chart(&app().study.read(), spec))));
    vec![
        live(|| headline(&app().study.read().own_place())),
        group("split", [figure, group("stack side", side)]),
        editor::view(),
        notes(Signal::stored(Vec::new())),
    ]
}

pub fn severity(indicator: Indicator, value: f64) -> String {
    indicator.severity(value).map(|class| t!(format!("severity-{class}"))).unwrap_or_default()
}

fn headline(place: &Place) -> AnyView {
    let sentence = |indicator: Indicator| {
        let (year, value) = place.latest(indicator)?;
        Some(t!(
            "surveys-lead",
            place = place.name.as_str(),
            year = year,
            output = lower(&t!(indicator.term().id)),
            value = percent(value),
            class = severity(indicator, value)
        ))
    };
    let mut sentences = [Indicator::Stunting, Indicator::Wasting].into_iter().filter_map(sentence);
    lead(
        sentences.next().unwrap_or_else(|| t!("no-surveys", place = place.name.as_str())),
        sentences.next().unwrap_or_default(),
    )
}

fn chart(study: &Study, spec: &Spec) -> Chart {
    let place = study.own_place();
    let series = [
        (Indicator::Stunting, Symbol::Circle),
        (Indicator::Wasting, Symbol::Square),
        (Indicator::SevereWasting, Symbol::TriangleUp),
    ];
    let mark = |(indicator, symbol): (Indicator, Symbol)| {
        let points = place.surveys.iter().filter_map(|survey| Some((f64::from(survey.year), survey.get(indicator)?)));
        Mark::dots(t!(indicator.term().id), colour_of(spec, indicator.name()), symbol, points)
    };
    let chart = Chart::new("surveys", t!("mark-surveys"));
    Chart {
        subtitle: t!("surveys-unit"),
        x: Axis::time(spec),
        y: Axis::amount(spec),
        marks: series.into_iter().map(mark).collect(),
        ..chart
    }
}

/// The first and last year to fit.
pub fn window_fields() -> AnyView {
    let year = |pick: fn(&Study) -> Option<i32>| Signal::derive(move || pick(&app().study.read()).map(f64::from));
    let bound = |get: fn(&Study) -> Option<i32>, set: fn(&mut Study, Option<i32>)| {
        Bound::study(
            move |study| get(study).map(f64::from),
            move |study, year| set(study, year.map(|year| year as i32)),
        )
    };
    let first = year(|study| study.first_year().or(study.all_surveys().first().map(|survey| survey.year)));
    let last = year(|study| study.all_surveys().last().map(|survey| survey.year));
    let fields = [
        number_field(t!("field-from"), "number", first, bound(|study| study.from, |study, year| study.from = year)),
        number_field(t!("field-to"), "number", last, bound(|study| study.to, |study, year| study.to = year)),
    ];
    group("row", fields)
}
