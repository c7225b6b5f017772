//! The fields that lock, exclude and cap a budget's programmes.

use leptos::prelude::*;

use crate::analysis::Budget;
use crate::data::programmes::Programme;
use crate::message::ids;
use crate::study::Planning;
use crate::ui::job::Job;
use crate::ui::planning::{self, bound, figure};
use crate::ui::views::settings::fixed_default;
use crate::ui::widgets::{group, keyed, nothing, number_field, paragraph, select};
use crate::ui::words::say;

const RULES: [&str; 3] = ["free", "lock", "exclude"];

pub fn view(job: Job<Budget>) -> AnyView {
    let most =
        bound(|planning| Some(planning.most), |planning, most| planning.most = most.unwrap_or(Planning::USUAL_MOST));
    let rows = planning::each_programme(move |all| {
        group("limits", all.iter().enumerate().map(|(at, programme)| row(job, at, programme)))
    });
    let most = number_field(t!(ids::BUDGET_LIMITS_MOST), "number long", fixed_default(Planning::USUAL_MOST), most);
    group("stack", [paragraph("hint", t!(ids::BUDGET_LIMITS_ABOUT)), group("row", [most]), rows])
}

fn rule(planning: &Planning, id: &String) -> &'static str {
    match planning.of(id).lock {
        Some(_) => "lock",
        None if planning.exclude.contains(id) => "exclude",
        None => "free",
    }
}

/// A programme is locked where the mix has it, or else at its cap.
fn set_rule(planning: &mut Planning, id: String, rule: &str, in_the_mix: Option<f64>) {
    let lock = in_the_mix.unwrap_or(planning.of(&id).most.unwrap_or(planning.most));
    planning.edit(&id, |edits| edits.lock = (rule == "lock").then_some(lock));
    planning.exclude.retain(|excluded| *excluded != id);
    if rule == "exclude" {
        planning.exclude.push(id);
    }
}

fn row(job: Job<Budget>, at: usize, programme: &Programme) -> AnyView {
    let (id, name) = (StoredValue::new(programme.id.clone()), say(&programme.term()));
    let in_the_mix =
        move || job.with(|budget, _| Some(budget.plan.rows.get(at).filter(|row| row.is_raised())?.coverage));
    let rule = move |planning: &Planning| rule(planning, &id.read_value());
    let chosen = bound(
        move |planning| rule(planning).into(),
        move |planning, rule: String| set_rule(planning, id.get_value(), &rule, untrack(in_the_mix).flatten()),
    );
    let options = RULES.map(|rule| (rule.into(), t!(format!("budget-limits.{rule}")))).into();
    let usual_cap = Signal::derive(|| Some(planning::read(|planning| planning.most)));
    let number = move |rule| match rule {
        "lock" => {
            number_field(t!(ids::BUDGET_LIMITS_AT), "number", Signal::stored(None), figure(id, |edits| &mut edits.lock))
        }
        "free" => number_field(t!(ids::BUDGET_LIMITS_CAP), "number", usual_cap, figure(id, |edits| &mut edits.most)),
        _ => nothing(),
    };
    let fields = [select(name.clone(), "", options, chosen), keyed(move || planning::read(rule), number)];
    view! { <div role="group" aria-label=name data-programme=id.get_value()>{fields.into_iter().collect_view()}</div> }
        .into_any()
}
