//! Three doors, for teaching, the papers and modelling, and what is behind the one that is open.

use leptos::prelude::*;

use crate::message::ids;
use crate::models::{self, Spec};
use crate::study::{Route, Study, View};
use crate::ui::papers::address_of_paper;
use crate::ui::sections::{Door, Section};
use crate::ui::state::app;
use crate::ui::widgets::{Icon, group, icon, nothing};

/// The door of the present view starts open.
pub fn view() -> AnyView {
    let opened = RwSignal::new(Door::of(app().route.get_untracked()));
    let id = |door: Door| format!("door-{}", door.name());
    let handle = |door: Door| {
        view! {
            <button
                type="button"
                aria-controls=id(door)
                aria-expanded=move || (opened.get() == Some(door)).to_string()
                on:click=move |_| opened.set(Some(door))
            >
                {icon(door.icon())}
                <b>{t!(id(door))}</b>
                " "
                <span class="hint">{t!(format!("{}.about", id(door)))}</span>
            </button>
        }
        .into_any()
    };
    let room = |door: Door| {
        view! { <div class="directory" id=id(door) hidden=move || opened.get() != Some(door)>{behind(door)}</div> }
            .into_any()
    };
    let handles = Vec::from(Door::ALL.map(handle));
    let doors = view! { <div class="doors" class:chosen=move || opened.get().is_some()>{handles}</div> };
    group("stack", [doors.into_any()].into_iter().chain(Door::ALL.map(room)))
}

fn behind(door: Door) -> Vec<AnyView> {
    let sections = door.sections().iter().map(views);
    match door {
        Door::Teaching => {
            let examples = models::specs().filter(|spec| spec.surveys.is_none()).map(example).collect();
            sections.chain([section(Icon::Sprout, t!(ids::MODEL_EXAMPLES), examples)]).collect()
        }
        Door::Papers => vec![section(Icon::Paper, t!(ids::SECTION_PAPERS), models::specs().map(paper).collect())],
        Door::Modelling => sections.collect(),
    }
}

fn views(of: &Section) -> AnyView {
    let view = |route: Route| {
        let (name, question) = (t!(format!("view-{}", route.name())), t!(format!("view-{}.title", route.name())));
        let question = if question.starts_with(&name) { String::new() } else { question };
        entry(name, question, app().link_to(route, |_| {}).guarded(), route == app().route.get())
    };
    section(of.icon, t!(format!("section-{}", of.name)), of.offered(app().spec()).into_iter().map(view).collect())
}

/// Names a smaller model by the question that it teaches.
fn example(spec: &'static Spec) -> AnyView {
    let link = app().link_to(View::Project, |study| {
        *study = Study { model: spec.id.into(), preset: spec.opening_preset().map(Into::into), ..Study::default() };
    });
    entry(t!(spec.id), spec.text("question"), link.guarded(), false)
}

/// The paper of the present model keeps the reader's study.
fn paper(spec: &'static Spec) -> AnyView {
    let is_in_use = spec.id == app().spec().id;
    let address = if is_in_use { app().link_to(View::Check, |_| {}).guarded() } else { address_of_paper(spec.id) };
    entry(t!(spec.id), spec.text("paper"), address, is_in_use && app().route.get() == View::Check.into())
}

fn section(picture: Icon, title: String, entries: Vec<AnyView>) -> AnyView {
    if entries.is_empty() {
        return nothing();
    }
    view! {
        <section>
            <h3>{icon(picture)}{title}</h3>
            <ul>{entries}</ul>
        </section>
    }
    .into_any()
}

fn entry(name: String, about: String, address: String, is_current: bool) -> AnyView {
    // A link to the view that is already open changes no address, and so would leave the dialog up.
    view! {
        <li>
            <a href=address aria-current=is_current.then_some("page") on:click=|_| app().dialog.set(None)>
                <b>{name}</b>
                " "
                <span class="hint">{about}</span>
            </a>
        </li>
    }
    .into_any()
}
