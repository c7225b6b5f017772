//! The list of programmes, each with its coverage slider.

use leptos::prelude::*;

use super::answer::indicator;
use super::{evidence, table};
use crate::analysis::programmes::{Plan, Row};
use crate::data::Indicator;
use crate::data::programmes::{CONTESTED, Programme};
use crate::message;
use crate::message::{Result, ids};
use crate::study::{Planning, Study};
use crate::ui::job::Job;
use crate::ui::planning;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, fold, group, number_field, paragraph};
use crate::ui::words::{amount, lower, points, say};

pub fn list(job: Job<Plan>) -> AnyView {
    planning::each_programme(move |all| {
        let section = |kin: &[Programme]| {
            let heading =
                if kin[0].name.is_some() { t!(ids::PLAN_OWN) } else { t!(format!("ages-{}", kin[0].ages.name())) };
            let entries = kin.iter().map(|programme| entry(job, programme.clone())).collect_view();
            view! { <section class="card programmes"><h2>{heading}</h2>{entries}</section> }.into_any()
        };
        let are_kin = |a: &Programme, b: &Programme| a.name.is_some() || (b.name.is_none() && a.ages == b.ages);
        group("stack", all.chunk_by(are_kin).map(section))
    })
}

fn entry(job: Job<Plan>, programme: Programme) -> AnyView {
    let (id, is_treatment) = (StoredValue::new(programme.id.clone()), programme.is_treatment());
    let of_row = move |text: fn(&Row, &Plan, &Study, bool) -> Option<String>| {
        Memo::new(move |_| {
            let row = |plan: &Plan, study: &Study| {
                text(plan.rows.iter().find(|row| row.programme == *id.read_value())?, plan, study, is_treatment)
            };
            job.with(row).flatten()
        })
    };
    let (result, borrowing) = (of_row(result), of_row(|row, _, _, _| row.borrowing.as_ref().map(say)));
    let about = match programme.name {
        Some(_) => {
            let [ages, group] =
                [format!("ages-{}", programme.ages.name()), format!("households-{}", programme.group.name())];
            t!(ids::PROGRAMME_OWN_ABOUT, ages = lower(&t!(ages)), group = lower(&t!(group)))
        }
        None => t!(format!("programme-{}.about", programme.id)),
    };
    let contested = (programme.id == CONTESTED).then(|| paragraph("flag", t!(ids::PLAN_COUNSELLING_CONTESTED)));
    view! {
        <div class="programme" data-programme=id.get_value()>
            {slider(&programme, id)}
            <p class="yield">{result}</p>
            <p class="hint">{about}</p>
            {contested}
            <p class="flag">{borrowing}</p>
            {fold(t!(ids::EVIDENCE_TITLE), move || evidence::view(&programme))}
        </div>
    }
    .into_any()
}

/// Says what a programme does alone, or what it could do.
fn result(row: &Row, plan: &Plan, study: &Study, is_treatment: bool) -> Option<String> {
    let outcome = if row.is_raised() { &row.alone } else { &row.at_most };
    let aims = [if is_treatment { Indicator::Wasting } else { plan.aim }, Indicator::Stunting, Indicator::Wasting];
    let aim = aims.into_iter().find(|aim| !plan.unsurveyed.contains(aim) && outcome.gain(*aim).points > 0.0);
    let cost = study.planning.money(if row.is_raised() { row.cost } else { outcome.cost });
    let text = match aim {
        _ if is_treatment && row.is_raised() => {
            t!(ids::PLAN_YIELD_TREATS, cases = amount(row.reached.round(), 2), cost = cost)
        }
        Some(aim) => {
            t!(ids::PLAN_YIELD, output = indicator(aim), points = points(outcome.gain(aim).points), cost = cost)
        }
        None if outcome.cost > 0.0 => t!(ids::PLAN_YIELD_COST, cost = cost),
        None => return None,
    };
    Some(if row.is_raised() { text } else { t!(ids::PLAN_YIELD_AT, coverage = study.planning.most, text = text) })
}

fn slider(programme: &Programme, id: StoredValue<String>) -> AnyView {
    let (name, term) = (say(&programme.term()), programme.term());
    let today = Memo::new(move |_| planning::read(|planning| planning.today(&id.read_value())));
    let coverage = Memo::new(move |_| planning::read(|planning| planning.coverage(&id.read_value())));
    let set = move |cover: Option<f64>| {
        let cover = cover.filter(|cover| *cover != today.get_untracked());
        move |planning: &mut Planning| planning.edit(&id.read_value(), |edits| edits.cover = cover)
    };
    let refusal = RwSignal::new(None);
    let type_in = move |typed: Option<f64>| -> Result<()> {
        refusal.set(None);
        match typed {
            Some(typed) if (0.0..today.get_untracked()).contains(&typed) => {
                Err(message!(ids::COVERAGE_UNDER_TODAY, programme = term.clone(), today = today.get_untracked()))
            }
            _ => planning::edit(set(typed)),
        }
    };
    let drag = move |event: leptos::ev::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        let outcome = planning::slide(set(input.value().parse().ok()));
        if outcome.is_err() {
            input.set_value(&coverage.get_untracked().to_string());
        }
        refusal.set(outcome.err());
    };
    // A refusal is about the other coverages of that moment.
    let others = Memo::new(|_| planning::read(|planning| planning.edits.clone()));
    Effect::watch(move || others.track(), move |_, _, _| refusal.maybe_update(|old| old.take().is_some()), false);
    let field =
        number_field(name.clone(), "number", Signal::stored(None), Bound::new(move || Some(coverage.get()), type_in));
    view! {
        <div class="slider" class:changed=move || coverage.get() != today.get()>
            {field}
            <span class="unit">"%"</span>
            <div class="track">
                <input
                    type="range"
                    aria-label=name
                    aria-valuetext=move || table::coverage(coverage.get())
                    min=today
                    max="100"
                    prop:value=coverage
                    on:input=drag
                />
            </div>
            <p class="error" role="alert">{move || refusal.get().map(|cause| app().explain(&cause))}</p>
        </div>
    }
    .into_any()
}
