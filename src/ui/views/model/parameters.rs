//! A model's values, and where they come from.

use leptos::prelude::*;

use crate::fitting::Status;
use crate::message::ids;
use crate::models::symbolic::typeset;
use crate::models::{Parameter, Spec};
use crate::ui::widgets::{card, paragraph};
use crate::ui::words::maybe;

/// These are each parameter's value, and where that comes from.
type Values = Vec<(f64, Status)>;

pub fn parameters(spec: &Spec, values: Values) -> AnyView {
    let entry = |(parameter, (value, status)): (&Parameter, (f64, Status))| {
        let origin = t!(if status == Status::Preset && value == parameter.value {
            if spec.is_typed() { ids::TYPED_ORIGIN.into() } else { format!("origin-{:?}", parameter.origin) }
        } else {
            format!("status-{}", status.name())
        });
        let source = maybe(format!("{}-{}.source", spec.id, parameter.name));
        let label = spec.label(parameter.name);
        let is_its_own_symbol =
            parameter.symbol == parameter.name && (label == parameter.name || parameter.name.len() > 4);
        let name = (label != parameter.name).then_some(parameter.name);
        let symbol = (!parameter.symbol.is_empty() && parameter.options().is_none() && !is_its_own_symbol)
            .then(|| format!("<math>{}</math>", typeset(parameter.symbol)));
        view! {
            <li>
                <p>
                    <b>{label}</b>
                    " "
                    <span inner_html=symbol></span>
                </p>
                <p>{spec.quantity(parameter, value)}" "<span class="tag">{origin}</span></p>
                <p class="hint">{spec.meaning(parameter.name)}" "{source}" "<code>{name}</code></p>
            </li>
        }
    };
    card(
        t!(ids::MODEL_PARAMETERS),
        vec![
            view! { <ul class="parameters">{spec.parameters.iter().zip(values).map(entry).collect_view()}</ul> }
                .into_any(),
        ],
    )
}

pub fn origin(spec: &Spec) -> AnyView {
    let paper = (!spec.is_typed()).then(|| paragraph("hint", spec.text("paper")));
    card(t!(ids::MODEL_ORIGIN), [paragraph("", spec.text("values"))].into_iter().chain(paper).collect())
}
