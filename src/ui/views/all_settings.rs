//! Everything that the study has set, and which views each setting affects.

use leptos::prelude::*;

use crate::message::ids;
use crate::study::Route;
use crate::ui::job::lead;
use crate::ui::offered::is_offered;
use crate::ui::settings::Group;
use crate::ui::state::app;
use crate::ui::widgets::{button, group, keyed, paragraph};

pub fn view() -> Vec<AnyView> {
    let groups = || Group::all(&app().study.read(), None, |_| true);
    vec![keyed(groups, |groups| {
        let top = lead(t!(ids::SETTINGS_LEAD, count = groups.len()), t!(ids::SETTINGS_LEAD_ABOUT));
        let list = view! { <ul class="sets stack">{groups.into_iter().map(row).collect_view()}</ul> };
        group("stack", [top, list.into_any()])
    })]
}

fn row(setting: Group) -> impl IntoView {
    let link = app().link.read_untracked();
    let is_affected = |&route: &Route| {
        is_offered(route, app().spec()) && setting.entries[0].is_used_in(&link.moved(route, |_| {}).study, route)
    };
    let routes = Route::all().filter(|route| *route != Route::Settings).filter(is_affected);
    let views: Vec<_> = routes.map(|route| t!(format!("view-{}", route.name()))).collect();
    let about = match views.len() {
        0 => t!(ids::SETTINGS_AFFECTS_NONE),
        _ => t!(ids::SETTINGS_AFFECTS, views = views.join(", ")),
    };
    let text = setting.text();
    view! {
        <li class="spread setting">
            <div><b>{text}</b> {paragraph("hint", about)}</div>
            {button(t!(ids::SETTINGS_RESET), "small", move || setting.reset())}
        </li>
    }
}
