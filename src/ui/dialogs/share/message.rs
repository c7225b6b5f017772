//! The answer as a message for a chat app, with its chart where the device takes one.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use super::clipboard::copy;
use crate::message::ids;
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
    let text = Memo::new(|_| (!app().outgoing.is_pending()).then(text));
    let whole = Memo::new(move |_| Some(lines([text.get()?].into_iter().chain(address.get()))));
    let attachment = attachment(text);
    let is_ready = move || text.read().is_some() && !matches!(attachment.get(), Attachment::Drawing);
    let copy_message = move |_| {
        if let Some(area) = area.get_untracked() {
            area.select();
        }
        copy(&whole.get_untracked().unwrap_or_default());
    };
    let send = move |_| {
        let picture =
            if let Attachment::Picture(file) = attachment.get_untracked() { file } else { JsValue::UNDEFINED };
        let text = text.get_untracked().unwrap_or_default();
        let sent = JsFuture::from(host::share(&document().title(), &text, address.get_untracked(), &picture));
        spawn_local(async move {
            if sent.await.is_err() {
                app().tell(t!(ids::SHARE_NOT_SENT));
            }
        });
    };
    let has_sheet = host::has_share_sheet();
    let send_label = move || {
        t!(if matches!(attachment.get(), Attachment::None) { ids::SHARE_SEND } else { ids::SHARE_SEND_WITH_CHART })
    };
    view! {
        <div class="stack tight message">
            <div class="field">
                <label for=id.clone()>{t!(ids::SHARE_MESSAGE)}</label>
                <textarea id=id rows="6" readonly node_ref=area prop:value=move || whole.get().unwrap_or_else(|| t!(ids::JOB_RUNNING))></textarea>
            </div>
            <div class="row tight">
                <button type="button" class="primary" hidden=!has_sheet disabled=move || !is_ready() on:click=send>
                    {send_label}
                </button>
                <button type="button" class:primary=!has_sheet disabled=move || text.read().is_none() on:click=copy_message>
                    {t!(ids::SHARE_COPY_MESSAGE)}
                </button>
            </div>
        </div>
    }
    .into_any()
}

fn lines(parts: impl Iterator<Item = String>) -> String {
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
}

/// A caveat travels with its answer, since a message is read far from the page.
fn text() -> String {
    let (study, view, lead) = (app().study.get(), app().view.get(), app().outgoing.lead().unwrap_or_default());
    let question = t!(format!("view-{}.title", app().route.get().name()));
    let heading = if study.title.is_empty() { papers::caption().unwrap_or(question) } else { study.title };
    let subject = has_a_subject(view).then(|| format!("{} · ", provenance::of_picture().subject));
    let heading = subject.unwrap_or_default() + &heading;
    lines([heading, study.note, lead.answer, lead.support, lead.contents].into_iter().chain(lead.caveats))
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
