//! The colour and the words of each place, by what the map shows.

use crate::analysis::Comparison;
use crate::analysis::outlook::Standing;
use crate::data::Indicator;
use crate::message::ids;
use crate::study::{Method, Shading};
use crate::ui::chart::Colour;
use crate::ui::words::{CHANCE_CLASSES, chance, chance_class, digits, future_clause, lower, percent};

pub const NO_FIGURE: Colour = "var(--no-figure)";
const SEVERITY: [Colour; 5] =
    ["var(--severity-0)", "var(--severity-1)", "var(--severity-2)", "var(--severity-3)", "var(--severity-4)"];
const CHANCE: [Colour; 5] =
    ["var(--chance-0)", "var(--chance-1)", "var(--chance-2)", "var(--chance-3)", "var(--chance-4)"];
/// WHO has no classes for severe wasting, or for any other indicator, so those get plain steps.
const PLAIN_STEPS: [f64; 4] = [0.5, 1.0, 2.0, 4.0];

#[derive(Clone, PartialEq)]
pub struct Classes {
    pub title: String,
    pub subtitle: String,
    pub legend: Vec<(String, Colour)>,
    /// There is one for each place of the set.
    pub shades: Vec<Shade>,
}

#[derive(Clone, PartialEq)]
pub struct Shade {
    pub place: String,
    pub figure: String,
    pub class: String,
    pub colour: Colour,
}

impl Shade {
    pub fn label(&self) -> String {
        format!("{}: {}{}{}", self.place, self.figure, if self.class.is_empty() { "" } else { ", " }, self.class)
    }
}

impl Classes {
    pub fn of(comparison: &Comparison, shading: Shading) -> Self {
        let (output, year) = (comparison.output, comparison.by);
        let (starts, colours, words) = match (shading, output.severity_starts()) {
            (Shading::Chance, _) => (CHANCE_CLASSES.map(|start| 100.0 * start), CHANCE, Some("chance-class")),
            (_, Some(starts)) => (starts, SEVERITY, Some("severity")),
            (_, None) => (PLAIN_STEPS, SEVERITY, None),
        };
        let word = |class: usize| words.map(|words| t!(format!("{words}-{class}"))).unwrap_or_default();
        // A figure is classed as it is shown, so that 20.0% is never "under 20%".
        let of_percent = |value: f64| starts.partition_point(|start| *start <= (10.0 * value).round() / 10.0);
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
