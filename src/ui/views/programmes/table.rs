//! A plan as a table, with a row for each programme that it raises.

use leptos::prelude::*;

use super::answer::raised;
use crate::analysis::programmes::{AIMS, Gain, Outcome, Plan};
use crate::data::programmes::Programme;
use crate::message::ids;
use crate::study::Study;
use crate::ui::widgets::Sheet;
use crate::ui::words::{digits, points, range, say};

pub fn coverage(percent: f64) -> String {
    digits(percent, if percent < 10.0 { 2 } else { 3 }) + "%"
}

pub fn view(plan: &Plan, study: &Study) -> AnyView {
    let Sheet { head, rows } = sheet(plan, study);
    let headings = head.iter().map(|heading| heading.clone().into_any()).collect();
    let count = rows.len();
    // On a phone each row is a list, so a cell carries its own heading.
    let cell = move |(column, text): (usize, &String)| {
        let heading = (column > 0).then(|| head[column].clone());
        view! { <span class="cell" data-heading=heading class:none=text.is_empty()>{text.clone()}</span> }.into_any()
    };
    Sheet::of_parts(
        t!(ids::PLAN_TABLE),
        headings,
        count,
        Box::new(move |at| rows[at].iter().enumerate().map(&cell).collect()),
    )
}

fn sheet(plan: &Plan, study: &Study) -> Sheet {
    let aims: Vec<_> = AIMS.into_iter().filter(|aim| !plan.unsurveyed.contains(aim)).collect();
    let money = |dollars| study.planning.money(dollars);
    let gain = |&Gain { points: fall, range: falls, .. }: &Gain| match fall {
        0.0 => String::new(),
        _ if falls.low == falls.high => points(fall),
        _ => format!("{} ({})", points(fall), range(falls, points)),
    };
    let cells = |first: [String; 3], outcome: &Outcome, per_case: String| {
        first.into_iter().chain(aims.iter().map(|aim| gain(outcome.gain(*aim)))).chain([per_case]).collect()
    };
    let per_case = |outcome: &Outcome| outcome.gain(plan.aim).cost_per_case.map_or(String::new(), money);
    let row = |(at, programme): (usize, Programme)| {
        let row = &plan.rows[at];
        let from = if row.today > 0.0 { coverage(row.today) + " → " } else { String::new() };
        let first = [say(&programme.term()), from + &coverage(row.coverage), money(row.cost)];
        cells(
            first,
            &row.alone,
            if programme.is_treatment() { t!(ids::PLAN_SAVES_LIVES) } else { per_case(&row.alone) },
        )
    };
    let total =
        cells([t!(ids::PLAN_TOGETHER), String::new(), money(plan.total.cost)], &plan.total, per_case(&plan.total));
    let head = [t!(ids::COLUMN_PROGRAMME), t!(ids::COLUMN_REACH), t!(ids::PLAN_COST)]
        .into_iter()
        .chain(aims.iter().map(|aim| t!(ids::PLAN_POINTS, output = say(&aim.term()))))
        .chain([t!(format!("plan-per-case.{}", plan.aim.name()))]);
    Sheet { head: head.collect(), rows: raised(plan, study).into_iter().map(row).chain([total]).collect() }
}
