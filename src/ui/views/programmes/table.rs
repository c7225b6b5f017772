//! A plan as a table, with a row for each programme that it raises.

use leptos::prelude::*;

use super::answer::{coverage, headcount, with_its_base};
use crate::analysis::programmes::{AIMS, Gain, Outcome, Plan, Row};
use crate::data::programmes::Programme;
use crate::message::ids;
use crate::study::Study;
use crate::ui::widgets::{Sheet, group, paragraph};
use crate::ui::words::{points, range, say};

pub fn view(plan: &Plan, study: &Study) -> AnyView {
    let Sheet { head, rows } = sheet(plan, study);
    let headings = head.iter().map(|heading| heading.clone().into_any()).collect();
    let count = rows.len();
    // On a phone each row is a list, so a cell carries its own heading.
    let cell = move |(column, text): (usize, &String)| {
        let heading = (column > 0).then(|| head[column].clone());
        view! { <span class="cell" data-heading=heading class:none=text.is_empty()>{text.clone()}</span> }.into_any()
    };
    let table = Sheet::of_parts(
        t!(ids::PLAN_TABLE),
        headings,
        count,
        Box::new(move |at| rows[at].iter().enumerate().map(&cell).collect()),
    );
    group("stack tight plan-table", [table, paragraph("hint", t!(ids::PLAN_TABLE_ABOUT))])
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
        let lives = outcome
            .lives
            .as_ref()
            .map(|lives| format!("{} ({})", headcount(lives.saved), range(lives.range, headcount)));
        first
            .into_iter()
            .chain(aims.iter().map(|aim| gain(outcome.gain(*aim))))
            .chain([per_case])
            .chain(lives)
            .collect()
    };
    let per_case = |outcome: &Outcome| outcome.gain(plan.aim).cost_per_case.map_or(String::new(), money);
    let row = |(programme, row): (Programme, &Row)| {
        let from = if row.today > 0.0 { coverage(row.today) + " → " } else { String::new() };
        let first = [say(&programme.term()), from + &coverage(row.coverage), money(row.cost)];
        cells(first, &row.alone, per_case(&row.alone))
    };
    let total =
        cells([t!(ids::PLAN_TOGETHER), String::new(), money(plan.total.cost)], &plan.total, per_case(&plan.total));
    let head = [t!(ids::COLUMN_PROGRAMME), t!(ids::COLUMN_REACH), with_its_base(plan.is_counted, t!(ids::PLAN_COST))]
        .into_iter()
        .chain(aims.iter().map(|aim| t!(ids::PLAN_POINTS, output = say(&aim.term()))))
        .chain([t!(format!("plan-per-case.{}", plan.aim.name()))])
        .chain(plan.deaths.map(|_| with_its_base(plan.is_counted, t!(ids::LIVES_SAVED))));
    let raised = study.planning.programmes().into_iter().zip(&plan.rows).filter(|(_, row)| row.is_raised());
    Sheet { head: head.collect(), rows: raised.map(row).chain([total]).collect() }
}
