//! What the map of a comparison shows.

use std::sync::Arc;

use leptos::prelude::*;

use super::answer::caveats;
use crate::analysis::outlook::Standing;
use crate::analysis::{Analysis, Comparison, DetailedComparison};
use crate::data::{Indicator, Place};
use crate::message::ids;
use crate::study::{Method, Shading, Study};
use crate::table::one_decimal;
use crate::ui::chart::Colour;
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::state::app;
use crate::ui::views::map::{Classes, Map, NO_FIGURE, Shade, Theme};
use crate::ui::widgets::{Bound, choices, derived};
use crate::ui::words::{CHANCE_CLASSES, chance, chance_class, digits, future_clause, lower, percent};

const SEVERITY: [Colour; 5] =
    ["var(--severity-0)", "var(--severity-1)", "var(--severity-2)", "var(--severity-3)", "var(--severity-4)"];
const CHANCE: [Colour; 5] =
    ["var(--chance-0)", "var(--chance-1)", "var(--chance-2)", "var(--chance-3)", "var(--chance-4)"];
/// WHO has no classes for severe wasting, or for any other indicator, so those get plain steps.
const PLAIN_STEPS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

pub fn map(job: Job<DetailedComparison>, places: Memo<Arc<Vec<Place>>>) -> Map {
    let shading = Memo::new(|_| app().study.read().map);
    let table =
        move |of: &DetailedComparison, _: &Study| Comparison { map: shading.get(), ..of.comparison.clone() }.table();
    let lead = move || {
        let caveats = job.with(|of, _| caveats(&of.comparison)).filter(|_| shading.get() != Shading::Latest);
        Lead::default().with_caveats(caveats.into_iter().flatten())
    };
    let theme = Theme {
        classes: Memo::new(move |_| job.with(|of, _| Classes::of_comparison(&of.comparison, shading.get()))),
        name: derived(move || format!("map-{}", shading.get().name())),
        csv: derived(move || job.with(table).unwrap_or_default()),
        lead: derived(lead),
        field: shading_field,
        heads_the_view: true,
    };
    Map::start(job, places, theme)
}

fn shading_field() -> AnyView {
    let options = Shading::ALL.map(|shading| (shading.name().into(), t!(format!("map-shows.{}", shading.name()))));
    let set = |study: &mut Study, name: String| {
        study.map = Shading::ALL.into_iter().find(|shading| shading.name() == name).unwrap_or_default()
    };
    choices(t!(ids::MAP_SHOWS), options.into(), Bound::study(|study| study.map.name().into(), set))
}

impl Classes {
    fn of_comparison(comparison: &Comparison, shading: Shading) -> Self {
        let (output, year) = (comparison.output, comparison.by);
        let (starts, colours, words) = match (shading, output.severity_starts()) {
            (Shading::Chance, _) => (CHANCE_CLASSES.map(|start| 100.0 * start), CHANCE, Some("chance-class")),
            (_, Some(starts)) => (starts, SEVERITY, Some("severity")),
            (_, None) => (PLAIN_STEPS, SEVERITY, None),
        };
        let word = |class: usize| words.map(|words| t!(format!("{words}-{class}"))).unwrap_or_default();
        // A figure is classed as it is shown, so that 20.0% is never "under 20%".
        let of_percent = |value: f64| starts.partition_point(|start| *start <= one_decimal(value));
        let shade = |of: &Standing| {
            let found = match shading {
                Shading::Latest => {
                    of.latest.map(|(year, value)| (format!("{} ({year})", percent(value)), of_percent(value)))
                }
                Shading::Forecast => of.value().map(|value| (percent(value), of_percent(value))),
                Shading::Chance => of.chance.map(|odds| (chance(odds), chance_class(odds))),
            };
            let (figure, class, colour) = match found {
                Some((figure, class)) => (figure, word(class), colours[class]),
                None => (t!(ids::MAP_NO_FIGURE), String::new(), NO_FIGURE),
            };
            Shade { place: of.place.clone(), figure, class, colour }
        };
        let key =
            |class: usize| (format!("{} {}", span(&starts, class), word(class)).trim_end().into(), colours[class]);
        Self {
            title: t!(
                format!("map-title.{}", shading.name()),
                output = t!(output.term().id),
                lower = lower(&t!(output.term().id)),
                year = year
            ),
            subtitle: subtitle(comparison, shading, output),
            legend: (0..colours.len()).map(key).collect(),
            shades: comparison.standings.iter().map(shade).collect(),
        }
    }
}

fn span(starts: &[f64], class: usize) -> String {
    match (class.checked_sub(1).map(|below| digits(starts[below], 3)), starts.get(class).map(|end| digits(*end, 3))) {
        (Some(start), Some(end)) => format!("{start}–{end}%"),
        (Some(start), None) => format!("≥ {start}%"),
        (None, end) => format!("< {}%", end.unwrap_or_default()),
    }
}

fn subtitle(comparison: &Comparison, shading: Shading, output: Indicator) -> String {
    let unit = t!(if output.severity_starts().is_some() { ids::MAP_UNIT_CLASSED } else { ids::MAP_UNIT });
    let future = t!(ids::MAP_IF, future = future_clause(comparison.method));
    match shading {
        Shading::Latest => unit,
        Shading::Forecast => format!("{unit} {future}"),
        Shading::Chance if comparison.method == Method::Constant => t!(ids::MAP_NO_CHANCE),
        Shading::Chance if comparison.standings.iter().all(|of| of.target.is_none()) => t!(ids::COMPARE_NO_TARGET),
        Shading::Chance => future,
    }
}
