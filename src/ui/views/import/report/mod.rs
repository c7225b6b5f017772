//! The report on a list of children: its rates, the quality of its measuring, and what to do next.

mod downloads;
mod keeping;
mod tables;

use std::sync::Arc;

use leptos::prelude::*;

use super::attempt::Attempt;
use super::telling;
use crate::VERSION;
use crate::data::growth::checks::Verdict;
use crate::data::import::measured::report::Report;
use crate::data::import::measured::report_tables::{Entry, Grid, Picture};
use crate::data::import::preview::Preview;
use crate::message::{Message, ids};
use crate::ui::lead::Lead;
use crate::ui::widgets::{Bound, bullets, card, checkbox, fold, group, markup, nothing, paragraph, select};
use crate::ui::words::say;

/// More teams than this are folded away, and do not fit on the printed page.
const MOST_TEAMS: usize = 5;
/// This many of the teams that failed are named in a sentence.
const MOST_FAILED: usize = 15;

pub fn view(attempt: Attempt, preview: &Arc<Preview>) -> AnyView {
    let Some(report) = &preview.report else { return nothing() };
    let sentences = |messages: &[Message]| messages.iter().map(say).collect::<Vec<_>>();
    let (answer, support) = (say(&report.headline.answer), sentences(&report.headline.support).join(" "));
    let lead = Lead::view(Signal::stored(Some(Lead {
        caveats: sentences(&report.headline.caveats),
        ..(answer, support).into()
    })));
    let subject = [Some(report.as_place.name.clone()), report.year.map(|year| year.to_string())];
    let subject = [t!(ids::MEASURE_TITLE)].into_iter().chain(subject.into_iter().flatten()).filter(|of| !of.is_empty());
    let title = view! { <h2 class="report-title">{subject.collect::<Vec<_>>().join(" · ")}</h2> }.into_any();
    let cautions = [sentences(report.caution.as_slice()), vec![t!(ids::MEASURE_FOR_GROUPS)]].concat().join(" ");
    let method = [sentences(&report.rules), sentences(&report.accounts)].concat();
    let small_print = [sentences(&report.rules), vec![t!(ids::MEASURE_MADE, version = VERSION)]].concat().join(" ");
    let rates = [tables::view(&report.rates, t!(ids::MEASURE_COLUMN_RATE)), paragraph("hint", cautions)];
    let folds = [
        folded(ids::MEASURE_PLACES, &report.places),
        folded(ids::MEASURE_GROUP, &report.groups),
        folded(ids::MEASURE_QUALITY_CHECKS, &report.checks),
        fold(t!(ids::MEASURE_METHOD), move || bullets(method.clone())),
    ];
    group(
        "stack report",
        [
            title,
            choices(attempt, report),
            lead,
            group("pair", [group("card stack rates", rates), quality(report)]),
            group("pictures", report.pictures.iter().map(picture)),
            group("pair", [downloads::rows_to_check(report), next_steps(attempt, report)]),
            group("stack tight screen-only", folds),
            paragraph("hint print-only", small_print),
        ],
    )
}

fn choices(attempt: Attempt, report: &Report) -> AnyView {
    let (chosen_place, chosen_year) = (report.place.clone(), report.year);
    let places = (report.place_names.len() > 1).then(|| {
        let names = report.place_names.iter().map(|name| (name.clone(), name.clone()));
        let choose = move |name: String| {
            attempt.window.write().place = Some(name).filter(|name| !name.is_empty());
            Ok(())
        };
        let options = [(String::new(), t!(ids::MEASURE_ALL_PLACES))].into_iter().chain(names).collect();
        select(t!(ids::ROLE_PLACE), "", options, Bound::new(move || chosen_place.clone().unwrap_or_default(), choose))
    });
    let years = (report.years.len() > 1).then(|| {
        let choose = move |year: String| {
            attempt.window.write().year = year.parse().ok();
            Ok(())
        };
        let options = report.years.iter().rev().map(|year| (year.to_string(), year.to_string())).collect();
        select(t!(ids::ROLE_YEAR), "", options, Bound::new(move || telling::written(chosen_year), choose))
    });
    let is_date_told = attempt.answers.read().every_sheet.measured_on.is_some();
    let date = (report.lacks_only_the_date || is_date_told).then(|| telling::date_of_measuring(attempt));
    let scores = report.uses_own_scores.map(|uses_own| {
        let choose = move |uses_own| {
            attempt.answers.write().uses_own_scores = Some(uses_own);
            Ok(())
        };
        checkbox(t!(ids::MEASURE_OWN_SCORES), "", Bound::new(move || uses_own, choose))
    });
    group("row screen-only", [places, years, date, scores].into_iter().flatten())
}

fn folded(title: &'static str, grid: &Grid) -> AnyView {
    let own = grid.clone();
    if grid.rows.is_empty() { nothing() } else { fold(t!(title), move || tables::view(&own, t!(title))) }
}

fn quality(report: &Report) -> AnyView {
    let fault = |(verdict, fault): &(_, Message)| view! { <li>{tables::verdict(*verdict)} " " {say(fault)}</li> };
    let faults = if report.faults.is_empty() {
        paragraph("", t!(if report.is_checked { ids::MEASURE_QUALITY_NONE } else { ids::MEASURE_QUALITY_UNKNOWN }))
    } else {
        view! { <ul class="faults">{report.faults.iter().map(fault).collect_view()}</ul> }.into_any()
    };
    let worst =
        Grid { head: report.teams.head.clone(), rows: report.teams.rows.iter().take(MOST_TEAMS).cloned().collect() };
    // On paper, a sentence that names many failed teams says more than a table of a few.
    let (total, failed) = (report.teams.rows.len(), failed_teams(report));
    let class = if total > MOST_TEAMS && failed.is_some() { "teams screen-only" } else { "teams" };
    let rest = (total > MOST_TEAMS)
        .then(|| paragraph("hint", t!(ids::MEASURE_QUALITY_WORST, count = MOST_TEAMS, total = total)));
    let teams = (total > 1)
        .then(|| group(class, [tables::view(&worst, t!(ids::MEASURE_QUALITY_TEAMS))].into_iter().chain(rest)));
    let all =
        (total > MOST_TEAMS).then(|| group("screen-only teams", [folded(ids::MEASURE_QUALITY_TEAMS, &report.teams)]));
    let failed = failed.filter(|_| total > MOST_TEAMS).map(|text| paragraph("failed-teams", text));
    card(t!(ids::MEASURE_QUALITY), [faults].into_iter().chain(failed).chain(teams).chain(all).collect())
}

fn failed_teams(report: &Report) -> Option<String> {
    let name = |row: &Vec<Entry>| match &row[..] {
        [Entry::Labelled(name, _), .., Entry::Verdict(Verdict::Poor)] => Some(say(name)),
        _ => None,
    };
    let names: Vec<_> = report.teams.rows.iter().filter_map(name).collect();
    let named = names[..names.len().min(MOST_FAILED)].join(", ") + if names.len() > MOST_FAILED { ", …" } else { "" };
    let (count, total) = (names.len(), report.teams.rows.len());
    (count > 0).then(|| t!(ids::MEASURE_QUALITY_FAILED, count = count, total = total, names = named))
}

fn picture(Picture { title, caption, svg }: &Picture) -> AnyView {
    let caption = say(caption).replace(" -", " −");
    let title = view! { <h3>{say(title)}</h3> }.into_any();
    group("card", [title, markup("drawing", svg.clone()), paragraph("hint caption", caption)])
}

fn next_steps(attempt: Attempt, report: &Report) -> AnyView {
    group(
        "screen-only",
        [card(t!(ids::MEASURE_NEXT), vec![keeping::view(attempt, report), downloads::files(attempt, report)])],
    )
}
