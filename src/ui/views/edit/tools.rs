//! The buttons around the editor: other texts to start from, files, and where to go next.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::source::Source;
use crate::message::ids;
use crate::study::{Study, View, file};
use crate::ui::host;
use crate::ui::starters::{start_from, starter_buttons};
use crate::ui::state::app;
use crate::ui::widgets::{button, file_picker, group, keyed, link, nothing, paragraph, read_small_file};
use crate::{limits, message};

pub fn starts(source: Source) -> AnyView {
    let save = move || {
        host::download_text(&host::file_name("typed", "model"), &source.text.get_untracked().unwrap_or_default())
    };
    let files = [button(t!(ids::EDIT_SAVE), "", save), file_picker(t!(ids::EDIT_OPEN), UnsyncCallback::new(open_file))];
    group(
        "stack tight",
        [paragraph("hint", t!(ids::EDIT_START)), group("row tight", starter_buttons()), group("row tight", files)],
    )
}

fn open_file(mut files: Vec<web_sys::File>) {
    let picked = files.swap_remove(0);
    spawn_local(async move {
        let text =
            read_small_file(picked, "model file", 2 * limits::MODEL_TEXT_BYTES).await.map(|bytes| file::decode(&bytes));
        app().report(text.and_then(|text| match text.len() {
            size if size > limits::MODEL_TEXT_BYTES => {
                Err(message!(ids::TEXT_TOO_LONG, size = size, limit = limits::MODEL_TEXT_BYTES))
            }
            _ if text.contains('\0') => Err(message!(ids::EDIT_NOT_TEXT)),
            _ => {
                start_from(&text);
                Ok(())
            }
        }));
    });
}

/// Offers a way out where the rest of the study is at odds with the text.
pub fn conflicts() -> AnyView {
    let fitted = || {
        let study = app().study.read();
        let is_fitted = |name: &&String| !study.series.is_empty() && !study.held.contains_key(*name);
        study.fit.iter().filter(is_fitted).cloned().collect::<Vec<_>>()
    };
    let fit = keyed(fitted, |names| {
        if names.is_empty() {
            return nothing();
        }
        let stop =
            button(t!(ids::EDIT_FITTED_STOP), "", || app().remove(&t!(ids::SETTING_FIT), |study| study.fit.clear()));
        group("callout", [paragraph("", t!(ids::EDIT_FITTED, names = names.join(", "))), stop])
    });
    let overridden = || {
        let study = app().study.read();
        study.held.keys().chain(study.future.keys()).filter(|_| study.is_typed()).cloned().collect::<Vec<_>>()
    };
    let sliders = keyed(overridden, |names| {
        if names.is_empty() {
            return nothing();
        }
        let reset = || app().remove(&t!(ids::SETTING_HELD), |study| (study.held, study.future) = Default::default());
        group(
            "callout",
            [
                paragraph("", t!(ids::EDIT_OVERRIDDEN, names = names.join(", "))),
                button(t!(ids::EDIT_USE_THE_TEXT), "", reset),
            ],
        )
    });
    let cleared =
        |study: &Study| study.draft.as_ref().and_then(|text| study.without_what_is_lost_in(text).retyped(text).ok());
    let lost = keyed(
        move || cleared(&app().study.read()).is_some(),
        move |can_clear| {
            let clear = move || app().apply(|study| *study = cleared(study).unwrap_or_else(|| study.clone()));
            if can_clear { group("row", [button(t!(ids::EDIT_DROP), "", clear)]) } else { nothing() }
        },
    );
    (fit, sliders, lost).into_any()
}

pub fn next_steps() -> AnyView {
    let links = [View::Project, View::Sobol, View::Equilibrium, View::Threshold, View::Fit];
    let links = links.map(|view| link(t!(format!("view-{}", view.name())), "button small", view, |_| {}));
    group("stack tight", [paragraph("hint", t!(ids::EDIT_NEXT)), group("row tight", links)])
}
