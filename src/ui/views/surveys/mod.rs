//! A place's surveys: where they come from, which are fitted, and a table to change them in.

mod editor;
mod edits;
mod keeping;

use leptos::prelude::*;

use crate::data::places_table;
use crate::data::{Indicator, Place};
use crate::message::ids;
use crate::models::Spec;
use crate::study::View;
use crate::ui::chart::{Chart, still_figure};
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
        card(t!(ids::SURVEYS_SOURCE), vec![source]),
        link(t!(ids::SURVEYS_PROJECT), "button primary", View::Project, |study| study.preset = None),
    ];
    let csv = Signal::derive(|| places_table(&[app().study.read().own_place()]));
    let figure =
        still_figure(csv, Signal::derive(move || Some(Chart::of_surveys(&app().study.read().own_place(), spec))));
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
            ids::SURVEYS_LEAD,
            place = place.name.as_str(),
            year = year,
            output = lower(&t!(indicator.term().id)),
            value = percent(value),
            class = severity(indicator, value)
        ))
    };
    let mut sentences = [Indicator::Stunting, Indicator::Wasting].into_iter().filter_map(sentence);
    lead(
        sentences.next().unwrap_or_else(|| t!(ids::NO_SURVEYS, place = place.name.as_str())),
        sentences.next().unwrap_or_default(),
    )
}
