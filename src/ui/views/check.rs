//! The paper's figures beside the same figures, computed here.

use leptos::prelude::*;

use crate::analysis::check::Figure;
use crate::analysis::{Analysis, PaperCheck};
use crate::message::ids;
use crate::models::Spec;
use crate::study::{Method, Study, View};
use crate::ui::job::Job;
use crate::ui::sliders::sliders;
use crate::ui::widgets::bullets;
use crate::ui::widgets::{Sheet, card, csv_button, fold, group, link};
use crate::ui::words::{digits, fixed, maybe, or_dash, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<PaperCheck>::start();
    let tables = job.show(move |check, _| {
        let tables =
            check.figures.chunk_by(|a, b| a.published.table == b.published.table).map(|figures| table(figures, spec));
        group("stack tight", tables.chain([group("row", [csv_button(t!(ids::DOWNLOAD_CSV), "check", check.table())])]))
    });
    let topic = |name: &str| {
        let points: Vec<_> = (1..).map_while(|number| maybe(format!("{}-{name}-{number}", spec.id))).collect();
        let our_fit = (name == "unchecked").then(|| {
            group(
                "row",
                [link(t!(ids::CHECK_OUR_FIT), "button", View::Fit, |study| {
                    *study = Study::default().with_method(Method::Constant)
                })],
            )
        });
        (!points.is_empty())
            .then(|| card(t!(format!("check-{name}")), std::iter::once(bullets(points)).chain(our_fit).collect()))
    };
    let switches = sliders(&|parameter| parameter.options().is_some(), Signal::stored(Vec::new()));
    let topics = group("stack", ["recovered", "unchecked", "departure"].into_iter().filter_map(topic));
    vec![
        job.lead(move |check, _| sentences(check, spec)),
        group("pair", [group("stack", [switches, tables]), topics]),
        job.notes(),
    ]
}

fn agreeing(figures: &[Figure]) -> usize {
    figures.iter().filter(|figure| figure.agrees()).count()
}

fn sentences(check: &PaperCheck, spec: &Spec) -> (String, String) {
    (t!(ids::CHECK_LEAD, agree = agreeing(&check.figures), count = check.figures.len()), spec.text("paper"))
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
        let decimals = (1.0 - of.tolerance.log10()).ceil().max(1.0) as usize + 1;
        let difference = or_dash(figure.difference().map(|difference| signed(fixed(difference, decimals))));
        vec![
            parts.map(word).collect::<Vec<_>>().join(", "),
            digits(of.value, 7),
            or_dash(figure.computed.map(|value| fixed(value, decimals))),
            difference,
            t!(if figure.agrees() { ids::YES } else { ids::NO }),
        ]
    };
    let sheet = Sheet::new(&["figure", "published", "computed", "difference", "agrees"], figures.iter().map(row));
    let tolerance = figures.iter().map(|figure| figure.published.tolerance).fold(0.0, f64::max);
    let summary = t!(
        ids::CHECK_TABLE,
        title = title.as_str(),
        agree = agreeing(figures),
        count = figures.len(),
        tolerance = tolerance
    );
    fold(summary, move || sheet.clone().view(title.clone()))
}
