//! The list of programmes, each with its coverage slider.

use leptos::prelude::*;

use super::answer::coverage as written;
use super::{evidence, spending};
use crate::analysis::programmes::Plan;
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
    planning::each_programme(move |all| {
        group("card programmes", all.iter().map(|programme| entry(job, programme.clone())))
    })
}

fn entry(job: Job<Plan>, programme: Programme) -> AnyView {
    let id = StoredValue::new(programme.id.clone());
    let of_row = move |text: fn(usize, &Plan, &Study) -> Option<String>| {
        let row = move |plan: &Plan, study: &Study| {
            text(plan.rows.iter().position(|row| row.programme == *id.read_value())?, plan, study)
        };
        Memo::new(move |_| job.with(row).flatten())
    };
    let (sum, borrowing) = (of_row(sum), of_row(|at, plan, _| plan.rows[at].borrowing.as_ref().map(say)));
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

/// Gives people × price = cost, or only the price of a programme that is not raised.
fn sum(at: usize, plan: &Plan, Study { planning, .. }: &Study) -> Option<String> {
    let (row, programme) = (&plan.rows[at], planning.programmes().into_iter().nth(at)?);
    if row.is_raised() {
        return Some(spending::equation(&programme, row.reached, row.cost, planning));
    }
    let price = t!(format!("price-{:?}.each", programme.per), price = planning.money(programme.price));
    Some(if row.today > 0.0 { t!(ids::PLAN_TODAY, price = price, today = written(row.today)) } else { price })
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
