//! Adding the view on screen to the reader's lesson, and editing a step's words.

mod form;

use leptos::prelude::*;

use self::form::{Draft, form};
use crate::message::{Result, ids};
use crate::study::own_lesson::Step;
use crate::study::{Link, Study};
use crate::ui::state::app;
use crate::ui::teaching::step_title;
use crate::ui::widgets::{button, fold, group, nothing, paragraph};
use crate::ui::{linked_set, moving, papers};

/// `at` is the step to edit. If `None`, the view on screen becomes a new one.
pub fn view(at: Option<usize>) -> AnyView {
    let Some(at) = at else { return add() };
    let Some(step) = app().shelf.current().steps.get(at).cloned() else { return nothing() };
    form(step.clone(), t!(ids::STEP_SAVE), move |draft| {
        let edited = draft.written_on(step.clone())?;
        // Another tab may have moved, changed or removed the step since the form was opened.
        let steps = app().shelf.current().steps;
        let found = [at].into_iter().chain(0..steps.len()).find(|at| steps.get(*at) == Some(&step));
        app().shelf.edit(|lesson| match found {
            Some(at) => lesson.steps[at] = edited,
            None => lesson.steps.push(edited),
        })?;
        if found.is_none() {
            app().tell(t!(ids::STEP_CHANGED_ELSEWHERE, step = steps.len() + 1));
        }
        app().dialog.set(None);
        Ok(())
    })
}

fn add() -> AnyView {
    let link = view_on_screen();
    let mut step = Step::default().showing(&link);
    let Study { title, .. } = &link.study;
    let question = || t!(format!("view-{}.title", link.route().name()));
    step.title = if title.is_empty() { papers::caption().unwrap_or_else(question) } else { title.clone() };
    let form = form(step.clone(), t!(ids::STEP_ADD_NOW), move |draft: &Draft| {
        let step = draft.written_on(step.clone())?;
        app().shelf.edit(|lesson| lesson.steps.push(step))?;
        finish(t!(ids::STEP_ADDED, step = app().shelf.current().steps.len()));
        Ok(())
    });
    let has_steps = !app().shelf.current().steps.is_empty();
    group("stack", [form].into_iter().chain(has_steps.then(|| fold(t!(ids::STEP_INSTEAD), replacements))))
}

fn replacements() -> AnyView {
    let replace = |at: usize| -> Result<()> {
        let link = view_on_screen();
        app().shelf.edit(|lesson| {
            if let Some(step) = lesson.steps.get_mut(at) {
                *step = step.clone().showing(&link);
            }
        })?;
        finish(t!(ids::STEP_REPLACED, step = at + 1));
        Ok(())
    };
    let offer = |(at, step): (usize, &Step)| {
        button(format!("{}. {}", at + 1, step_title(step)), "small", move || app().report(replace(at)))
    };
    let offers = group("stack tight", app().shelf.current().steps.iter().enumerate().map(offer));
    group("stack tight", [paragraph("hint", t!(ids::STEP_INSTEAD_HINT)), offers])
}

fn finish(text: String) {
    let shelf = app().shelf;
    shelf.set_building(true);
    app().dialog.set(None);
    let warning = (!shelf.is_stored.get_untracked()).then(|| format!(" {}", t!(ids::OWN_LESSON_NOT_STORED)));
    app().offer_undo(text + &warning.unwrap_or_default(), move || shelf.undo());
}

/// Returns the view with all that it takes from this browser's stored places, however many they are.
fn view_on_screen() -> Link {
    let mut link = untrack(|| linked_set::to_share(&app().link.read(), &app().sets.read()));
    if linked_set::needs_its_places(&link) {
        let mut run = app().study.read_untracked().as_run_in(link.route());
        untrack(|| moving::add_places_and_deaths(&mut run));
        link.study.places = run.places;
        if link.route().is_about_a_plan() {
            link.study.planning.deaths_by_place = run.planning.deaths_by_place;
        }
    }
    link
}
