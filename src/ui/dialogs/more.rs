//! The analyst's views, each with the question that it answers, and the other models.

use leptos::prelude::*;

use super::model;
use crate::study::Route;
use crate::ui::sections::{FURTHER, Section};
use crate::ui::state::app;
use crate::ui::widgets::{group, icon, nothing};

pub fn view() -> AnyView {
    group("directory", FURTHER.iter().map(section).chain([model::examples()]))
}

fn section(section: &Section) -> AnyView {
    let views = section.offered(app().spec());
    if views.is_empty() {
        return nothing();
    }
    view! {
        <section>
            <h3>{icon(section.icon)}{t!(format!("section-{}", section.name))}</h3>
            <ul>{views.into_iter().map(entry).collect_view()}</ul>
        </section>
    }
    .into_any()
}

fn entry(view: Route) -> AnyView {
    let (name, question) = (t!(format!("view-{}", view.name())), t!(format!("view-{}.title", view.name())));
    let question = (question != name).then_some(question);
    // A link to the view that is already open changes no address, and so would leave the dialog up.
    view! {
        <li>
            <a
                href=app().link_to(view, |_| {}).to_string()
                aria-current=(view == app().route.get()).then_some("page")
                on:click=|_| app().dialog.set(None)
            >
                <b>{name}</b>
                " "
                <span class="hint">{question}</span>
            </a>
        </li>
    }
    .into_any()
}
