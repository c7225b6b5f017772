//! A field that is typed into, and what it says of the text that it was given.

use std::cell::RefCell;

use leptos::html::Input;
use leptos::prelude::*;

use super::blocks::button;
use super::fields::{Bound, unique_id};
use super::press::{UNENTERED, after_any_press};
use crate::message::ids;
use crate::study::Study;
use crate::text::errors::key_in;
use crate::ui::state::app;

// One end of a range may be refused only until the other is typed, so each refused field is tried again.
thread_local!(static REFUSED: RefCell<Vec<Callback<()>>> = RefCell::default());

pub(super) struct Field {
    pub label: String,
    pub class: &'static str,
    pub placeholder: Signal<String>,
    pub text: Signal<String>,
    pub key: Option<&'static str>,
    pub enter: Callback<String, Outcome>,
}

/// What came of a text.
#[derive(Clone, Default)]
pub(super) struct Outcome {
    pub error: Option<String>,
    pub doubt: Option<Doubt>,
}

/// A number that could be read in two ways.
#[derive(Clone, PartialEq)]
pub(super) struct Doubt {
    /// What the field shows once it has taken the number.
    pub shown: String,
    pub read: String,
    pub other: String,
    /// The other reading, in a spelling that leaves no doubt.
    pub other_typed: String,
}

/// A text that was not taken.
#[derive(Clone)]
struct Refusal {
    text: String,
    error: String,
    study: Study,
}

#[derive(Clone, Copy)]
struct State {
    input: NodeRef<Input>,
    text: Memo<String>,
    enter: Callback<String, Outcome>,
    refusal: RwSignal<Option<Refusal>>,
    doubt: RwSignal<Option<Doubt>>,
    retry: StoredValue<Option<Callback<()>>>,
}

/// With the class `bare`, the label is for screen readers alone.
pub fn text_field(label: String, class: &'static str, Bound { get, set, key }: Bound<String>) -> AnyView {
    let enter = move |text| Outcome { error: set.run(text).err().map(|cause| app().explain(&cause)), doubt: None };
    Field { label, class, placeholder: Signal::stored(String::new()), text: get, key, enter: Callback::new(enter) }
        .view()
}

impl State {
    fn commit(self, text: String) {
        // A field that is being removed with its text half typed still fires this.
        let Some(Outcome { error, doubt }) = self.enter.try_run(text.clone()) else { return };
        self.doubt.try_set(doubt);
        if let Some(error) = error {
            self.refusal.try_set(Some(Refusal { text, error, study: app().study.get_untracked() }));
            REFUSED.with_borrow_mut(|refused| refused.extend(self.retry.try_get_value().flatten()));
        } else {
            self.show_the_value();
            REFUSED.take().into_iter().for_each(|retry| _ = retry.try_run(()));
        }
    }

    fn try_again(self) {
        let typed = self.input.get_untracked().map(|input| input.value());
        if let Some(refusal) = self.refusal.get_untracked().filter(|refusal| Some(&refusal.text) == typed.as_ref()) {
            self.commit(refusal.text);
        }
    }

    fn show_the_value(self) {
        self.refusal.try_maybe_update(|refusal| (refusal.take().is_some(), ()));
        if let Some((input, text)) = self.input.try_get_untracked().flatten().zip(self.text.try_get_untracked()) {
            input.set_value(&text);
        }
    }

    fn doubt_line(self) -> impl IntoView {
        let shown = Memo::new(move |_| {
            self.doubt.get().filter(|doubt| self.refusal.read().is_some() || doubt.shown == self.text.get())
        });
        let line = move |Doubt { read, other, other_typed, .. }| {
            let take_the_other = move || {
                self.input.get_untracked().iter().for_each(|input| input.set_value(&other_typed));
                self.commit(other_typed.clone());
            };
            view! {
                <p class="hint reading" role="status">
                    {t!(ids::READ_AS, number = read)} " "
                    {button(t!(ids::READ_AS_OTHER, number = other), "term", take_the_other)}
                </p>
            }
        };
        move || shown.get().map(line)
    }
}

impl Field {
    pub fn view(self) -> AnyView {
        let Self { label, class, placeholder, text, key, enter } = self;
        let (id, text) = (unique_id(), Memo::new(move |_| text.get()));
        let (refusal, doubt, retry) = (RwSignal::new(None), RwSignal::new(None), StoredValue::new(None));
        let state = State { input: NodeRef::new(), text, enter, refusal, doubt, retry };
        retry.set_value(Some(Callback::new(move |()| state.try_again())));
        // A refused text is of no more use once the study has changed in some other way.
        Effect::new(move || {
            if refusal.read().as_ref().is_some_and(|refusal: &Refusal| refusal.study != *app().study.read()) {
                state.show_the_value();
            }
        });
        Effect::watch(move || text.track(), move |_, _, _| state.show_the_value(), false);
        let error = Memo::new(move |_| {
            let of_the_run = || {
                let cause = key.and_then(|_| app().refusal.get().try_get()?)?;
                (key_in(&cause).as_deref() == key).then(|| app().explain(&cause))
            };
            refusal.read().as_ref().map(|refusal| refusal.error.clone()).or_else(of_the_run)
        });
        let enter_now = Callback::new(move |()| {
            state.input.get_untracked().into_iter().for_each(|input| state.commit(input.value()))
        });
        let changed = move |event| {
            UNENTERED.take();
            let typed = event_target_value(&event);
            after_any_press(move || state.commit(typed));
        };
        // A phone's decimal keypad has no minus sign.
        let keypad = (class.contains("number") && !class.contains("signed")).then_some("decimal");
        let error_id = format!("{id}-error");
        view! {
            <div class=format!("field {class}")>
                <label for=id.clone()>{label}</label>
                <input
                    id=id
                    node_ref=state.input
                    type="text"
                    inputmode=keypad
                    autocomplete="off"
                    placeholder=placeholder
                    prop:value=text
                    aria-invalid=move || error.read().is_some().to_string()
                    aria-describedby=error_id.clone()
                    on:input=move |_| UNENTERED.set(Some(enter_now))
                    on:blur=|_| UNENTERED.set(None)
                    on:change=changed
                />
                <p class="error" id=error_id aria-live="polite">
                    {error}
                </p>
                {state.doubt_line()}
            </div>
        }
        .into_any()
    }
}
