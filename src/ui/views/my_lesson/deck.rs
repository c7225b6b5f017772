//! A lesson as a deck of slides, which `web/deck/main.js` lays out.
//!
//! A slide is the picture that its view offers. So the page shows each step in turn, behind a dialog.

use gloo::timers::future::TimeoutFuture;
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::message::ids;
use crate::study::Link;
use crate::study::own_lesson::{OwnLesson, Question, Step};
use crate::ui::address::address;
use crate::ui::chart::slide::slug;
use crate::ui::lead::Lead;
use crate::ui::state::{Dialog, app};
use crate::ui::teaching::{lesson_title, step_title};
use crate::ui::words::LANGUAGE;
use crate::ui::{host, linked_set};
use crate::{VERSION, wire};

/// A view is taken to be finished once it has been idle at this many looks in a row, since one job may start another.
const IDLE_LOOKS: usize = 3;
const LOOK_MS: u32 = 40;
/// PowerPoint refuses a longer hyperlink.
const ADDRESS_LENGTH: usize = 2_000;
const LETTERS: [char; 4] = ['A', 'B', 'C', 'D'];

#[wasm_bindgen(js_namespace = tumbuh)]
extern "C" {
    #[wasm_bindgen(js_name = deckFile, catch)]
    async fn deck_file(name: &str, deck: &str) -> Result<JsValue, JsValue>;
}

#[derive(Serialize)]
struct Deck {
    title: String,
    subtitle: String,
    language: &'static str,
    link_label: String,
    slides: Vec<Slide>,
}

#[derive(Clone, Default, Serialize)]
struct Slide {
    title: String,
    /// The JSON of the view's own slide.
    picture: Option<String>,
    /// What stands where there is no picture.
    body: Vec<String>,
    /// The index of the paragraph of `body` that is bold.
    key: usize,
    /// The question's right answer, and then the step's note.
    answer: String,
    note: String,
    /// The view's answer and its caveats, for the speaker and for screen readers.
    described: String,
    address: Option<String>,
}

pub fn save(lesson: OwnLesson) {
    spawn_local(async move {
        let Some(slides) = slides(&lesson).await else { return };
        let deck = Deck {
            title: lesson_title(&lesson),
            subtitle: t!(ids::PRINT_MADE, version = VERSION),
            language: LANGUAGE.get().code(),
            link_label: t!(ids::DECK_OPEN_VIEW),
            slides,
        };
        let file = deck_file(&host::file_name(&slug(&deck.title), "pptx"), &wire::encode(&deck)).await;
        if is_wanted() {
            app().dialog.set(None);
            match file {
                Ok(file) => host::download_file(&file),
                Err(error) => app().tell(t!(ids::DECK_FAILED, cause = host::cause(&error))),
            }
        }
    });
}

/// Closing the dialog cancels the deck.
fn is_wanted() -> bool {
    matches!(app().dialog.get_untracked(), Some(Dialog::Deck { .. }))
}

/// It is `None` if the reader has cancelled.
async fn slides(lesson: &OwnLesson) -> Option<Vec<Slide>> {
    let (here, mut slides) = (app().link.get_untracked(), Vec::new());
    for (at, step) in lesson.steps.iter().enumerate() {
        app().dialog.set(Some(Dialog::Deck { step: at + 1, steps: lesson.steps.len() }));
        let link = Link { page: here.page.clone(), ..step.link().expect("a lesson that can be passed on is checked") };
        app().link.set(link.clone());
        until_finished().await;
        slides.extend(step.question.as_ref().map(question_slide));
        slides.extend(untrack(|| view_slides(step, &link)));
        // The next step starts from a new view, with nothing left of this one. The reader may have gone elsewhere.
        if *app().link.read_untracked() == link {
            app().link.set(here.clone());
        }
        TimeoutFuture::new(0).await;
        if !is_wanted() {
            return None;
        }
    }
    Some(slides)
}

async fn until_finished() {
    let mut idle_looks = 0;
    while idle_looks < IDLE_LOOKS && is_wanted() {
        TimeoutFuture::new(LOOK_MS).await;
        idle_looks = if untrack(|| app().outgoing.is_pending()) { 0 } else { idle_looks + 1 };
    }
}

fn lettered(question: &Question) -> impl Iterator<Item = String> {
    LETTERS.iter().zip(&question.answers).map(|(letter, answer)| format!("{letter}. {answer}"))
}

fn question_slide(question: &Question) -> Slide {
    let (setting, ask) = question.setting_and_ask();
    let body = [setting.into(), ask.into()].into_iter().chain(lettered(question)).collect();
    Slide { title: t!(ids::DECK_GUESS), body, key: 1, ..Slide::default() }
}

fn view_slides(step: &Step, link: &Link) -> Vec<Slide> {
    let Lead { answer, support, caveats, contents, .. } = app().outgoing.lead().unwrap_or_default();
    let refusal = app().refusal.get().try_get().flatten().map(|cause| app().explain(&cause));
    let said = [answer, support].into_iter().chain(contents).chain(caveats).chain(refusal);
    let said: Vec<_> = said.filter(|text| !text.is_empty()).collect();
    let right = step.question.as_ref().and_then(|question| lettered(question).nth(question.right?));
    let carries_its_places = linked_set::left_behind(link, &[]).is_none();
    let first = Slide {
        title: step_title(step),
        picture: app().outgoing.slide().map(|(_, json)| json),
        answer: right.map(|answer| t!(ids::PLAYER_ANSWER, answer = answer)).unwrap_or_default(),
        note: step.note.clone(),
        described: said.join("\n"),
        body: said,
        key: 0,
        address: address(link).filter(|address| carries_its_places && address.len() <= ADDRESS_LENGTH),
    };
    let further = |(_, json)| Slide { picture: Some(json), answer: String::new(), ..first.clone() };
    [first.clone()].into_iter().chain(app().outgoing.further_slides().into_iter().map(further)).collect()
}
