//! The ways to start a lesson: blank, from a built-in one, from a file, or from one made earlier.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::limits;
use crate::message::ids;
use crate::study::lessons::{self, Lesson};
use crate::study::own_lesson::OwnLesson;
use crate::ui::state::app;
use crate::ui::teaching::lesson_title;
use crate::ui::widgets::{button, card, file_picker, fold, group, live, nothing, paragraph, read_small_file};
use crate::ui::words::LANGUAGE;

pub fn view() -> AnyView {
    let blank = button(t!(ids::OWN_LESSON_BLANK), "small", || take_up(OwnLesson::default()));
    let open = file_picker(t!(ids::OWN_LESSON_OPEN), UnsyncCallback::new(open_file));
    let built_in = fold(t!(ids::OWN_LESSON_FROM_BUILT_IN), || group("stack tight", lessons::ALL.iter().map(copy)));
    card(t!(ids::OWN_LESSON_START), vec![built_in, group("row tight files", [blank, open]), live(earlier)])
}

fn take_up(lesson: OwnLesson) {
    let before = untrack(|| app().shelf.current());
    app().toast.set(None);
    if before != lesson && before != OwnLesson::default() {
        app().tell(t!(ids::OWN_LESSON_SHELVED, title = lesson_title(&before)));
    }
    app().shelf.take_up(lesson);
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

fn copy(lesson: &'static Lesson) -> AnyView {
    button(t!(format!("lesson-{}", lesson.name)), "small", move || {
        take_up(OwnLesson::from_built_in(lesson, LANGUAGE.get().code(), &|id| t!(id)));
    })
}

fn open_file(mut files: Vec<web_sys::File>) {
    let picked = files.swap_remove(0);
    spawn_local(async move {
        let bytes = read_small_file(picked, &t!(ids::OWN_LESSON_FILE), limits::LESSON_BYTES).await;
        app().report(bytes.and_then(|bytes| OwnLesson::from_file(&bytes)).map(take_up));
    });
}

fn earlier() -> AnyView {
    let entry = |lesson: OwnLesson| {
        let (title, removed) = (lesson_title(&lesson), lesson.clone());
        let label = t!(ids::OWN_LESSON_EARLIER_ONE, title = title.as_str(), steps = lesson.steps.len());
        let remove = button(t!(ids::STEP_REMOVE), "small quiet", move || {
            let shelf = app().shelf;
            shelf.remove(&removed);
            app().offer_undo(t!(ids::REMOVED, name = title.as_str()), move || shelf.undo());
        });
        group("earlier-lesson", [button(label, "small", move || take_up(lesson.clone())), remove])
    };
    let entries: Vec<_> = app().shelf.lessons.get().into_iter().skip(1).map(entry).collect();
    if entries.is_empty() {
        return nothing();
    }
    group("stack tight", [paragraph("hint", t!(ids::OWN_LESSON_EARLIER))].into_iter().chain(entries))
}
