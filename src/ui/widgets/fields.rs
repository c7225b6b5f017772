//! Form fields. One that is given a bad value says why beside itself, and changes nothing.

use std::sync::atomic::{AtomicUsize, Ordering};

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::message;
use crate::message::{Result, excerpt, ids};
use crate::study::Study;
use crate::text::Language;
use crate::ui::state::app;
use crate::ui::words::{LANGUAGE, digits, say, signed};

/// A field shows this many significant digits.
pub const FIELD_DIGITS: usize = 6;

/// This is a value that a field shows and changes.
pub struct Bound<T: Send + Sync + 'static> {
    pub get: Signal<T>,
    pub set: Callback<T, Result<()>>,
}

/// Each option has a value and a label.
pub type Options = Vec<(String, String)>;

impl<T: Clone + Send + Sync> Bound<T> {
    pub fn new(
        get: impl Fn() -> T + Send + Sync + 'static,
        set: impl Fn(T) -> Result<()> + Send + Sync + 'static,
    ) -> Self {
        Self { get: Signal::derive(get), set: Callback::new(set) }
    }

    pub fn study(
        get: impl Fn(&Study) -> T + Send + Sync + 'static,
        set: impl Fn(&mut Study, T) + Send + Sync + 'static,
    ) -> Self {
        Self::new(move || get(&app().study.read()), move |value| app().edit(|study| set(study, value)))
    }

    pub fn signal(signal: RwSignal<T>) -> Self {
        Self::new(
            move || signal.get(),
            move |value| {
                signal.set(value);
                Ok(())
            },
        )
    }
}

pub fn unique_id() -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    format!("field-{}", NEXT.fetch_add(1, Ordering::Relaxed))
}

/// With the class `bare`, the label is for screen readers alone.
pub fn text_field(label: String, class: &'static str, Bound { get, set }: Bound<String>) -> AnyView {
    typed(label, class, Signal::stored(String::new()), get, set)
}

/// Left empty, it shows `default` and gives none.
pub fn number_field(
    label: String,
    class: &'static str,
    default: Signal<Option<f64>>,
    bound: Bound<Option<f64>>,
) -> AnyView {
    numeric(
        label,
        class,
        default,
        bound,
        (|language, number| language.significant(number, FIELD_DIGITS), Language::read_number),
    )
}

/// Does as [`number_field`] does for money or people, which may be in words, as in "25 million".
pub fn amount_field(
    label: String,
    class: &'static str,
    default: Signal<Option<f64>>,
    bound: Bound<Option<f64>>,
) -> AnyView {
    numeric(label, class, default, bound, (|language, number| language.amount(number, 9), Language::read_amount))
}

/// Does as [`number_field`] does for a change, which shows its sign.
pub fn signed_field(label: String, bound: Bound<Option<f64>>) -> AnyView {
    // A bare 0 beside "Becoming stunted" would read as no new cases.
    let notation: Notation = (
        |_, number| if number == 0.0 { "±0".into() } else { signed(digits(number, FIELD_DIGITS)) },
        |language, typed| language.read_number(typed.trim().trim_start_matches('±')),
    );
    numeric(label, "number signed", Signal::stored(None), bound, notation)
}

/// Does as [`number_field`] does for a count, in which "1,200" is never a decimal.
pub fn count_field(label: String, default: Signal<Option<f64>>, bound: Bound<Option<f64>>) -> AnyView {
    numeric(label, "number", default, bound, (|language, number| language.fixed(number, 0), Language::read_amount))
}

/// This is how a field writes its number, and how it reads one.
type Notation = (fn(Language, f64) -> String, fn(Language, &str) -> Option<f64>);

fn numeric(
    label: String,
    class: &'static str,
    default: Signal<Option<f64>>,
    Bound { get, set }: Bound<Option<f64>>,
    (write, read): Notation,
) -> AnyView {
    let write = |number: Signal<Option<f64>>| {
        Signal::derive(move || number.get().map(|number| write(LANGUAGE.get(), number)).unwrap_or_default())
    };
    let name = label.clone();
    let read = move |text: String| match read(LANGUAGE.get(), &text) {
        None if !text.trim().is_empty() => {
            Err(message!(ids::NOT_A_NUMBER, name = name.as_str(), value = excerpt(&text)))
        }
        number => set.run(number),
    };
    typed(label, class, write(default), write(get), Callback::new(read))
}

fn typed(
    label: String,
    class: &'static str,
    default: Signal<String>,
    text: Signal<String>,
    set: Callback<String, Result<()>>,
) -> AnyView {
    let (id, error, text) = (unique_id(), RwSignal::new(None), Memo::new(move |_| text.get()));
    let error_id = format!("{id}-error");
    Effect::watch(move || text.track(), move |_, _, _| error.set(None), false);
    let commit = move |event: leptos::ev::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        // A field that is being removed with its text half typed still fires this.
        let Some(outcome) = set.try_run(input.value()) else { return };
        if outcome.is_ok() {
            input.set_value(&text.try_get_untracked().unwrap_or_default());
        }
        error.try_set(outcome.err());
    };
    // A phone's decimal keypad has no minus sign.
    let keypad = (class.contains("number") && !class.contains("signed")).then_some("decimal");
    view! {
        <div class=format!("field {class}")>
            <label for=id.clone()>{label}</label>
            <input
                id=id
                type="text"
                inputmode=keypad
                autocomplete="off"
                placeholder=default
                prop:value=text
                aria-invalid=move || error.read().is_some().to_string()
                aria-describedby=error_id.clone()
                on:change=commit
            />
            <p class="error" id=error_id aria-live="polite">
                {move || error.read().as_ref().map(say)}
            </p>
        </div>
    }
    .into_any()
}

pub fn select(label: String, class: &'static str, options: Options, Bound { get, set }: Bound<String>) -> AnyView {
    let (id, refused) = (unique_id(), Trigger::new());
    let option = move |(value, text): (String, String)| {
        let own = value.clone();
        let is_selected = move || {
            refused.track();
            get.get() == own
        };
        view! {
            <option value=value prop:selected=is_selected>
                {text}
            </option>
        }
    };
    let choose = move |event| app().report(set.run(event_target_value(&event)).inspect_err(|_| refused.notify()));
    view! {
        <div class=format!("field {class}")>
            <label for=id.clone()>{label}</label>
            <select id=id on:change=choose>
                {options.into_iter().map(option).collect_view()}
            </select>
        </div>
    }
    .into_any()
}

/// Shows a few options side by side.
pub fn choices(label: String, options: Options, Bound { get, set }: Bound<String>) -> AnyView {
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

pub fn checkbox(label: String, class: &'static str, Bound { get, set }: Bound<bool>) -> AnyView {
    let toggle = move |event: leptos::ev::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        app().report(set.run(input.checked()));
        // The change may have been refused, or have had no effect.
        input.set_checked(get.try_get_untracked().unwrap_or(false));
    };
    view! {
        <label class=format!("check {class}")>
            <input type="checkbox" prop:checked=get on:change=toggle />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

pub fn pasted_text(event: &leptos::ev::ClipboardEvent) -> Option<String> {
    event.clipboard_data()?.get_data("text/plain").ok()
}

/// Moves the focus to the first element that a CSS selector finds, which may be part of an SVG.
pub fn focus(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}
