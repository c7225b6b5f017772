//! The Jacobian, the next-generation matrices, the totals and the adjoint equations.

use leptos::prelude::*;

use super::model::equations::{block, in_pieces, key, scrolling};
use crate::analysis::dynamics::{Matrix, NextGeneration};
use crate::analysis::{Analysis, Mathematics};
use crate::message::ids;
use crate::models::Spec;
use crate::study::View;
use crate::ui::job::Job;
use crate::ui::papers::item_first;
use crate::ui::sliders::all_values;
use crate::ui::widgets::{card, csv_button, group, link, nothing, paragraph};
use crate::ui::words::{digits, say};

/// A larger matrix is mostly zeros, and is listed by its other entries.
const MOST_COLUMNS: usize = 10;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Mathematics>::start();
    let cards = move |of: &Mathematics, _: &_| {
        let save = group("row", [csv_button(t!(ids::MATHS_JACOBIAN_SAVE), "jacobian", of.table())]);
        let about = paragraph("hint", t!(ids::MATHS_JACOBIAN_ABOUT));
        let adjoints = || {
            vec![paragraph("hint", t!(ids::MATHS_ADJOINTS_ABOUT)), block(t!(ids::MATHS_ADJOINTS), of.adjoints.clone())]
        };
        let totals = of.totals.iter().map(|total| {
            group("", [block(t!(ids::MATHS_TOTALS), vec![total.equation.clone()]), paragraph("", say(&total.about))])
        });
        let parameters = group("row", [link(t!(ids::MODEL_PARAMETERS), "button", View::Model, |_| {})]);
        let definitions =
            if of.definitions.is_empty() { nothing() } else { block(t!(ids::MATHS_SYMBOLS), of.definitions.clone()) };
        let cards = item_first(vec![
            (
                "jacobian",
                card(t!(ids::MATHS_JACOBIAN), vec![about, matrix(t!(ids::MATHS_JACOBIAN), &of.jacobian), save]),
            ),
            ("next-generation", of.next_generation.as_ref().map_or_else(nothing, next_generation)),
            ("totals", if of.totals.is_empty() { nothing() } else { card(t!(ids::MATHS_TOTALS), totals.collect()) }),
            ("adjoints", if of.adjoints.is_empty() { nothing() } else { card(t!(ids::MATHS_ADJOINTS), adjoints()) }),
            ("", card(t!(ids::MATHS_SYMBOLS), vec![definitions, key(spec), parameters])),
        ]);
        group("stack", cards)
    };
    vec![
        job.lead(|_, _| (t!(ids::MATHS_LEAD), t!(ids::MATHS_LEAD_SUPPORT))),
        job.show(cards),
        all_values(|_| false),
        job.notes(),
    ]
}

fn next_generation(of: &NextGeneration) -> AnyView {
    let titled = |id: &str, entries: &Matrix| group("stack tight", [paragraph("ask", t!(id)), matrix(t!(id), entries)]);
    let parts = vec![
        paragraph("hint", t!(ids::MATHS_GENERATION_ABOUT)),
        group("side-by-side", [block(t!(ids::MATHS_GENERATION), of.disease_free.clone())]),
        titled(ids::MATHS_GENERATION_NEW_CASES, &of.new_cases),
        titled(ids::MATHS_GENERATION_TRANSFERS, &of.transfers),
        titled(ids::MATHS_GENERATION_PRODUCT, &of.product),
        paragraph("", t!(ids::MATHS_GENERATION_THRESHOLD, value = digits(of.threshold, 4))),
    ];
    card(t!(ids::MATHS_GENERATION), parts)
}

fn matrix(label: String, Matrix { names, entries, .. }: &Matrix) -> AnyView {
    if names.len() > MOST_COLUMNS {
        let mut equations = Vec::new();
        for (row, entries) in names.iter().zip(entries) {
            for (column, terms) in names.iter().zip(entries).filter(|(_, terms)| !terms.is_empty()) {
                let left = format!(r#"<mtext>[</mtext>{row}<mo>,</mo>{column}<mtext>]</mtext><mo form="infix">=</mo>"#);
                equations.push([&[left], &terms[..]].concat());
            }
        }
        return block(label, equations);
    }
    let head: String = names.iter().map(|name| format!(r#"<th scope="col"><math>{name}</math></th>"#)).collect();
    let cell = |terms: &Vec<String>| match terms[..] {
        [] => r#"<td class="zero">0</td>"#.into(),
        _ => format!("<td>{}</td>", in_pieces(terms)),
    };
    let row = |(name, entries): (&String, &Vec<Vec<String>>)| {
        format!(r#"<tr><th scope="row"><math>{name}</math></th>{}</tr>"#, entries.iter().map(cell).collect::<String>())
    };
    let rows: String = names.iter().zip(entries).map(row).collect();
    scrolling("matrix", label, format!("<table><thead><tr><td></td>{head}</tr></thead><tbody>{rows}</tbody></table>"))
}
