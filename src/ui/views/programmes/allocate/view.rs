//! The view of a divided budget.

use leptos::prelude::*;

use super::figures::Figures;
use super::{answer, places};
use crate::analysis::Allocation;
use crate::analysis::programmes::AIMS;
use crate::data::bundled;
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Route, Study, View};
use crate::ui::job::{Job, lead};
use crate::ui::moving::add_places_and_deaths;
use crate::ui::planning::bound;
use crate::ui::provenance;
use crate::ui::state::app;
use crate::ui::views::compare::set;
use crate::ui::views::programmes::summary::{Summarised, Summary};
use crate::ui::views::programmes::{aim, chart, controls, limits, plan, settings, tiles, today};
use crate::ui::views::settings::{fixed_default, future_field, set_field, setting_field};
use crate::ui::widgets::{card, derived, group, keyed, link, nothing, number_field, paragraph, when};

pub fn job() -> Job<Allocation> {
    Job::of(add_places_and_deaths)
}

/// What the page has to ask for before it can answer, in the order in which it asks.
#[derive(Clone, Copy, PartialEq)]
enum Need {
    Budget,
    Figures,
    Today,
}

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let (job, figures) = (job(), Figures::start());
    let need = move || {
        let needs = [
            (!controls::has_a_sum(), Need::Budget),
            (figures.lacking.get().is_some(), Need::Figures),
            (today::is_asked(), Need::Today),
        ];
        needs.into_iter().find_map(|(is_needed, need)| is_needed.then_some(need))
    };
    let main = keyed(need, move |need| match need {
        Some(Need::Budget) => lead(t!(ids::ALLOCATE_START), t!(ids::ALLOCATE_START_ABOUT)),
        Some(Need::Figures) => nothing(),
        Some(Need::Today) => today::question(),
        None => results(job, figures, spec),
    });
    let shown_aim = derived(move || {
        let chosen = AIMS.into_iter().find(|aim| app().study.read().output.as_deref() == Some(aim.name()));
        (job.with(|allocation, _| allocation.aim).or(chosen).unwrap_or(AIMS[0]), AIMS.into())
    });
    let first = [
        controls::budget_field(nothing(), ids::ALLOCATE_START_HOW),
        set_field(None),
        set::province_field(),
        districts_hint(),
        aim::field(shown_aim, controls::has_a_sum),
    ];
    let parts = [
        group("card stack tight", first),
        job.status.keeping_its_room(group("stack", [when(controls::has_a_sum, move || figures.question()), main])),
        group("stack", other_fields(job, figures)),
    ];
    vec![set::link_notice(), group("budgeting", parts), job.notes()]
}

/// Tumbuh bundles no district's figures, so a province's planner is told how to bring them.
fn districts_hint() -> AnyView {
    let province = || {
        let study = app().study.read();
        let has_no_set = study.among.is_none() && study.places.is_empty();
        (has_no_set && study.surveys.is_empty() && !bundled::is_national(&study.place)).then(|| study.place.clone())
    };
    let hint = |place: String| {
        let add = link(t!(ids::ALLOCATE_DISTRICTS_ADD), "", View::Import, |_| {});
        view! { <p class="hint">{t!(ids::ALLOCATE_DISTRICTS, place = place)} " " {add}</p> }.into_any()
    };
    keyed(province, move |province| province.map_or_else(nothing, hint))
}

fn floor_field() -> AnyView {
    let floor = bound(|planning| planning.floor, |planning, floor| planning.floor = floor);
    let floor = number_field(t!(ids::ALLOCATE_FLOOR), "number long", fixed_default(0.0), floor);
    group("card stack tight floor", [floor, paragraph("hint", t!(ids::ALLOCATE_FLOOR_ABOUT))])
}

fn other_fields(job: Job<Allocation>, figures: Figures) -> Vec<AnyView> {
    let by =
        setting_field("by", Some(t!(ids::ALLOCATE_YEAR)), derived(move || job.with(|allocation, _| allocation.by)));
    vec![
        group("card stack tight", [by, future_field()]),
        today::folded(),
        figures.folded(),
        // A lock holds in every place, so it starts from the cap and not from one place's coverage.
        limits::folded(Callback::new(|_| None)),
        settings::assumptions(None),
        controls::cautious(),
        settings::rate_and_deaths(false),
    ]
}

fn subject(allocation: &Allocation, _: &Study) -> AnyView {
    let subject = provenance::of_picture().subject;
    paragraph("own-title", t!(ids::ALLOCATE_SUBJECT, set = subject, count = allocation.shares.len()))
}

fn results(job: Job<Allocation>, figures: Figures, spec: &'static Spec) -> AnyView {
    let summarised = Summarised::new(job, Summary::of_allocation);
    let lead = summarised.lead(answer::sentences);
    // With hundreds of places, the answer, the list and the map would together hold the page up.
    let (later, is_behind) = job.one_task_later();
    app().outgoing.wait_for(is_behind);
    let spending = summarised.show(|summary, study| {
        let picture = plan::mix_and_caveats(summary, study);
        card(t!(ids::PLAN_SPENDING), vec![picture, paragraph("hint", t!(ids::ALLOCATE_MEAN))])
    });
    let (map, has_answer) = (places::map(later), move || job.answer.read().is_some());
    let map_if = move |has_outlines: bool| when(move || map.has_outlines.get() == has_outlines, move || map.view());
    let division = job.show(|of, study| paragraph("division", answer::division(of, study)));
    let by_place = [
        floor_field(),
        division,
        when(has_answer, places::measure_field),
        map_if(true),
        later.show(places::list),
        map_if(false),
    ];
    let parts = [
        group("stack tight", [job.show(subject), lead]),
        tiles::view(summarised),
        figures.offer_of_lives(),
        when(has_answer, || {
            group("row", [link(t!(ids::SHARE_BRIEF), "button primary", Route::AllocationBrief, |_| {})])
        }),
        controls::severe_first(move || job.with(answer::trade_off).flatten()),
        view! { <div class="stack" data-busy=is_behind>{by_place.into_iter().collect_view()}</div> }.into_any(),
        spending,
        job.figure(plan::csv, move |of, _| chart::of_allocation(of, spec)),
    ];
    group("stack", parts)
}
