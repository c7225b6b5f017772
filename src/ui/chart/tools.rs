//! What stands under every chart and map: its table, and its downloads.

use leptos::prelude::*;

use crate::ui::widgets::Sheet;

/// `save` takes a file's ending. `sheet` is read only while the table is open.
pub fn tools(
    title: Memo<String>,
    sheet: Signal<Option<Sheet>>,
    save: Callback<&'static str>,
    is_stale: Signal<bool>,
) -> AnyView {
    let shows_table = RwSignal::new(false);
    let download = move |ending: &'static str| {
        let label = move || t!("figure-download", format = ending.to_uppercase(), title = title.get());
        view! {
            <button type="button" class="quiet" aria-label=label disabled=is_stale on:click=move |_| save.run(ending)>
                {ending.to_uppercase()}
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
                {t!("figure-table")}
            </button>
            <span>{t!("figure-save")}</span>
            {["csv", "png", "svg"].map(download)}
        </div>
        {move || shows_table.get().then(|| sheet.get().map(|sheet| sheet.view(title.get())))}
    }
    .into_any()
}
