//! The paper's printed numbers beside the same numbers, computed here.

use leptos::prelude::*;

use crate::analysis::check::Figure;
use crate::analysis::{Analysis, PaperCheck};
use crate::message::ids;
use crate::models::Spec;
use crate::ui::job::Job;
use crate::ui::sliders::sliders;
use crate::ui::widgets::{Sheet, card, csv_button, fold, group, paragraph, when};
use crate::ui::words::{digits, fixed, maybe, or_dash, signed};

/// Shows nothing for a paper that prints no results.
pub fn view(job: Job<PaperCheck>, spec: &'static Spec) -> AnyView {
    let has_numbers = move || job.with(|check, _| !check.figures.is_empty()).unwrap_or(false);
    when(has_numbers, move || {
        let tables = job.show(move |check, _| {
            let groups = check.figures.chunk_by(|a, b| a.published.table == b.published.table);
            let save = group("row", [csv_button(t!(ids::DOWNLOAD_CSV), "check", check.table())]);
            let tables = groups.map(|figures| table(figures, spec));
            group("stack tight", [paragraph("", summary(check))].into_iter().chain(tables).chain([save]))
        });
        let switches = sliders(&|parameter| parameter.options().is_some(), Signal::stored(Vec::new()));
        card(t!(ids::CHECK_NUMBERS), vec![switches, tables])
    })
}

fn agreeing(figures: &[Figure]) -> usize {
    figures.iter().filter(|figure| figure.agrees()).count()
}

pub fn summary(check: &PaperCheck) -> String {
    t!(ids::CHECK_LEAD, agree = agreeing(&check.figures), count = check.figures.len())
}

fn table(figures: &[Figure], spec: &Spec) -> AnyView {
    let title = t!(format!("{}-table-{}", spec.id, figures[0].published.table));
    let word = |word: &str| {
        if word.parse::<f64>().is_ok() {
            return word.into();
        }
        maybe(format!("{}-{word}", spec.id))
            .or_else(|| maybe(format!("column-{word}")))
            .unwrap_or_else(|| spec.scenario_label(word))
    };
    let row = |figure: &Figure| {
        let of = &figure.published;
        let parts = of.row.split(' ').chain([of.column.as_str()]).filter(|part| *part != "value");
        let decimals = (1.0 - of.tolerance.log10()).ceil().max(1.0) as usize;
        let difference = or_dash(figure.difference().map(|difference| signed(fixed(difference, decimals))));
        vec![
            parts.map(word).collect::<Vec<_>>().join(", "),
            digits(of.value, 7),
            or_dash(figure.computed.map(|value| fixed(value, decimals))),
            difference,
            digits(of.tolerance, 2),
            t!(if figure.agrees() { ids::YES } else { ids::NO }),
        ]
    };
    let sheet =
        Sheet::new(&["figure", "published", "computed", "difference", "tolerance", "agrees"], figures.iter().map(row));
    let summary = t!(ids::CHECK_TABLE, title = title.as_str(), agree = agreeing(figures), count = figures.len());
    fold(summary, move || sheet.clone().view(title.clone()))
}
