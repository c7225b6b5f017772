//! What the page tells the reader unasked: a faulty link, a new release, and passing remarks.

use gloo::timers::callback::Timeout;
use leptos::prelude::*;

use crate::data::bundled::LATEST_EDITION;
use crate::message::ids;
use crate::study::{Route, View};
use crate::text::Beside;
use crate::ui::host;
use crate::ui::sections::has_a_subject;
use crate::ui::state::app;
use crate::ui::store::homes::Home;
use crate::ui::widgets::{self, alert, bullets, button, group, keyed, link, live, nothing, paragraph, when};

/// A toast stays this long, and a little longer for each letter.
const TOAST_MS: u32 = 4_000;
/// A toast that offers to undo something stays this long, or until the next change.
const UNDO_MS: u32 = 30_000;

/// These errors mean that the link has not arrived as it was sent.
const IS_NOT_WHOLE: [&str; 2] = [ids::LINK_WAS_CUT, ids::OWN_LESSON_LINK_DAMAGED];

pub fn link_problems() -> AnyView {
    live(|| {
        let texts: Vec<_> =
            app().problems.read().iter().take(10).map(|cause| app().explain_beside(cause, Beside::Link)).collect();
        if texts.is_empty() {
            return nothing();
        }
        let heading = view! { <p><b>{t!(ids::LINK_PROBLEMS)}</b></p> }.into_any();
        let keep_the_rest = || app().go(app().link.get_untracked());
        // The answer to half a study looks as sure as any other, so it waits until it is asked for.
        if let Some(cut) = app().problems.read().iter().find(|cause| IS_NOT_WHOLE.contains(&cause.id.as_str())) {
            // A lesson is packed as one piece, so no part of it can be shown.
            let is_a_lesson = app().route.get() == Route::MyLesson;
            let label = t!(if is_a_lesson { ids::LINK_LEAVE_THE_LESSON } else { ids::LINK_SHOW_THE_PART });
            let parts = vec![paragraph("", app().explain(cut)), button(label, "", keep_the_rest)];
            return alert("callout problem not-whole", parts);
        }
        alert(
            "callout problem",
            vec![group("", [heading, bullets(texts)]), button(t!(ids::DISMISS), "", keep_the_rest)],
        )
    })
}

/// An old link keeps its surveys, and offers the newer ones.
pub fn newer_surveys() -> AnyView {
    let offer = || {
        let update = || app().apply(|study| study.edition = LATEST_EDITION);
        group(
            "callout",
            [paragraph("", t!(ids::EDITION_OLDER, action = "")), button(t!(ids::EDITION_OLDER_BUTTON), "", update)],
        )
    };
    when(|| app().link.read().has_newer_surveys(), offer)
}

/// Back, or an old link, can lead to a stored place as it was before a correction. Its surveys' own view says so too.
pub fn outdated_surveys() -> AnyView {
    let surveys = Memo::new(|_| app().study.with(|study| (study.place.clone(), study.surveys.clone())));
    let differing_set = move || {
        let (view, sets) = (app().view.get(), app().sets.read());
        let is_about_the_place = has_a_subject(view) && !matches!(view, View::Surveys | View::Compare);
        let (_, shown) = is_about_the_place.then(|| surveys.get()).filter(|_| app().page.read().lesson.is_none())?;
        let home = Home::of(&app().study.read_untracked(), &sets)?;
        let set = home.set_in(&sets).filter(|set| set.is_the_users())?;
        (set.place(&home.place)?.surveys != shown).then(|| set.label())
    };
    let notice = |set: String| {
        let review = link(t!(ids::SURVEYS_KEEP_REVIEW), "button", View::Surveys, |_| {});
        group("callout", [paragraph("", t!(ids::SURVEYS_KEEP_OUTDATED, set = set)), review])
    };
    keyed(differing_set, move |set| set.map_or_else(nothing, notice))
}

/// Away from the editor, nothing else shows that the results are an earlier text's.
pub fn waiting_draft() -> AnyView {
    let notice = || {
        group(
            "callout",
            [paragraph("", t!(ids::DRAFT_WAITING)), link(t!(ids::DRAFT_WAITING_LINK), "button", View::Edit, |_| {})],
        )
    };
    when(|| app().study.read().draft.is_some() && app().view.get() != View::Edit, notice)
}

pub fn update() -> AnyView {
    alert(
        "callout",
        vec![paragraph("", t!(ids::UPDATE_READY)), button(t!(ids::UPDATE_NOW), "primary", host::apply_update)],
    )
}

pub fn toast() -> impl IntoView {
    Effect::new(|_: Option<Option<Timeout>>| {
        let toast = app().toast.get()?;
        let time = if toast.undo.is_some() { UNDO_MS } else { TOAST_MS + 60 * toast.text.len() as u32 };
        Some(Timeout::new(time, || app().toast.set(None)))
    });
    view! { <div class="toast" role="status">{widgets::toast(|| app().dialog.read().is_none())}</div> }
}
