//! What stands under every chart and map: its table, and its downloads.

use leptos::prelude::*;

use super::slide;
use crate::message::ids;
use crate::ui::outgoing::Picture;
use crate::ui::state::app;
use crate::ui::widgets::Sheet;

/// `sheet` is read only while the table is open. A stale result cannot be saved, and one that lacks only its bands
/// is saved when they have come.
pub fn tools(
    title: Memo<String>,
    sheet: Signal<Option<Sheet>>,
    (save_csv, picture): (Callback<()>, Picture),
    is_stale: Signal<bool>,
) -> AnyView {
    app().outgoing.offer_picture(picture);
    let (shows_table, wanted) = (RwSignal::new(false), RwSignal::new(None));
    let save = move |ending: &'static str| {
        if ending == "csv" {
            save_csv.run(());
        } else if let Some(slide) = picture.slide.run(()) {
            slide::download(slide, ending);
        }
    };
    Effect::new(move || {
        if let Some(ending) = wanted.get().filter(|_| !picture.is_pending.get()) {
            wanted.set(None);
            untrack(|| save(ending));
        }
    });
    let download = move |(ending, label): (&'static str, String)| {
        let format = label.clone();
        view! {
            <button
                type="button"
                class="quiet"
                class:waiting=move || wanted.get() == Some(ending)
                aria-label=move || t!(ids::FIGURE_DOWNLOAD, format = format.as_str(), title = title.get())
                disabled=is_stale
                on:click=move |_| wanted.set(Some(ending))
            >
                {label}
            </button>
        }
    };
    view! {
        <div class="tools">
            <button
                type="button"
                class="quiet"
                aria-expanded=move || shows_table.get().to_string()
                on:click=move |_| shows_table.update(|shown| *shown = !*shown)
            >
                {t!(ids::FIGURE_TABLE)}
            </button>
            <span>{t!(ids::FIGURE_SAVE)}</span>
            {[("png", t!(ids::FIGURE_SLIDE)), ("svg", "SVG".into()), ("csv", "CSV".into())].map(download)}
        </div>
        {move || shows_table.get().then(|| sheet.get().map(|sheet| sheet.view(title.get())))}
    }
    .into_any()
}
