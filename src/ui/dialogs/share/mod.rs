//! Every way of passing a study on.

mod clipboard;
mod message;

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use self::clipboard::copyable;
use crate::limits;
use crate::study::{Link, View, file};
use crate::ui::address::{address, home, is_offline_file};
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::widgets::{
    Bound, button, file_picker, fold, group, link, live, nothing, paragraph, qr_code, read_small_file, text_field,
};

fn current(is_embedded: bool) -> Link {
    let mut link = app().link.get();
    link.page.embed = is_embedded;
    link
}

pub fn view() -> AnyView {
    let whole = Signal::derive(|| address(&current(false)));
    let (plain_link, by_link) = if home().is_some() {
        let whole = Signal::derive(move || whole.get().unwrap_or_default());
        (copyable(t!("share.link"), t!("share.copy"), whole), link_folds(whole))
    } else {
        (paragraph("callout", t!("share.no-home")), Vec::new())
    };
    let folds = [fold(t!("share.words"), words)].into_iter().chain(by_link);
    let cite = link(t!("about-cite"), "", View::About, |_| {});
    group("stack", [message::view(whole), plain_link, group("stack tight", folds), files(), cite])
}

fn words() -> AnyView {
    let title = Bound::study(|study| study.title.clone(), |study, title| study.title = title);
    let note = Bound::study(|study| study.note.clone(), |study, note| study.note = note);
    group("stack", [text_field(t!("share.title"), "", title), text_field(t!("share.note"), "", note)])
}

fn link_folds(whole: Signal<String>) -> Vec<AnyView> {
    let snippet = Signal::derive(|| {
        let source = address(&current(true)).unwrap_or_default().replace('&', "&amp;");
        format!(r#"<iframe src="{source}" title="Tumbuh" width="100%" height="720" loading="lazy"></iframe>"#)
    });
    let code = move || live(move || qr_code(&whole.get()).unwrap_or_else(|| paragraph("hint", t!("share.too-long"))));
    vec![
        fold(t!("share.qr"), code),
        fold(t!("share.embed"), move || copyable(t!("share.snippet"), t!("share.copy-snippet"), snippet)),
    ]
}

fn files() -> AnyView {
    let save = button(t!("share.save"), "small", || {
        host::download_text(&host::file_name("study", "json"), &file::write(&app().link.get_untracked()))
    });
    let offline =
        if is_offline_file() { nothing() } else { button(t!("share.offline"), "small", download_offline_file) };
    let open = file_picker(t!("share.open"), ".json", UnsyncCallback::new(open_file));
    group("row tight files", [link(t!("share.brief"), "button small", View::Brief, |_| {}), offline, save, open])
}

fn download_offline_file() {
    let downloaded = JsFuture::from(host::download_offline_file(
        &home().unwrap_or_default(),
        &untrack(|| current(false)).to_string(),
    ));
    spawn_local(async move {
        app().report(
            downloaded.await.map(drop).map_err(|error| {
                crate::message!("cannot-read", file = "tumbuh-offline.html", cause = host::cause(&error))
            }),
        )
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
