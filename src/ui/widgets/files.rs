//! The ways in which a table arrives: dropped, picked or pasted.

use leptos::prelude::*;
use web_sys::{File, FileList, HtmlInputElement, HtmlTextAreaElement};

use super::fields::unique_id;
use crate::message::{Result, ids};
use crate::{limits, message};

/// `kind` names the file where it is over `most_bytes`.
pub async fn read_small_file(file: File, kind: &str, most_bytes: usize) -> Result<Vec<u8>> {
    let file = gloo::file::File::from(file);
    limits::at_most(kind, file.size() as usize, most_bytes)?;
    let bytes = gloo::file::futures::read_as_bytes(&file).await;
    bytes.map_err(|error| message!(ids::CANNOT_READ, file = file.name(), cause = error.to_string()))
}

fn listed(list: Option<FileList>) -> Vec<File> {
    list.iter().flat_map(|list| (0..list.length()).filter_map(|at| list.get(at))).collect()
}

/// Builds a button that picks one file.
pub fn file_picker(label: String, take: UnsyncCallback<Vec<File>>) -> AnyView {
    picker(label, false, take)
}

/// Builds a button that picks one file or several.
pub fn files_picker(label: String, take: UnsyncCallback<Vec<File>>) -> AnyView {
    picker(label, true, take)
}

pub fn text_file(name: &str, text: &str) -> File {
    AsRef::<File>::as_ref(&gloo::file::File::new(name, text)).clone()
}

/// It has no `accept`, since iOS greys out files whose ending it does not know, such as `.geojson`, even when they are
/// named there. Each reader says what is wrong with a file of another kind.
fn picker(label: String, takes_several: bool, take: UnsyncCallback<Vec<File>>) -> AnyView {
    let pick = move |event: leptos::ev::Event| {
        let input = event_target::<HtmlInputElement>(&event);
        let files = listed(input.files());
        // So that picking the same file again is a change too.
        input.set_value("");
        if !files.is_empty() {
            take.run(files);
        }
    };
    view! {
        <label class="button picker">
            <input type="file" multiple=takes_several on:change=pick />
            <span>{label}</span>
        </label>
    }
    .into_any()
}

/// Wraps a part of the page on which files can be dropped.
pub fn drop_zone(class: &'static str, take: UnsyncCallback<Vec<File>>, content: AnyView) -> AnyView {
    let is_over = RwSignal::new(false);
    let hover = move |event: leptos::ev::DragEvent| {
        event.prevent_default();
        is_over.set(true);
    };
    let drop = move |event: leptos::ev::DragEvent| {
        is_over.set(false);
        let files = listed(event.data_transfer().and_then(|transfer| transfer.files()));
        if !files.is_empty() {
            event.prevent_default();
            take.run(files);
        }
    };
    view! {
        <div class=class class:over=is_over on:dragover=hover on:dragleave=move |_| is_over.set(false) on:drop=drop>
            {content}
        </div>
    }
    .into_any()
}

pub fn file_source(take: UnsyncCallback<Vec<File>>) -> AnyView {
    let id = unique_id();
    let take_text = move |text: String| {
        if !text.trim().is_empty() {
            take.run(vec![text_file(&t!(ids::IMPORT_PASTED), &text)]);
        }
    };
    let content = view! {
        <div>
            <p>{t!(ids::IMPORT_DROP)}</p>
            {picker(t!(ids::IMPORT_PICK), true, take)}
        </div>
        <div class="field">
            <label for=id.clone()>{t!(ids::IMPORT_PASTE)}</label>
            <textarea
                id=id
                rows="3"
                spellcheck="false"
                autocomplete="off"
                on:input=move |event| take_text(event_target::<HtmlTextAreaElement>(&event).value())
            ></textarea>
        </div>
    };
    drop_zone("drop", take, content.into_any())
}
