//! Fields that offer a choice: lists, radio buttons and tick boxes.

use leptos::prelude::*;

use super::fields::{Bound, unique_id};
use crate::message::Message;
use crate::ui::state::app;

/// Each option has a value and a label.
pub type Options = Vec<(String, String)>;

pub fn select(label: String, class: &'static str, options: Options, Bound { get, set, .. }: Bound<String>) -> AnyView {
    let (id, error) = (unique_id(), passing_error());
    let option = move |(value, text): (String, String)| {
        let own = value.clone();
        let is_selected = move || {
            error.track();
            get.get() == own
        };
        view! {
            <option value=value prop:selected=is_selected>
                {text}
            </option>
        }
    };
    let choose = move |event| _ = error.try_set(set.run(event_target_value(&event)).err());
    view! {
        <div class=format!("field {class}")>
            <label for=id.clone()>{label}</label>
            <select id=id on:change=choose>
                {options.into_iter().map(option).collect_view()}
            </select>
            {error_line(error)}
        </div>
    }
    .into_any()
}

/// Shows a few options side by side.
pub fn choices(label: String, options: Options, Bound { get, set, .. }: Bound<String>) -> AnyView {
    let name = unique_id();
    let option = move |(value, text): (String, String)| {
        let own = value.clone();
        view! {
            <label>
                <input
                    type="radio"
                    name=name.clone()
                    prop:checked=move || get.get() == own
                    on:change=move |_| app().report(set.run(value.clone()))
                />
                <span>{text}</span>
            </label>
        }
    };
    view! {
        <fieldset class="choices">
            <legend>{label}</legend>
            <div>{options.into_iter().map(option).collect_view()}</div>
        </fieldset>
    }
    .into_any()
}

pub fn checkbox(label: String, class: &'static str, Bound { get, set, .. }: Bound<bool>) -> AnyView {
    let error = passing_error();
    let toggle = move |event: leptos::ev::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        error.try_set(set.run(input.checked()).err());
        // The change may have been refused, or have had no effect.
        input.set_checked(get.try_get_untracked().unwrap_or(false));
    };
    view! {
        <label class=format!("check {class}")>
            <input type="checkbox" prop:checked=get on:change=toggle />
            <span>{label}</span>
        </label>
        {error_line(error)}
    }
    .into_any()
}

/// Holds why a choice was refused, until the study next changes.
fn passing_error() -> RwSignal<Option<Message>> {
    let error = RwSignal::new(None);
    let forget = move |_: &(), _: Option<&()>, _| error.maybe_update(|error| error.take().is_some());
    Effect::watch(|| app().study.track(), forget, false);
    error
}

fn error_line(error: RwSignal<Option<Message>>) -> AnyView {
    let line = |cause| view! { <p class="error" role="alert">{app().explain(&cause)}</p> };
    (move || error.get().map(line)).into_any()
}
