//! What stands above a view: its place, its model, and the other views of its section.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::Route;
use crate::ui::moving;
use crate::ui::sections::{Door, Section, has_a_subject, is_further_in};
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{Icon, alert, button, group, icon, keyed, nothing, paragraph};
use crate::ui::words::say;

pub fn not_offered() -> AnyView {
    let choose = button(t!(ids::DIALOG_MODEL), "", || app().dialog.set(Some(Dialog::Model)));
    alert("callout", vec![paragraph("", t!(ids::VIEW_NOT_OFFERED, model = app().spec().title())), choose])
}

pub fn view(current: Route) -> AnyView {
    moving::note_view(current);
    // A typed model has the same views whatever its text.
    let kind = || app().study.with(|study| (study.model.clone(), study.uses_surveys()));
    keyed(kind, move |(_, is_a_place)| {
        group("context", [pickers(current, is_a_place), group("whereabouts", [trail(current), tabs(current)])])
    })
}

/// A visitor who looks at a place is not asked to choose a model.
fn pickers(current: Route, is_a_place: bool) -> AnyView {
    // A divided budget is not about the chosen place, and would be quoted as its result.
    if !has_a_subject(current.nearest_view()) || matches!(current, Route::Allocate | Route::AllocationBrief) {
        return nothing();
    }
    let spec = app().spec();
    let subject = Signal::derive(|| app().study.read().subject(app().spec()));
    let title = Signal::derive(|| app().study.read().spec().map(|spec| say(&spec.title())).unwrap_or_default());
    let is_an_example = spec.surveys.is_none() && !spec.is_typed();
    let (label, dialog) = match (is_a_place, spec.surveys) {
        (true, _) => (t!(ids::MENU_PLACE), Dialog::Place),
        (false, Some(_)) => (t!(ids::MENU_VALUES), Dialog::Place),
        (false, None) => (t!(ids::MENU_VALUES), Dialog::Model),
    };
    let model = (!is_a_place || is_further_in(current))
        .then(|| picker(t!(if is_an_example { ids::MENU_EXAMPLE } else { ids::MENU_MODEL }), Dialog::Model, title));
    view! { <div class="pickers">{picker(label, dialog, subject)}{model}</div> }.into_any()
}

fn picker(label: String, dialog: Dialog, text: Signal<String>) -> AnyView {
    view! {
        <button type="button" class="chip" on:click=move |_| app().dialog.set(Some(dialog))>
            <small>{label}</small>
            <span>{text}</span>
            {icon(Icon::Down)}
        </button>
    }
    .into_any()
}

/// Names the door that a view is behind, and leads back to it.
fn trail(current: Route) -> AnyView {
    let Some((door, section)) = Door::of(current).zip(Section::of(current)) else { return nothing() };
    let mut steps = vec![t!(ids::SECTION_MORE), t!(format!("door-{}", door.name()))];
    if door.sections().len() > 1 {
        steps.push(t!(format!("section-{}", section.name)));
    }
    button(steps.join(" › "), "trail", || app().dialog.set(Some(Dialog::More)))
}

fn tabs(current: Route) -> AnyView {
    let views = Section::of(current).map(|section| section.offered(app().spec())).unwrap_or_default();
    if views.len() < 2 {
        return nothing();
    }
    let tab = |view: Route| {
        view! {
            <a href=move || app().link_to(view, |_| {}).guarded() aria-current=(view == current).then_some("page")>
                {t!(format!("view-{}", view.name()))}
            </a>
        }
    };
    view! { <nav class="tabs" aria-label=t!(ids::MENU_VIEWS)>{views.into_iter().map(tab).collect_view()}</nav> }
        .into_any()
}
