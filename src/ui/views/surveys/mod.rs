//! A place's surveys: where they come from, which are fitted, and a table to change them in.

mod editor;

use leptos::prelude::*;

use crate::data::places_table;
use crate::data::{Indicator, Place};
use crate::models::Spec;
use crate::study::Study;
use crate::study::View;
use crate::ui::chart::still_figure;
use crate::ui::chart::{Axis, Chart, Mark, Symbol, colour_of};
use crate::ui::job::{lead, notes};
use crate::ui::provenance;
use crate::ui::state::app;
use crate::ui::widgets::card;
use crate::ui::widgets::link;
use crate::ui::widgets::{group, live, paragraph};
use crate::ui::words::{lower, percent, severity};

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
