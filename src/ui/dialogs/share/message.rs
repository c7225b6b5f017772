//! The link and its answer as a message for a chat app. The chart goes with it only when asked for, since some apps then
//! keep nothing else.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use super::clipboard::copy;
use crate::message::ids;
use crate::text::chat::ChatMessage;
use crate::ui::lead::Lead;
use crate::ui::papers;
use crate::ui::sections::has_a_subject;
use crate::ui::state::app;
use crate::ui::widgets::unique_id;
use crate::ui::{host, provenance};

#[derive(Clone)]
enum Attachment {
    Drawing,
    None,
    Picture(JsValue),
}

/// `address` is none in an offline file that knows of no site.
pub fn view(address: Signal<Option<String>>) -> AnyView {
    let (id, area) = (unique_id(), NodeRef::<leptos::html::Textarea>::new());
    let message = move || (!app().outgoing.is_pending()).then(|| message(address.get().unwrap_or_default()));
    let text = Memo::new(move |_| Some(message()?.write()));
    let has_the_answer = move || message().is_none_or(|message| !message.leaves_out_the_answer());
    let attachment = attachment(text);
    let copy_message = move |_| {
        if let Some(area) = area.get_untracked() {
            area.select();
        }
        copy(&text.get_untracked().unwrap_or_default());
    };
    let send = move |picture: JsValue| {
        let sent =
            JsFuture::from(host::share(&document().title(), &text.get_untracked().unwrap_or_default(), &picture));
        spawn_local(async move {
            if sent.await.is_err() {
                app().tell(t!(ids::SHARE_NOT_SENT));
            }
        });
    };
    let send_with_chart = move |_| {
        if let Attachment::Picture(file) = attachment.get_untracked() {
            send(file);
        }
    };
    let is_waiting = move || text.read().is_none();
    let send_label = t!(if address.read_untracked().is_some() { ids::SHARE_SEND_LINK } else { ids::SHARE_SEND });
    view! {
        <div class="stack tight message">
            <div class="field">
                <label for=id.clone()>{t!(ids::SHARE_MESSAGE)}</label>
                <textarea id=id rows="5" readonly node_ref=area prop:value=move || text.get().unwrap_or_else(|| t!(ids::JOB_RUNNING))></textarea>
            </div>
            <p class="hint" hidden=has_the_answer>{t!(ids::SHARE_NO_ROOM)}</p>
            <div class="row tight">
                <button type="button" class="primary" hidden=!host::has_share_sheet() disabled=is_waiting on:click=move |_| send(JsValue::UNDEFINED)>
                    {send_label}
                </button>
                <button
                    type="button"
                    hidden=move || matches!(attachment.get(), Attachment::None)
                    disabled=move || matches!(attachment.get(), Attachment::Drawing)
                    on:click=send_with_chart
                >
                    {t!(ids::SHARE_SEND_WITH_CHART)}
                </button>
                <button type="button" disabled=is_waiting on:click=copy_message>
                    {t!(ids::SHARE_COPY_MESSAGE)}
                </button>
            </div>
        </div>
    }
    .into_any()
}

/// A caveat travels with its answer, since a message is read far from the page.
fn message(address: String) -> ChatMessage {
    let (study, view, lead) = (app().study.get(), app().view.get(), app().outgoing.lead().unwrap_or_default());
    let question = t!(format!("view-{}.title", app().route.get().name()));
    let heading = if study.title.is_empty() { papers::caption().unwrap_or(question) } else { study.title };
    let subject = has_a_subject(view).then(|| format!("{} · ", provenance::of_picture().subject));
    let heading = subject.unwrap_or_default() + &heading;
    let Lead { answer, support, caveats, conditions, contents } = lead;
    let caveats = [conditions].into_iter().chain(caveats).collect();
    ChatMessage { heading, address, answer, support, details: contents, caveats, note: study.note }
}

/// A share sheet opens only straight from a tap, so the picture is drawn beforehand, and again for a new title.
fn attachment(text: Memo<Option<String>>) -> RwSignal<Attachment, LocalStorage> {
    let (attachment, turn) = (RwSignal::new_local(Attachment::None), StoredValue::new(0));
    if !host::shares_pictures() {
        return attachment;
    }
    Effect::new(move || {
        *turn.write_value() += 1;
        let slide = text.get().and_then(|_| untrack(|| app().outgoing.slide()));
        let (Some((stem, json)), own_turn) = (slide, turn.get_value()) else { return attachment.set(Attachment::None) };
        attachment.set(Attachment::Drawing);
        spawn_local(async move {
            let file = host::slide_file(&host::file_name(&stem, "png"), &json).await;
            if turn.try_get_value() == Some(own_turn) {
                attachment.set(file.map_or(Attachment::None, Attachment::Picture));
            }
        });
    });
    attachment
}
