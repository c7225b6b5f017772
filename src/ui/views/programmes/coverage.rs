//! The list of programmes, each with its coverage slider.

use std::collections::BTreeMap;

use leptos::prelude::*;

use super::answer::{coverage as written, with_its_base};
use super::{evidence, spending};
use crate::analysis::programmes::{Plan, Row};
use crate::data::programmes::Programme;
use crate::message;
use crate::message::{Result, ids};
use crate::study::{Planning, Study};
use crate::ui::job::Job;
use crate::ui::planning;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, group, number_field, when};
use crate::ui::words::say;

pub fn list(job: Job<Plan>) -> AnyView {
    let sums = Memo::new(move |_| job.with(sums).unwrap_or_default());
    planning::each_programme(move |all| {
        group("card programmes", all.iter().map(|programme| entry(job, sums, programme.clone())))
    })
}

fn entry(job: Job<Plan>, sums: Memo<BTreeMap<String, String>>, programme: Programme) -> AnyView {
    let id = StoredValue::new(programme.id.clone());
    let sum = Memo::new(move |_| sums.read().get(&*id.read_value()).cloned());
    let borrowing = move |plan: &Plan, _: &Study| {
        plan.rows.iter().find(|row| row.programme == *id.read_value())?.borrowing.as_ref().map(say)
    };
    let borrowing = Memo::new(move |_| job.with(borrowing).flatten());
    let (is_open, name, slider) = (RwSignal::new(false), say(&programme.term()), slider(&programme, id));
    let evidence = move || {
        view! { <div class="evidence"><p class="flag">{borrowing}</p>{evidence::view(&programme)}</div> }.into_any()
    };
    view! {
        <div class="programme" data-programme=id.get_value()>
            <button
                type="button"
                class="unfold"
                aria-expanded=move || is_open.get().to_string()
                on:click=move |_| is_open.update(|is_open| *is_open = !*is_open)
            >
                <b>{name}</b>
                <span class="yield">{sum}</span>
            </button>
            {slider}
            {when(move || is_open.get(), evidence)}
        </div>
    }
    .into_any()
}

/// Gives, by each programme's id, people × price = cost, or only the price of a programme that is not raised.
fn sums(plan: &Plan, Study { planning, .. }: &Study) -> BTreeMap<String, String> {
    let sum = |programme: &Programme, row: &Row| {
        if row.is_raised() {
            return with_its_base(plan.is_counted, spending::equation(programme, row.reached, row.cost, planning));
        }
        let price = t!(format!("price-{:?}.each", programme.per), price = planning.money(programme.price));
        if row.today > 0.0 { t!(ids::PLAN_TODAY, price = price, today = written(row.today)) } else { price }
    };
    let programmes = planning.programmes();
    programmes.iter().zip(&plan.rows).map(|(programme, row)| (row.programme.clone(), sum(programme, row))).collect()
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
        // Every slider has the same scale, and one that is dragged under today's coverage stops there.
        let cover = input.value().parse().ok().filter(|cover| *cover > today.get_untracked());
        let outcome = planning::slide(set(cover));
        if outcome.is_err() || cover.is_none() {
            input.set_value(&coverage.get_untracked().floor().to_string());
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
                    aria-valuetext=move || written(coverage.get())
                    min="0"
                    max="100"
                    prop:value=move || coverage.get().floor()
                    on:input=drag
                />
            </div>
            <p class="error" role="alert">{move || refusal.get().map(|cause| app().explain(&cause))}</p>
        </div>
    }
    .into_any()
}
