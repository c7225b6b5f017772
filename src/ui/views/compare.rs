//! Every place in a set, ranked against its target.

use leptos::prelude::*;

use super::settings::{add_places, future_field, output, output_field, set_field};
use crate::analysis::compare::Standing;
use crate::analysis::setup::Status;
use crate::analysis::{Analysis, Comparison};
use crate::models::Spec;
use crate::study::{Study, View};
use crate::ui::chart::{Axis, Chart, INK, Mark, Shape, Symbol, colour_of};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, Sheet, button, card, group, live, number_field};
use crate::ui::words::{count, fixed, lower, or_dash, percent, say, signed};

/// The chart shows the highest so many. The table has them all.
const MOST_BARS: usize = 200;
const NAME_LETTERS: usize = 20;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Comparison>::of(move |study| {
        study.output = Some(output(&app().study.read(), spec));
        add_places(study);
    });
    let by = Signal::derive(move || job.with(|comparison, _| comparison.by));
    let typed = move |study: &Study| {
        study.target.as_ref().filter(|(name, _)| *name == output(study, spec)).map(|target| target.1)
    };
    let target =
        Bound::study(typed, move |study, value| study.target = value.map(|value| (output(study, spec), value)));
    let fields = [
        set_field(None),
        output_field(spec, spec.charted),
        number_field(t!("field-by"), "number", by, Bound::study(|study| study.by, |study, by| study.by = by)),
        number_field(t!("field-target-percent"), "number", Signal::stored(None), target),
        future_field(),
    ];
    let order = RwSignal::new((2, true));
    let table = card(t!("compare-table"), vec![job.show(move |comparison, study| table(comparison, study, order))]);
    vec![
        job.lead(sentences),
        group("row", fields),
        group("pair", [job.figure(Comparison::table, move |comparison, _| chart(comparison, spec)), table]),
        job.status.effort_line(),
        job.notes(),
    ]
}

/// Those with a projection, the highest first.
fn ranked(comparison: &Comparison) -> Vec<(&Standing, f64)> {
    let mut ranked: Vec<_> = comparison.standings.iter().filter_map(|of| Some((of, of.value()?))).collect();
    ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
    ranked
}

fn sentences(comparison: &Comparison, study: &Study) -> (String, String) {
    let (ranked, name, year) = (ranked(comparison), lower(&t!(comparison.output.term().id)), comparison.by);
    let (Some(highest), Some(lowest)) = (ranked.first(), ranked.last()) else {
        return (t!("compare-nothing"), String::new());
    };
    let spread = t!(
        "compare-spread",
        output = name.as_str(),
        year = year,
        low = percent(lowest.1),
        lowest = lowest.0.place.as_str(),
        high = percent(highest.1),
        highest = highest.0.place.as_str()
    );
    let gaps: Vec<_> = comparison.standings.iter().filter_map(Standing::gap).collect();
    let (met, future) =
        (gaps.iter().filter(|gap| **gap <= 0.0).count(), lower(&crate::ui::words::future_label(study.trend)));
    if gaps.is_empty() {
        (spread, t!("compare-no-target"))
    } else {
        (t!("compare-lead", met = met, count = gaps.len(), output = name, year = year, future = future), spread)
    }
}

fn chart(comparison: &Comparison, spec: &Spec) -> Option<Chart> {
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

fn headings(comparison: &Comparison) -> [String; 4] {
    [t!("column-place"), t!("column-latest"), t!("column-in", year = comparison.by), t!("column-gap")]
}

fn figures(of: &Standing) -> Vec<String> {
    let latest = of.latest.map(|(year, value)| format!("{} ({year})", percent(value)));
    let projected = |&(value, status): &(f64, Status)| {
        if status == Status::Borrowed { t!("compare-on-loan", value = percent(value)) } else { percent(value) }
    };
    vec![
        or_dash(latest),
        of.projected.as_ref().map_or_else(say, projected),
        or_dash(of.gap().map(|gap| signed(fixed(gap, 1)))),
    ]
}

/// `order` is a column, and whether the largest come first.
fn table(comparison: &Comparison, study: &Study, order: RwSignal<(usize, bool)>) -> AnyView {
    let heading = |(column, label): (usize, String)| {
        let arrow =
            move || order.with(|&(by, descends)| (by == column).then_some(if descends { " ↓" } else { " ↑" }));
        let sort =
            move |_| order.update(|order| *order = (column, if order.0 == column { !order.1 } else { column > 0 }));
        view! {
            <button type="button" class="sort" aria-pressed=move || (order.get().0 == column).to_string() on:click=sort>
                {label}
                {arrow}
            </button>
        }
        .into_any()
    };
    let (standings, set) =
        (StoredValue::new(comparison.standings.clone()), StoredValue::new(study.compared_places().unwrap_or_default()));
    let sorted = Memo::new(move |_| standings.with_value(|standings| sorted(standings, order.get())));
    let cells = move |row: usize| {
        let cell = move |column: usize| {
            live(move || {
                let at = sorted.read()[row];
                let of = standings.with_value(|standings| standings[at].clone());
                let open =
                    move || app().open(View::Project, |study| *study = set.with_value(|set| study.at_place(&set[at])));
                if column == 0 {
                    button(of.place, "term", open)
                } else {
                    figures(&of).swap_remove(column - 1).into_any()
                }
            })
        };
        (0..4).map(cell).collect()
    };
    Sheet::of_parts(
        t!("compare-table"),
        headings(comparison).into_iter().enumerate().map(heading).collect(),
        comparison.standings.len(),
        Box::new(cells),
    )
}

fn sorted(standings: &[Standing], (column, descends): (usize, bool)) -> Vec<usize> {
    let number = |of: &Standing| [None, of.latest.map(|latest| latest.1), of.value(), of.gap()][column];
    let mut order: Vec<_> = (0..standings.len()).collect();
    order.sort_by(|&a, &b| {
        let (a, b) = (&standings[a], &standings[b]);
        let ascending =
            number(a).unwrap_or(0.0).total_cmp(&number(b).unwrap_or(0.0)).then_with(|| a.place.cmp(&b.place));
        // Places without a figure come last either way.
        number(a).is_none().cmp(&number(b).is_none()).then(if descends { ascending.reverse() } else { ascending })
    });
    order
}
