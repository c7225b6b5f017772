//! Every way of passing a study on.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::study::{Link, View, file};
use crate::ui::address::{address, home, is_offline_file};
use crate::ui::host;
use crate::ui::state::app;
use crate::ui::widgets::{
    Bound, button, file_picker, fold, group, link, live, nothing, paragraph, qr_code, read_small_file, text_field,
    unique_id,
};
use crate::{limits, message};

fn current(is_embedded: bool) -> Link {
    let mut link = app().link.get();
    link.page.embed = is_embedded;
    link
}

pub fn view() -> AnyView {
    let title = Bound::study(|study| study.title.clone(), |study, title| study.title = title);
    let note = Bound::study(|study| study.note.clone(), |study, note| study.note = note);
    let words = [text_field(t!("share.title"), "", title), text_field(t!("share.note"), "", note)];
    let save = button(t!("share.save"), "", || {
        host::download_text(&host::file_name("study", "json"), &file::write(&app().link.get_untracked()))
    });
    let offline = if is_offline_file() { nothing() } else { button(t!("share.offline"), "", download_offline_file) };
    let files = [
        save,
        file_picker(t!("share.open"), ".json", UnsyncCallback::new(open_file)),
        offline,
        link(t!("share.brief"), "button", View::Brief, |_| {}),
    ];
    let by_link = if home().is_some() { link_tools() } else { paragraph("callout", t!("share.no-home")) };
    group(
        "stack",
        words.into_iter().chain([by_link, group("row tight", files), link(t!("about-cite"), "", View::About, |_| {})]),
    )
}

fn link_tools() -> AnyView {
    let whole = Signal::derive(|| address(&current(false)).unwrap_or_default());
    let snippet = Signal::derive(|| {
        let source = address(&current(true)).unwrap_or_default().replace('&', "&amp;");
        format!(r#"<iframe src="{source}" title="Tumbuh" width="100%" height="720" loading="lazy"></iframe>"#)
    });
    let code = move || live(move || qr_code(&whole.get()).unwrap_or_else(|| paragraph("hint", t!("share.too-long"))));
    group(
        "stack tight",
        [
            copyable(t!("share.link"), t!("share.copy"), whole),
            fold(t!("share.qr"), code),
            fold(t!("share.embed"), move || copyable(t!("share.snippet"), t!("share.copy-snippet"), snippet)),
        ],
    )
}

fn copyable(label: String, action: String, text: Signal<String>) -> AnyView {
    let (id, input) = (unique_id(), NodeRef::<leptos::html::Input>::new());
    let copy = move || {
        if let Some(input) = input.get_untracked() {
            input.select();
        }
        // Plain http and some browsers have no clipboard. The text is then selected, to be copied by hand.
        let clipboard = Some(window().navigator().clipboard()).filter(|clipboard| !clipboard.is_undefined());
        let written = clipboard.map(|clipboard| JsFuture::from(clipboard.write_text(&text.get_untracked())));
        spawn_local(async move {
            let is_copied = match written {
                Some(written) => written.await.is_ok(),
                None => false,
            };
            app().tell(t!(if is_copied { "share.copied" } else { "share.not-copied" }));
        });
    };
    view! {
        <div class="row copyable">
            <div class="field wide">
                <label for=id.clone()>{label}</label>
                <input id=id type="text" readonly node_ref=input prop:value=text />
            </div>
            {button(action, "primary", copy)}
        </div>
    }
    .into_any()
}

fn download_offline_file() {
    let downloaded = JsFuture::from(host::download_offline_file(
        &home().unwrap_or_default(),
        &untrack(|| current(false)).to_string(),
    ));
    spawn_local(async move {
        app().report(
            downloaded
                .await
                .map(drop)
                .map_err(|error| message!("cannot-read", file = "tumbuh-offline.html", cause = host::cause(&error))),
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
