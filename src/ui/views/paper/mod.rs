//! A model's paper: each of its figures, tables and theorems, and its printed numbers computed again.

mod items;
mod numbers;

use leptos::prelude::*;

use super::project::gap_link;
use crate::analysis::PaperCheck;
use crate::message::ids;
use crate::models::{self, Spec};
use crate::study::{Method, Study, View, papers};
use crate::ui::job::Job;
use crate::ui::papers::address_of_paper;
use crate::ui::widgets::{anchor, bullets, card, csv_button, derived, group, link};
use crate::ui::words::{in_sequence, maybe, say};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let check = Job::<PaperCheck>::start();
    let reproduced = papers::items(spec).filter(|item| item.status == "reproduced").count();
    let answer = t!(ids::PAPER_LEAD, count = papers::items(spec).count(), reproduced = reproduced);
    let lead = move || {
        let numbers = check.with(|check, _| (!check.figures.is_empty()).then(|| numbers::summary(check))).flatten();
        Some((answer.clone(), in_sequence([Some(spec.text("paper")), numbers])).into())
    };
    let save = csv_button(t!(ids::PAPER_SAVE), "paper", papers::table(spec, &say).unwrap_or_default());
    let others = models::specs().filter(|other| other.id != spec.id);
    let others = others.map(|other| anchor(t!(other.id), "button", address_of_paper(other.id)));
    let topics = ["recovered", "unchecked", "departure"].into_iter().filter_map(|name| topic(name, spec));
    vec![
        check.status.lead(derived(lead)),
        items::view(spec, check),
        group("row", [save]),
        group("pair", [numbers::view(check, spec), group("stack", topics)]),
        card(t!(ids::PAPER_OTHERS), vec![group("row tight", others)]),
        check.notes(),
    ]
}

fn topic(name: &str, spec: &Spec) -> Option<AnyView> {
    let points: Vec<_> = (1..).map_while(|number| maybe(format!("{}-{name}-{number}", spec.id))).collect();
    let our_fit = |study: &mut Study| *study = Study::default().with_method(Method::Constant);
    let onward = match name {
        "unchecked" => Some(link(t!(ids::CHECK_OUR_FIT), "button", View::Fit, our_fit)),
        "departure" => spec.surveys.map(|_| gap_link("button")),
        _ => None,
    };
    let parts = |points| [bullets(points)].into_iter().chain(onward.map(|link| group("row", [link]))).collect();
    (!points.is_empty()).then(|| card(t!(format!("check-{name}")), parts(points)))
}
