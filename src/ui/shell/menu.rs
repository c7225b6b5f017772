//! The main menu: a visitor's four questions, and the way further in.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::{Link, Route, View};
use crate::ui::offered::is_offered;
use crate::ui::sections::{QUESTIONS, Section, is_further_in};
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{Icon, icon};

pub fn view() -> AnyView {
    let question = |section: &'static Section| {
        let current = move || section.views.contains(&app().route.get()).then_some("true");
        view! {
            <a href=move || link_to(section.views[0]).guarded() aria-current=current>
                {icon(section.icon)}
                <span>{t!(format!("section-{}", section.name))}</span>
            </a>
        }
    };
    view! {
        <nav class="sections" aria-label=t!(ids::MENU_SECTIONS)>
            {QUESTIONS.iter().map(question).collect_view()}
            <button
                type="button"
                aria-haspopup="dialog"
                aria-current=|| is_further_in(app().route.get()).then_some("true")
                on:click=|_| app().dialog.set(Some(Dialog::More))
            >
                {icon(Icon::More)}
                <span>{t!(ids::SECTION_MORE)}</span>
            </button>
        </nav>
    }
    .into_any()
}

/// A model that has no programmes answers "what would help" with scenarios. One that has no places gives way to the main model.
fn link_to(view: Route) -> Link {
    match view {
        _ if is_offered(view, app().spec()) => app().link_to(view, |_| {}),
        Route::View(View::Plan) => app().link_to(View::Scenarios, |_| {}),
        _ => app().link_to(view, |study| *study = Link::opening().study),
    }
}
