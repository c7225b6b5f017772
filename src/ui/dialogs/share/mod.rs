//! Every way of passing a study on.

mod clipboard;
mod message;

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use self::clipboard::copyable;
use crate::limits;
use crate::message::ids;
use crate::study::{Link, Route, View, file};
use crate::ui::address::{address, home, is_offline_file};
use crate::ui::state::app;
use crate::ui::widgets::{
    Bound, button, file_picker, fold, group, link, live, nothing, paragraph, qr_code, read_small_file, text_field,
};
use crate::ui::{host, linked_set};

fn current(is_embedded: bool) -> Link {
    let mut link = linked_set::to_share(&app().link.read(), &app().sets.read());
    link.page.embed = is_embedded;
    link
}

pub fn view() -> AnyView {
    let whole = Signal::derive(|| address(&current(false)));
    let (plain_link, by_link) = if home().is_some() {
        let whole = Signal::derive(move || whole.get().unwrap_or_default());
        (copyable(t!(ids::SHARE_LINK), t!(ids::SHARE_COPY), whole), link_folds(whole))
    } else {
        (paragraph("callout", t!(ids::SHARE_NO_HOME)), Vec::new())
    };
    let folds = [fold(t!(ids::SHARE_WORDS), words)].into_iter().chain(by_link);
    let cite = link(t!(ids::ABOUT_CITE), "", View::About, |_| {});
    group(
        "stack",
        [live(set_left_behind), message::view(whole), plain_link, group("stack tight", folds), files(), cite],
    )
}

fn set_left_behind() -> AnyView {
    let warn =
        |count: usize| paragraph("callout", t!(ids::SHARE_SET_TOO_LARGE, count = count, limit = limits::LINKED_PLACES));
    linked_set::left_behind(&app().link.read(), &app().sets.read()).map_or_else(nothing, warn)
}

fn words() -> AnyView {
    let title = Bound::study(|study| study.title.clone(), |study, title| study.title = title);
    let note = Bound::study(|study| study.note.clone(), |study, note| study.note = note);
    group("stack", [text_field(t!(ids::SHARE_TITLE), "", title), text_field(t!(ids::SHARE_NOTE), "", note)])
}

fn link_folds(whole: Signal<String>) -> Vec<AnyView> {
    let snippet = Signal::derive(|| {
        let source = address(&current(true)).unwrap_or_default().replace('&', "&amp;");
        format!(r#"<iframe src="{source}" title="Tumbuh" width="100%" height="720" loading="lazy"></iframe>"#)
    });
    let code =
        move || live(move || qr_code(&whole.get()).unwrap_or_else(|| paragraph("hint", t!(ids::SHARE_TOO_LONG))));
    vec![
        fold(t!(ids::SHARE_QR), code),
        fold(t!(ids::SHARE_EMBED), move || copyable(t!(ids::SHARE_SNIPPET), t!(ids::SHARE_COPY_SNIPPET), snippet)),
    ]
}

fn files() -> AnyView {
    let save = button(t!(ids::SHARE_SAVE), "small", || {
        host::download_text(&host::file_name("study", "json"), &file::write(&untrack(|| current(false))))
    });
    let offline =
        if is_offline_file() { nothing() } else { button(t!(ids::SHARE_OFFLINE), "small", download_offline_file) };
    let open = file_picker(t!(ids::SHARE_OPEN), UnsyncCallback::new(open_file));
    let is_of_a_set = matches!(app().route.get_untracked(), Route::Allocate | Route::AllocationBrief);
    let brief = if is_of_a_set { Route::AllocationBrief } else { View::Brief.into() };
    group("row tight files", [link(t!(ids::SHARE_BRIEF), "button small", brief, |_| {}), offline, save, open])
}

fn download_offline_file() {
    let downloaded = JsFuture::from(host::download_offline_file(
        &home().unwrap_or_default(),
        &untrack(|| current(false)).to_string(),
    ));
    spawn_local(async move {
        app().report(downloaded.await.map(drop).map_err(|error| {
            crate::message!(ids::CANNOT_READ, file = "tumbuh-offline.html", cause = host::cause(&error))
        }))
    });
}

fn open_file(mut files: Vec<web_sys::File>) {
    let picked = files.swap_remove(0);
    spawn_local(async move {
        let read =
            read_small_file(picked, "study file", limits::STUDY_BYTES).await.and_then(|bytes| file::read(&bytes));
        let opened = read.map(|link| {
            app().go(Link { page: crate::study::Page { lesson: None, ..app().page.get_untracked() }, ..link });
            app().dialog.set(None);
        });
        app().report(opened);
    });
}
