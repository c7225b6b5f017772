//! Every way of passing a study on.

mod clipboard;
pub mod lesson_link;
mod message;
pub mod offline;

use leptos::prelude::*;
use leptos::task::spawn_local;

use self::clipboard::copyable;
use crate::limits;
use crate::message::{Result, ids};
use crate::study::own_lesson::OwnLesson;
use crate::study::{Link, Page, Route, View, file};
use crate::ui::address::{address, home};
use crate::ui::linked_lesson::{self, playing};
use crate::ui::state::{Dialog, app};
use crate::ui::widgets::{
    Bound, button, file_picker, fold, group, link, live, nothing, paragraph, qr_code, read_small_file, text_field,
};
use crate::ui::{host, linked_set, teaching};

fn current(is_embedded: bool) -> Link {
    let mut link = linked_lesson::left_out(linked_set::to_share(&app().link.read(), &app().sets.read()));
    link.page.embed = is_embedded;
    link
}

pub fn view() -> AnyView {
    let whole = Signal::derive(|| address(&current(false)));
    let (plain_link, by_link) = if home().is_some() {
        let whole = Signal::derive(move || whole.get().unwrap_or_default());
        let class = if host::has_share_sheet() { "" } else { "primary" };
        (copyable(t!(ids::SHARE_LINK), t!(ids::SHARE_COPY), class, whole), link_folds(whole))
    } else {
        (paragraph("callout", t!(ids::SHARE_NO_HOME)), Vec::new())
    };
    let folds = [fold(t!(ids::SHARE_WORDS), words)].into_iter().chain(by_link);
    let start = || playing(&app().page.read()).map_or_else(|| current(false), |lesson| lesson.start()).guarded();
    let cite = link(t!(ids::ABOUT_CITE), "", View::About, |_| {});
    group(
        "stack",
        [
            whole_lesson(),
            live(set_left_behind),
            plain_link,
            message::view(whole),
            group("stack tight", folds),
            files(),
            offline::view(start),
            cite,
        ],
    )
}

/// Someone who shares from inside a lesson most often means all of it.
fn whole_lesson() -> AnyView {
    let page = app().page.get_untracked();
    let shelved = || {
        let lesson = untrack(|| app().shelf.current());
        let is_in_view = app().route.get_untracked() == Route::MyLesson && !lesson.steps.is_empty();
        is_in_view.then(|| linked_lesson::Playable::of(&lesson).ok()).flatten()
    };
    let Some(playing) = playing(&page) else {
        return shelved().map_or_else(nothing, |lesson| group("card", [lesson_link::view(&lesson)]));
    };
    let link = lesson_link::view(&playing);
    let edit = button(t!(ids::OWN_LESSON_EDIT_A_COPY), "small", move || teaching::edit_a_copy(&playing.lesson));
    group("card stack", [link, group("row", [edit])])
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
        fold(t!(ids::SHARE_EMBED), move || copyable(t!(ids::SHARE_SNIPPET), t!(ids::SHARE_COPY_SNIPPET), "", snippet)),
    ]
}

fn files() -> AnyView {
    let route = app().route.get_untracked();
    let add = || app().dialog.set(Some(Dialog::Step(None)));
    let add = if route.can_be_a_step() { button(t!(ids::STEP_ADD), "small", add) } else { nothing() };
    let save = button(t!(ids::SHARE_SAVE), "small", || {
        host::download_text(&host::file_name("study", "json"), &file::write(&untrack(|| current(false))))
    });
    let open = file_picker(t!(ids::SHARE_OPEN), UnsyncCallback::new(open_file));
    let is_of_a_set = matches!(route, Route::Allocate | Route::AllocationBrief);
    let brief = if is_of_a_set { Route::AllocationBrief } else { View::Brief.into() };
    group("row tight files", [add, link(t!(ids::SHARE_BRIEF), "button small", brief, |_| {}), save, open])
}

fn open_file(mut files: Vec<web_sys::File>) {
    let picked = files.swap_remove(0);
    spawn_local(async move {
        let bytes = read_small_file(picked, "study file", limits::LESSON_BYTES).await;
        app().report(bytes.and_then(|bytes| open(&bytes)));
    });
}

/// A reader who was sent a file need not know whether it holds a study or a lesson.
fn open(bytes: &[u8]) -> Result<()> {
    // An earlier file's error may still be showing.
    app().toast.set(None);
    if OwnLesson::is_in_file(bytes) {
        return teaching::play(&OwnLesson::from_file(bytes)?, 0);
    }
    app().go(Link { page: Page { lesson: None, ..app().page.get_untracked() }, ..file::read(bytes)? });
    app().dialog.set(None);
    Ok(())
}
