//! A bar for each place, beside its latest survey and its target.

use leptos::prelude::*;

use super::answer::caveats;
use super::ranking::Ranking;
use super::table::{figures, headings, short_name};
use crate::analysis::outlook::Standing;
use crate::message::ids;
use crate::models::Spec;
use crate::ui::chart::{Axis, Chart, INK, Mark, Shape, Symbol, colour_of};
use crate::ui::lead::Lead;
use crate::ui::widgets::{Bound, Sheet, nothing, select};
use crate::ui::words::{count, future_clause, in_sequence};

/// More would be slow to draw, and too long to take in.
const BARS_AT_A_TIME: usize = 40;
const NAME_LETTERS: usize = 20;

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
    let marks = vec![
        Mark {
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
    let short = |place: &str| {
        if place.chars().count() > NAME_LETTERS {
            place.chars().take(NAME_LETTERS - 1).chain(['…']).collect()
        } else {
            place.to_owned()
        }
    };
    let y = Axis {
        names: Some(shown.iter().map(|(of, _)| short(&short_name(&of.place))).collect()),
        range: Some((0.4 - shown.len() as f64, 0.6)),
        ..Axis::default()
    };
    let cells = figures(ranking);
    let sheet = Sheet {
        head: headings(ranking).into(),
        rows: shown
            .iter()
            .map(|&(of, at)| [vec![of.place.clone()], cells(of, ranking.progress_of(at)).into()].concat())
            .collect(),
    };
    let subtitle = if all.len() > shown.len() {
        t!(ids::COMPARE_SHOWN, first = first + 1, last = first + shown.len(), count = all.len())
    } else {
        t!(ids::SURVEYS_UNIT)
    };
    // One scale for all, so that the ranks can be compared.
    let figures = all.iter().flat_map(|(of, _)| [of.value(), of.latest.map(|latest| latest.1), of.target]);
    let x = Axis { range: Some((0.0, 1.05 * figures.flatten().fold(1.0, f64::max))), ..Axis::amount(spec) };
    let chart = Chart::new("compare", spec.label(name));
    (!shown.is_empty()).then(|| Chart {
        subtitle,
        caption: in_sequence([
            Some(t!(ids::COMPARE_BARS, future = future_clause(comparison.method))),
            ranking.is_by_progress().then(|| t!(ids::COMPARE_BY_PROGRESS)),
        ]),
        keeps_caption: true,
        own_lead: Lead::default().with_caveats(caveats(comparison)),
        x,
        y,
        marks,
        sheet: Some(sheet),
        height: 50 + 21 * shown.len(),
        ..chart
    })
}
