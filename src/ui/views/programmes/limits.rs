//! The fields that lock, exclude and cap a budget's programmes.

use leptos::prelude::*;

use super::answer::coverage;
use crate::data::programmes::{Programme, TREAT_SEVERE};
use crate::message::ids;
use crate::study::Planning;
use crate::ui::planning::{self, bound, figure};
use crate::ui::state::app;
use crate::ui::views::settings::fixed_default;
use crate::ui::widgets::{fold, group, keyed, live, nothing, number_field, paragraph, select};
use crate::ui::words::say;

const RULES: [&str; 3] = ["free", "lock", "exclude"];

/// Gives the coverage of the programme at a position, if the last mix raises it.
pub type InTheMix = Callback<usize, Option<f64>>;

pub fn folded(in_the_mix: InTheMix) -> AnyView {
    fold(t!(ids::BUDGET_LIMITS), move || view(in_the_mix))
}

fn view(in_the_mix: InTheMix) -> AnyView {
    let most =
        bound(|planning| Some(planning.most), |planning, most| planning.most = most.unwrap_or(Planning::USUAL_MOST));
    let last_lock = last_lock();
    let rows = planning::each_programme(move |all| {
        group("limits", all.iter().enumerate().map(|(at, programme)| row(in_the_mix, last_lock, at, programme)))
    });
    let most = number_field(t!(ids::BUDGET_LIMITS_MOST), "number long", fixed_default(Planning::USUAL_MOST), most);
    group("stack", [paragraph("hint", t!(ids::BUDGET_LIMITS_ABOUT)), group("row", [most]), rows])
}

/// Follows every lock, with the one that was changed last at the end.
fn last_lock() -> Memo<Vec<(String, f64)>> {
    Memo::new(|before: Option<&Vec<(String, f64)>>| {
        let edits = planning::read(|planning| planning.edits.clone());
        let mut locks: Vec<_> = edits.into_iter().filter_map(|(id, edits)| Some((id, edits.lock?))).collect();
        locks.sort_by_key(|lock| {
            before.and_then(|before| before.iter().position(|old| old == lock)).unwrap_or(usize::MAX)
        });
        locks
    })
}

/// Names each lock, exclusion and cap. Treating severe wasting first is told by itself.
pub fn named(planning: &Planning) -> Vec<String> {
    let limit = |programme: Programme| {
        let (edits, name) = (planning.of(&programme.id), say(&programme.term()));
        match (edits.lock, edits.most) {
            _ if planning.severe_first && programme.id == TREAT_SEVERE => None,
            (Some(lock), _) => Some(t!(ids::BUDGET_LIMITED_LOCK, name = name, coverage = coverage(lock))),
            _ if planning.exclude.contains(&programme.id) => Some(t!(ids::BUDGET_LIMITED_EXCLUDE, name = name)),
            (_, most) => Some(t!(ids::BUDGET_LIMITED_CAP, name = name, coverage = coverage(most?))),
        }
    };
    let cap = (planning.most < Planning::USUAL_MOST)
        .then(|| t!(ids::BUDGET_LIMITED_MOST, coverage = coverage(planning.most)));
    planning.unedited().filter_map(limit).chain(cap).collect()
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
    planning.severe_first &= id != TREAT_SEVERE;
    if rule == "exclude" {
        planning.exclude.push(id);
    }
}

fn row(in_the_mix: InTheMix, locks: Memo<Vec<(String, f64)>>, at: usize, programme: &Programme) -> AnyView {
    let (id, name) = (StoredValue::new(programme.id.clone()), say(&programme.term()));
    let rule = move |planning: &Planning| rule(planning, &id.read_value());
    let chosen = bound(
        move |planning| rule(planning).into(),
        move |planning, rule: String| set_rule(planning, id.get_value(), &rule, untrack(|| in_the_mix.run(at))),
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
    let error = move || {
        let is_the_last = locks.read().last().is_some_and(|(last, _)| *last == *id.read_value());
        let causes = [ids::BUDGET_UNDER_LOCKS, ids::BUDGET_LIMITS_CLASH];
        let cause =
            app().refusal.get().try_get().flatten().filter(|cause| is_the_last && causes.contains(&cause.id.as_str()));
        cause.map_or_else(nothing, |cause| paragraph("error", app().explain(&cause)))
    };
    let fields = [select(name.clone(), "", options, chosen), keyed(move || planning::read(rule), number), live(error)];
    view! { <div role="group" aria-label=name data-programme=id.get_value()>{fields.into_iter().collect_view()}</div> }
        .into_any()
}
