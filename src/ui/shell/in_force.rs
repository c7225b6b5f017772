//! The settings that shape a view's answer from out of sight, listed above it.

use leptos::prelude::*;

use super::header::focus_heading;
use crate::message::ids;
use crate::ui::settings::Group;
use crate::ui::widgets::{Icon, icon, keyed, nothing};

pub fn view() -> AnyView {
    let item = |group: Group| {
        let (text, label) = (group.text(), t!(ids::VALUES_RESET, name = group.text()));
        let reset = move |_| {
            group.reset();
            focus_heading();
        };
        view! {
            <li>
                <span>{text}</span>
                <button type="button" class="quiet round" aria-label=label on:click=reset>
                    {icon(Icon::Close)}
                </button>
            </li>
        }
    };
    keyed(Group::out_of_sight, move |groups| {
        if groups.is_empty() {
            return nothing();
        }
        view! { <ul class="in-force" aria-label=t!(ids::SETTINGS_IN_FORCE)>{groups.into_iter().map(item).collect_view()}</ul> }
            .into_any()
    })
}
