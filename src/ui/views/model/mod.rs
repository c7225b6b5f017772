//! The model, explained: its diagram, its equations and its parameters.

mod diagram;
mod equations;
mod helpers;

use leptos::prelude::*;

use crate::analysis::setup::{Status, given_values};
use crate::analysis::{Analysis, Explanation};
use crate::models::symbolic::typeset;
use crate::models::{Parameter, Scale, Spec};
use crate::ui::job::{Job, lead, notes};
use crate::ui::state::app;
use crate::ui::views::settings::at_field;
use crate::ui::widgets::{all_values, bullets, card, csv_button, group, live, paragraph};
use crate::ui::words::maybe;

/// Each parameter's value, and where that comes from.
type Values = Vec<(f64, Status)>;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let mut parts = vec![lead(t!(spec.id), spec.text("about"))];
    let origin =
        card(t!("model-origin"), vec![paragraph("", spec.text("values")), paragraph("hint", spec.text("paper"))]);
    if spec.has_compartments() {
        let job = Job::<Explanation>::start();
        let when = at_field(spec, Signal::derive(move || job.with(|of, _| of.time)));
        let unit = t!(
            if spec.scale == Scale::Share { "model-flows.shares" } else { "model-flows.counts" },
            per = t!(if spec.clock.year() > 12.0 { "unit-a-day" } else { "unit-a-year" })
        );
        let save = job.show(|of, _| csv_button(t!("download-csv"), "flows", of.table()));
        let flows = card(
            t!("model-flows"),
            vec![
                paragraph("hint", unit),
                job.show(move |of, _| diagram::of_flows(of, spec)),
                group("row", [when, save]),
            ],
        );
        let values =
            move |of: &Explanation| of.estimates.iter().map(|estimate| (estimate.value, estimate.status)).collect();
        parts.push(job.status.lead(Signal::stored(None)));
        parts.push(group(
            "pair",
            [
                flows,
                group(
                    "stack",
                    [
                        card(t!("model-equations"), vec![job.show(move |of, _| equations::view(&of.formulas, spec))]),
                        origin,
                    ],
                ),
            ],
        ));
        parts.extend([
            all_values(|_| false),
            job.show(move |of, _| parameters(spec, values(of))),
            helpers::view(spec),
            job.notes(),
        ]);
    } else {
        let rules = card(
            t!("model-rules"),
            vec![bullets((1..).map_while(|number| maybe(format!("{}-rule-{number}", spec.id))).collect())],
        );
        let given = move || {
            given_values(&app().study.read())
                .map(|(_, values, status)| values.into_iter().zip(status).collect())
                .unwrap_or_default()
        };
        parts.push(group(
            "pair",
            [group("stack", [card(t!("model-flows"), vec![diagram::of_heights()]), origin]), rules],
        ));
        parts.extend([
            all_values(|_| false),
            live(move || parameters(spec, given())),
            notes(Signal::stored(Vec::new())),
        ]);
    }
    parts
}

fn parameters(spec: &Spec, values: Values) -> AnyView {
    let entry = |(parameter, (value, status)): (&Parameter, (f64, Status))| {
        let origin = t!(if status == Status::Preset && value == parameter.value {
            format!("origin-{:?}", parameter.origin)
        } else {
            format!("status-{}", status.name())
        });
        let source = maybe(format!("{}-{}.source", spec.id, parameter.name));
        let symbol = (!parameter.symbol.is_empty() && parameter.options().is_none())
            .then(|| format!("<math>{}</math>", typeset(parameter.symbol)));
        view! {
            <li>
                <p>
                    <b>{spec.label(parameter.name)}</b>
                    " "
                    <span inner_html=symbol></span>
                </p>
                <p>{spec.quantity(parameter, value)}" "<span class="tag">{origin}</span></p>
                <p class="hint">{spec.meaning(parameter.name)}" "{source}" "<code>{parameter.name}</code></p>
            </li>
        }
    };
    card(
        t!("model-parameters"),
        vec![
            view! { <ul class="parameters">{spec.parameters.iter().zip(values).map(entry).collect_view()}</ul> }
                .into_any(),
        ],
    )
}
