//! What each place gets: on the map, as bars, and in the brief.

use leptos::prelude::*;

use super::answer::{division, spared};
use crate::analysis::Allocation;
use crate::analysis::programmes::{Share, Totals, weighed_aims};
use crate::data::Place;
use crate::data::programmes::Per;
use crate::message::ids;
use crate::study::{Planning, Study};
use crate::table::round_significant;
use crate::ui::chart::Colour;
use crate::ui::job::Job;
use crate::ui::planning;
use crate::ui::state::app;
use crate::ui::views::map::{Classes, Map, NO_FIGURE, Shade, Theme, places_of};
use crate::ui::views::programmes::answer::{coverage, headcount};
use crate::ui::views::programmes::plan::csv;
use crate::ui::widgets::{Bar, Bound, bars, choices, derived, group, nothing, paragraph};
use crate::ui::words::{lower, say};

/// The first is for nothing at all, and the others are for quarters of the different figures.
const COLOURS: [Colour; 5] =
    ["var(--amount-0)", "var(--amount-1)", "var(--amount-2)", "var(--amount-3)", "var(--amount-4)"];
/// The brief has room to name this many places.
const MOST_IN_THE_BRIEF: usize = 39;

/// One of [`Planning::SHOWN`].
#[derive(Clone, Copy, PartialEq)]
struct Measure(&'static str);

impl Measure {
    fn chosen() -> Self {
        let name = planning::read(|planning| planning.show.clone());
        Self(Planning::SHOWN.into_iter().find(|known| Some(*known) == name.as_deref()).unwrap_or(Planning::SHOWN[0]))
    }

    fn value(self, totals: Totals, share: &Share) -> Option<f64> {
        match self.0 {
            "per_child" => Some(totals.cost / share.children),
            "money" => Some(totals.cost),
            "spared" => Some(totals.children_spared),
            _ => totals.lives,
        }
    }

    /// Gives the number of shown units in one of the value's, so that a class can start at a round number.
    fn scale(self, planning: &Planning) -> f64 {
        if self.is_money() { planning.shown_currency().rate } else { 1.0 }
    }

    fn is_money(self) -> bool {
        matches!(self.0, "per_child" | "money")
    }

    fn write(self, value: f64, planning: &Planning) -> String {
        if self.is_money() { planning.money(value) } else { headcount(value) }
    }

    fn title(self, allocation: &Allocation) -> String {
        if self.0 == "spared" && weighed_aims(allocation.weight).len() > 1 {
            return t!(ids::ALLOCATE_TITLE_WEIGHTED);
        }
        t!(format!("allocate-title.{}", self.0))
    }
}

pub fn measure_field() -> AnyView {
    let options = Planning::SHOWN.map(|name| (name.into(), t!(format!("allocate-show.{name}"))));
    let set =
        |study: &mut Study, name: String| study.planning.show = Some(name).filter(|name| name != Planning::SHOWN[0]);
    choices(t!(ids::ALLOCATE_SHOW), options.into(), Bound::study(|_| Measure::chosen().0.into(), set))
}

pub fn map(job: Job<Allocation>) -> Map {
    let (places, measure) = (places_of(job), Memo::new(|_| Measure::chosen()));
    let theme = Theme {
        classes: Memo::new(move |_| job.with(|of, study| classes(of, &places.read(), measure.get(), &study.planning))),
        name: derived(move || format!("allocate-{}", measure.get().0)),
        csv: derived(move || job.with(|of, _| csv(of)).unwrap_or_default()),
        lead: derived(|| app().outgoing.lead().unwrap_or_default()),
        field: nothing,
        heads_the_view: true,
    };
    Map::start(job, places, theme)
}

fn classes(allocation: &Allocation, places: &[Place], measure: Measure, planning: &Planning) -> Classes {
    let (scale, write) = (measure.scale(planning), |value| measure.write(value, planning));
    // A figure is classed as it is shown, so that none seems to lie outside its class.
    let digits = if measure.is_money() { 3 } else { 2 };
    let shown = |share: &Share| Some(round_significant(measure.value(share.total, share)? * scale, digits) / scale);
    let mut values: Vec<_> = allocation.shares.iter().filter_map(shown).collect();
    let has_none = values.iter().any(|value| *value <= 0.0);
    values.retain(|value| *value > 0.0);
    values.sort_by(f64::total_cmp);
    values.dedup();
    let mut starts: Vec<_> =
        (1..4).map(|nth| nth * values.len() / 4).filter(|at| *at > 0).map(|at| values[at]).collect();
    starts.dedup();
    // The highest class is always the darkest.
    let colour = |class: usize| COLOURS[COLOURS.len() - 1 - (starts.len() - class) * 3 / starts.len().max(1)];
    let span = |class: usize| match (
        class.checked_sub(1).map(|below| write(starts[below])),
        starts.get(class).map(|end| write(*end)),
    ) {
        (Some(start), Some(end)) => format!("{start} – {end}"),
        (Some(start), None) => format!("≥ {start}"),
        (None, Some(end)) => format!("< {end}"),
        (None, None) => "> 0".into(),
    };
    let blank = |place: &Place| Shade {
        place: place.name.clone(),
        figure: t!(ids::MAP_NO_FIGURE),
        class: String::new(),
        colour: NO_FIGURE,
    };
    let mut shades: Vec<_> = places.iter().map(blank).collect();
    for share in &allocation.shares {
        let Some((value, shade)) = shown(share).zip(shades.get_mut(share.position)) else {
            continue;
        };
        shade.figure = write(value);
        shade.colour = if value > 0.0 { colour(starts.partition_point(|start| *start <= value)) } else { COLOURS[0] };
    }
    let legend = (0..=starts.len()).filter(|_| !values.is_empty()).map(|class| (span(class), colour(class)));
    let legend = has_none.then(|| (t!(ids::ALLOCATE_NONE), COLOURS[0])).into_iter().chain(legend).collect();
    Classes { title: measure.title(allocation), subtitle: String::new(), legend, shades }
}

/// Lists every place, the largest figure first, beside what an equal sum for every child would give it.
pub fn list(allocation: &Allocation, study: &Study) -> AnyView {
    let (measure, planning) = (Measure::chosen(), &study.planning);
    let programmes = planning.programmes();
    let bar = |share: &Share| {
        let [value, equal] = [share.total, share.equal].map(|totals| measure.value(totals, share));
        let write = |value: Option<f64>| value.map_or("–".into(), |value| measure.write(value, planning));
        let bought = programmes.iter().filter_map(|programme| {
            let purchase = share.purchases.iter().find(|purchase| purchase.programme == programme.id)?;
            Some(format!("{} {}", lower(&say(&programme.term())), coverage(purchase.coverage)))
        });
        let Totals { cost, lives, .. } = share.total;
        let per_child = || t!(format!("price-{:?}.each", Per::Child), price = planning.money(cost / share.children));
        let money = if measure.0 == "money" { per_child() } else { planning.money(cost) };
        let facts = format!("{money} · {}", spared(share.total, allocation));
        let lives = lives.map(|lives| format!(" · {}", t!(ids::BUDGET_GAIN_LIVES, lives = headcount(lives))));
        let notes = [facts + &lives.unwrap_or_default(), bought.collect::<Vec<_>>().join("; ")];
        let notes = notes.into_iter().filter(|_| !share.purchases.is_empty());
        Bar {
            label: share.place.clone(),
            value: value.unwrap_or(0.0),
            figure: t!(ids::ALLOCATE_BESIDE, own = write(value), equal = write(equal)),
            mark: equal,
            notes: notes.chain(share.cautions.iter().map(say)).collect(),
        }
    };
    let all = allocation.shares.iter().map(bar).collect();
    let heading = view! { <h2>{measure.title(allocation)}</h2> }.into_any();
    group(
        "card stack tight shares",
        [heading, paragraph("hint", t!(ids::ALLOCATE_MARK)), bars(measure.title(allocation), all)],
    )
}

pub fn in_brief(allocation: &Allocation, study: &Study) -> AnyView {
    let mut shares: Vec<_> = allocation.shares.iter().map(|share| (share.place.clone(), share.total.cost)).collect();
    shares.sort_by(|a, b| b.1.total_cmp(&a.1));
    if shares.len() > MOST_IN_THE_BRIEF {
        let others = shares.split_off(MOST_IN_THE_BRIEF - 1);
        shares.push((t!(ids::ALLOCATE_OTHERS, count = others.len()), others.iter().map(|(_, cost)| cost).sum()));
    }
    let item = |(place, cost): (String, f64)| {
        view! { <li><span>{place}</span><b>{if cost > 0.0 { study.planning.money(cost) } else { "–".into() }}</b></li> }
    };
    view! {
        <section class="stack tight">
            <h2>{t!(ids::ALLOCATE_PLACES_TITLE)}</h2>
            <ul class="place-sums">{shares.into_iter().map(item).collect_view()}</ul>
            <p class="hint">{division(allocation, study)}</p>
        </section>
    }
    .into_any()
}
