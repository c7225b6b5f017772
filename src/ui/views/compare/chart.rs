//! A bar for each place, beside its latest survey and its target.

use leptos::prelude::*;

use super::answer::caveats;
use super::cells::{Figures, headings, short_name};
use super::ranking::Ranking;
use crate::analysis::outlook::Standing;
use crate::message::ids;
use crate::models::Spec;
use crate::ui::chart::{Axis, Chart, INK, Mark, Shape, Symbol, colour_of};
use crate::ui::lead::Lead;
use crate::ui::widgets::{Bound, Sheet, nothing, select};
use crate::ui::words::{count, future_clause, in_sequence};

/// More would be slow to draw, and too long to take in.
const BARS_AT_A_TIME: usize = 40;

/// Builds the choice of which ranks to show, where there are too many for one chart.
pub fn ranks_field(places: usize, first: RwSignal<String>) -> AnyView {
    let option =
        |rank: usize| (rank.to_string(), format!("{}–{}", count(rank + 1), count(places.min(rank + BARS_AT_A_TIME))));
    if places <= BARS_AT_A_TIME {
        return nothing();
    }
    select(t!(ids::COMPARE_RANKS), "", (0..places).step_by(BARS_AT_A_TIME).map(option).collect(), Bound::signal(first))
}

/// `first` is the first rank to show, from zero.
pub fn of(ranking: &Ranking, spec: &Spec, first: usize) -> Option<Chart> {
    let (comparison, name) = (ranking.comparison, ranking.comparison.output.name());
    let all: Vec<_> = ranking.order().into_iter().map(|at| (&comparison.standings[at], at)).collect();
    let first = if first < all.len() { first } else { 0 };
    let shown = &all[first..all.len().min(first + BARS_AT_A_TIME)];
    let points = |pick: fn(&Standing) -> Option<f64>| {
        shown.iter().enumerate().filter_map(move |(row, (of, _))| Some((pick(of)?, -(row as f64))))
    };
    let ranges = |rows: &[(&Standing, usize)]| rows.iter().filter_map(|(_, at)| ranking.details[*at].range).collect();
    let (all_ranges, shown_ranges): (Vec<_>, Vec<_>) = (ranges(&all), ranges(shown));
    let marks = vec![
        Mark {
            intervals: shown_ranges,
            opacity: 0.6,
            ..Mark::new(
                Shape::Bars(0.62),
                t!(ids::COLUMN_IN, year = comparison.by),
                colour_of(spec, name),
                points(Standing::value),
            )
        },
        Mark::dots(t!(ids::COLUMN_LATEST), INK, Symbol::CircleOpen, points(|of| of.latest.map(|latest| latest.1))),
        Mark::dots(t!(ids::COLUMN_TARGET), INK, Symbol::Diamond, points(|of| of.target)),
    ];
    let names: Vec<_> = shown.iter().map(|(of, _)| short_name(&of.place)).collect();
    let figures = Figures::of(ranking);
    let row = |&(of, at): &(&Standing, usize)| {
        std::iter::once(of.place.clone()).chain(figures.of_place(at).map(|cell| cell.in_one_line())).collect()
    };
    let head = headings(ranking).map(|heading| heading.in_one_line()).into();
    let sheet = Sheet { head, rows: shown.iter().map(row).collect() };
    let subtitle = if all.len() > shown.len() {
        t!(ids::COMPARE_SHOWN, first = first + 1, last = first + shown.len(), count = all.len())
    } else {
        t!(ids::SURVEYS_UNIT)
    };
    let (found, whole) = (ranking.found.len(), comparison.standings.len());
    let searched = (found < whole).then(|| t!(ids::COMPARE_FOUND, found = found, count = whole));
    // One scale for all, so that the ranks can be compared.
    let ends = all.iter().flat_map(|(of, _)| [of.value(), of.latest.map(|latest| latest.1), of.target]).flatten();
    let highest = ends.chain(all_ranges.iter().map(|range| range.high)).fold(1.0, f64::max);
    let x = Axis { range: Some((0.0, 1.05 * highest)), ..Axis::amount(spec) };
    let chart = Chart::new("compare", spec.label(name)).with_rows(&names);
    (!shown.is_empty()).then(|| Chart {
        subtitle: in_sequence([Some(subtitle), searched]),
        caption: in_sequence([
            Some(t!(ids::COMPARE_BARS, future = future_clause(comparison.method))),
            (!all_ranges.is_empty()).then(|| t!(ids::COMPARE_BARS_RANGES)),
            ranking.is_by_progress().then(|| t!(ids::COMPARE_BY_PROGRESS)),
        ]),
        keeps_caption: true,
        own_lead: Some(Lead::default().with_caveats(caveats(comparison))),
        x,
        marks,
        sheet: Some(sheet),
        ..chart
    })
}
