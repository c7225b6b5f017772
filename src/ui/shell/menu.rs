//! The views in their sections, and which of them a model has.

use leptos::prelude::*;

use crate::study::View::*;
use crate::study::View::{self};
use crate::ui::offered::is_offered;
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{Icon, alert, button, icon, keyed, paragraph};
use crate::ui::words::say;

const SECTIONS: [(&str, Icon, &[View]); 6] = [
    ("outlook", Icon::Outlook, &[Project, Plan, Budget, Scenarios, Seek]),
    ("trust", Icon::Trust, &[Fit, Bootstrap, Profile, Backtest]),
    ("drivers", Icon::Drivers, &[Sobol, Local, Prcc, Threshold, Equilibrium]),
    ("places", Icon::Places, &[Surveys, Compare, Import]),
    ("model", Icon::Model, &[Model, Edit, Check, Control]),
    ("learn", Icon::Learn, &[Learn, Glossary, About]),
];

pub fn not_offered() -> AnyView {
    let choose = button(t!("dialog-model"), "", || app().dialog.set(Some(Dialog::Model)));
    alert("callout", vec![paragraph("", t!("view-not-offered", model = app().spec().title())), choose])
}

fn offered(views: &'static [View]) -> impl Iterator<Item = View> {
    views.iter().copied().filter(|view| is_offered(*view, app().spec()))
}

fn address(view: View) -> impl Fn() -> String {
    move || app().link_to(view, |_| {}).to_string()
}

/// A typed model has the same views whatever its text.
pub fn model_id() -> String {
    app().study.read().model.clone()
}

pub fn sections() -> AnyView {
    let section = |(name, picture, views): (&'static str, Icon, &'static [View])| {
        let current = move || views.contains(&app().view.get()).then_some("true");
        Some(view! {
            <a href=address(offered(views).next()?) aria-current=current>
                {icon(picture)}
                <span>{t!(format!("section-{name}"))}</span>
            </a>
        })
    };
    keyed(model_id, move |_| {
        view! {
            <nav class="sections" aria-label=t!("menu-sections")>
                {SECTIONS.map(section)}
            </nav>
        }
        .into_any()
    })
}

/// Builds the section's other views, and the two pickers.
pub fn context(current: View) -> impl IntoView {
    let spec = app().spec();
    let siblings =
        SECTIONS.iter().filter(|(.., views)| views.contains(&current)).flat_map(|(.., views)| offered(views));
    let tab = |view: View| {
        view! {
            <a href=address(view) aria-current=(view == current).then_some("page")>
                {t!(format!("view-{}", view.name()))}
            </a>
        }
    };
    let picker = |label: Signal<String>, dialog: Dialog, text: Signal<String>| {
        view! {
            <button type="button" class="chip" on:click=move |_| app().dialog.set(Some(dialog))>
                <small>{label}</small>
                <span>{text}</span>
                {icon(Icon::Down)}
            </button>
        }
    };
    let label = Signal::derive(|| t!(if app().study.read().uses_surveys() { "menu-place" } else { "menu-values" }));
    let dialog = if spec.surveys.is_some() { Dialog::Place } else { Dialog::Model };
    view! {
        <div class="context">
            <div class="pickers" hidden=matches!(current, Learn | Glossary | About)>
                {picker(label, dialog, Signal::derive(move || app().study.read().subject(app().spec())))}
                {picker(Signal::stored(t!("menu-model")), Dialog::Model, Signal::derive(|| app().study.read().spec().map(|spec| say(&spec.title())).unwrap_or_default()))}
            </div>
            <nav class="tabs" aria-label=t!("menu-views") hidden=current == Brief>
                {siblings.map(tab).collect_view()}
            </nav>
        </div>
    }
}
