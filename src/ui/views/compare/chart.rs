//! A bar for each place, beside its latest survey and its target.

use super::ranked;
use super::table::{figures, headings};
use crate::analysis::Comparison;
use crate::analysis::compare::Standing;
use crate::models::Spec;
use crate::ui::chart::{Axis, Chart, INK, Mark, Shape, Symbol, colour_of};
use crate::ui::widgets::Sheet;
use crate::ui::words::count;

/// The chart shows the highest so many. The table has them all.
const MOST_BARS: usize = 200;
const NAME_LETTERS: usize = 20;

pub fn of(comparison: &Comparison, spec: &Spec) -> Option<Chart> {
    let (all, name) = (ranked(comparison), comparison.output.name());
    let shown = &all[..all.len().min(MOST_BARS)];
    let points = |pick: fn(&Standing) -> Option<f64>| {
        shown.iter().enumerate().filter_map(move |(row, (of, _))| Some((pick(of)?, -(row as f64))))
    };
    let marks = vec![
        Mark {
            opacity: 0.6,
            ..Mark::new(
                Shape::Bars(0.62),
                t!("column-in", year = comparison.by),
                colour_of(spec, name),
                points(Standing::value),
            )
        },
        Mark::dots(t!("column-latest"), INK, Symbol::CircleOpen, points(|of| of.latest.map(|latest| latest.1))),
        Mark::dots(t!("column-target"), INK, Symbol::Diamond, points(|of| of.target)),
    ];
    let short = |place: &str| {
        if place.chars().count() > NAME_LETTERS {
            place.chars().take(NAME_LETTERS - 1).chain(['…']).collect()
        } else {
            place.to_owned()
        }
    };
    let y = Axis {
        names: Some(shown.iter().map(|(of, _)| short(&of.place)).collect()),
        range: Some((0.4 - shown.len() as f64, 0.6)),
        ..Axis::default()
    };
    let sheet = Sheet {
        head: headings(comparison).into(),
        rows: shown.iter().map(|(of, _)| [vec![of.place.clone()], figures(of)].concat()).collect(),
    };
    let subtitle =
        if all.len() > shown.len() { t!("compare-highest", count = count(shown.len())) } else { t!("surveys-unit") };
    let x = Axis {
        range: Some((0.0, 1.05 * marks.iter().flat_map(|mark| &mark.points).map(|point| point.0).fold(1.0, f64::max))),
        ..Axis::amount(spec)
    };
    let chart = Chart::new("compare", spec.label(name));
    (!shown.is_empty()).then(|| Chart {
        subtitle,
        x,
        y,
        marks,
        sheet: Some(sheet),
        height: 50 + 21 * shown.len(),
        ..chart
    })
}
