//! The editor component, which `web/editor/` provides.

use leptos::html::Div;
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde::Serialize;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::Closure;

use super::remarks::Remark;
use super::source::{self, Source};
use crate::message;
use crate::message::ids;
use crate::models::typed::{self, Position};
use crate::ui::host::{self, Editor};
use crate::ui::state::app;
use crate::ui::widgets::{alert, button, keyed, nothing, paragraph};
use crate::ui::words::say;
use crate::{limits, wire};

/// These two are declared for JavaScript in `web/editor.d.ts`.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Settings {
    label: String,
    keywords: &'static [&'static str],
    functions: Vec<&'static str>,
    most_bytes: usize,
}

#[derive(Serialize)]
struct Mark {
    line: usize,
    column: usize,
    length: usize,
    severity: &'static str,
    message: String,
}

/// It also gives a way to put the cursor somewhere.
pub fn view(source: Source, remarks: Memo<Vec<Remark>>) -> (AnyView, Callback<Position>) {
    let (node, editor) = (NodeRef::<Div>::new(), RwSignal::new_local(None::<Editor>));
    let failure = RwSignal::new(None::<String>);
    let open = move || {
        let Some(element) = node.get_untracked() else { return };
        failure.set(None);
        spawn_local(async move {
            match host::open_editor(&element, &settings(), Closure::<dyn Fn(_)>::new(changed).into_js_value()).await {
                Ok(opened) => editor.try_set(Some(opened.unchecked_into())).flatten().iter().for_each(Editor::close),
                Err(error) => _ = failure.try_set(Some(host::cause(&error))),
            }
        });
    };
    // It opens once it has a text, so that nothing typed before then is written over.
    let is_ready = Memo::new(move |was: Option<&bool>| {
        was == Some(&true) || (node.get().is_some() && source.text.read().is_some())
    });
    Effect::new(move || {
        if is_ready.get() {
            open();
        }
    });
    Effect::new(move || {
        if let (Some(editor), Some(text)) = (editor.get(), source.text.get()) {
            editor.show(&text, &wire::encode(&remarks.read().iter().filter_map(mark).collect::<Vec<_>>()));
        }
    });
    on_cleanup(move || editor.try_get_untracked().flatten().iter().for_each(Editor::close));

    let unavailable = move |cause: Option<String>| match cause {
        Some(cause) => alert(
            "callout problem",
            vec![paragraph("", t!(ids::EDIT_UNAVAILABLE, cause = cause)), button(t!(ids::JOB_AGAIN), "", open)],
        ),
        None => nothing(),
    };
    let is_loading = move || (editor.read().is_none() && failure.read().is_none() && is_ready.get()).then_some("true");
    let view = view! {
        <div class="editor" node_ref=node aria-busy=is_loading></div>
        {keyed(move || failure.get(), unavailable)}
    };
    let go_to = move |Position { line, column, .. }| {
        editor.get_untracked().iter().for_each(|editor| editor.go_to(line, column))
    };
    (view.into_any(), Callback::new(go_to))
}

fn settings() -> String {
    let (keywords, functions) = (&typed::KEYWORDS, typed::function_names().collect());
    wire::encode(&Settings { label: t!(ids::EDIT_TEXT), keywords, functions, most_bytes: limits::MODEL_TEXT_BYTES })
}

fn changed(text: Option<String>) {
    match text {
        Some(text) => source::take(text),
        None => app().report(Err(message!(ids::EDIT_REFUSED, limit = limits::MODEL_TEXT_BYTES))),
    }
}

fn mark(Remark { message, is_mistake }: &Remark) -> Option<Mark> {
    let (Position { line, column, length }, cause) = Position::of(message)?;
    Some(Mark { line, column, length, severity: if *is_mistake { "error" } else { "warning" }, message: say(cause) })
}
