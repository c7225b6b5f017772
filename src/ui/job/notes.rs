//! The small print at the foot of a view, folded until it is asked for.

use leptos::prelude::*;

use crate::message::{Message, ids};
use crate::ui::settings;
use crate::ui::state::app;
use crate::ui::widgets::{nothing, prose};
use crate::ui::words::maybe;

/// Shows what the result says of itself, apart from what its answer has said, and how the view works.
pub fn notes(notices: Signal<Vec<Message>>) -> AnyView {
    notes_with_effort(notices, nothing())
}

/// Does as [`notes`] does, with a line on what the calculation took.
pub(super) fn notes_with_effort(notices: Signal<Vec<Message>>, effort: AnyView) -> AnyView {
    let texts = Memo::new(move |_| {
        let lead = app().outgoing.lead().unwrap_or_default();
        let (unused, others): (Vec<_>, Vec<_>) =
            notices.get().into_iter().partition(|notice| notice.id == ids::NOT_USED);
        let others = others.iter().map(|notice| app().explain(notice)).filter(|text| !lead.says(text));
        others.chain(settings::unused_sentence(&unused)).collect::<Vec<_>>()
    });
    view! {
        <div class="notes">
            <details class="method">
                <summary>{t!(ids::NOTES_METHOD)}</summary>
                <p>{prose(&method())}</p>
                {effort}
            </details>
            <details hidden=move || texts.read().is_empty()>
                <summary>{t!(ids::NOTES_TITLE)}</summary>
                <ul>{move || texts.get().into_iter().map(|text| view! { <li>{text}</li> }).collect_view()}</ul>
            </details>
        </div>
    }
    .into_any()
}

/// A view says nothing of surveys where the model has none, and nothing of equations where it follows children.
fn method() -> String {
    let (id, spec) = (format!("view-{}.method", app().route.get_untracked().name()), app().spec());
    let simulated = maybe(format!("{id}-simulated")).filter(|_| !spec.has_compartments());
    let unsurveyed = maybe(format!("{id}-unsurveyed")).filter(|_| !app().study.read().uses_surveys());
    simulated.or(unsurveyed).unwrap_or_else(|| t!(id))
}
