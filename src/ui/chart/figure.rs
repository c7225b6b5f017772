//! A chart on the page, with its legend, its table and its downloads.

use leptos::html::Div;
use leptos::prelude::*;
use plotly::common::MarkerSymbol as Symbol;
use wasm_bindgen::prelude::Closure;

use super::marks::{Chart, Colour, Dash, Mark, Shape};
use super::tools::tools;
use crate::table::Table;
use crate::ui::{host, provenance};

/// This is what the legend shows of a mark: its name, its colour, and SVG for its shape.
type Key = (String, Colour, String);

/// Shows a chart that waits for no worker.
pub fn still_figure(csv: Signal<Table>, chart: Signal<Option<Chart>>) -> AnyView {
    figure(csv, chart, Signal::stored(false))
}

/// `csv` is read only when it is saved. A stale chart cannot be saved.
pub fn figure(csv: Signal<Table>, chart: Signal<Option<Chart>>, is_stale: Signal<bool>) -> AnyView {
    let chart = Memo::new_with_compare(move |_| chart.get(), |_, _| true);
    let title = text(chart, |chart| chart.title.clone());
    let subtitle = text(chart, |chart| chart.subtitle.clone());
    let caption = text(chart, |chart| chart.caption.clone());
    let save = move |ending: &'static str| match (chart.read_untracked().as_ref(), ending) {
        (Some(chart), "csv") => host::download_csv(&chart.name, &csv.get_untracked()),
        (Some(chart), _) => save_picture(chart, ending),
        (None, _) => {}
    };
    let sheet = Signal::derive(move || chart.read().as_ref().map(Chart::to_sheet));
    view! {
        <figure class="card" hidden=move || chart.read().is_none() data-chart=text(chart, |chart| chart.name.clone())>
            <figcaption>
                <h2>{title}</h2>
                <p class="hint">{subtitle}</p>
            </figcaption>
            {plot_with_legend(chart)}
            <p class="hint caption">{caption}</p>
            {tools(title, sheet, Callback::new(save), is_stale)}
        </figure>
    }
    .into_any()
}

/// Shows a chart alone, with nothing to save.
pub fn plot_with_legend(chart: Memo<Option<Chart>>) -> AnyView {
    let keys = Memo::new(move |_| chart.read().iter().flat_map(Chart::legend).map(key).collect::<Vec<_>>());
    view! {
        {plot(chart, text(chart, |chart| chart.title.clone()), text(chart, |chart| format!("{}px", chart.height)))}
        <ul class="legend">{move || keys.get().into_iter().map(legend_entry).collect_view()}</ul>
    }
    .into_any()
}

/// Follows one text of a chart, which is empty while there is none.
fn text(chart: Memo<Option<Chart>>, part: fn(&Chart) -> String) -> Memo<String> {
    Memo::new(move |_| chart.read().as_ref().map(part).unwrap_or_default())
}

fn plot(chart: Memo<Option<Chart>>, title: Memo<String>, height: Memo<String>) -> impl IntoView {
    let (node, element) = (NodeRef::<Div>::new(), StoredValue::new_local(None::<web_sys::HtmlDivElement>));
    let json = Closure::<dyn Fn() -> Option<String>>::new(move || {
        chart.try_with_untracked(|chart| chart.as_ref().map(Chart::on_screen)).flatten()
    })
    .into_js_value();
    Effect::new(move || {
        if let Some(div) = node.get().filter(|_| chart.read().is_some()) {
            host::draw(&div, &json);
            element.set_value(Some(div));
        }
    });
    on_cleanup(move || {
        if let Some(div) = element.try_get_value().flatten() {
            host::forget(&div);
        }
    });
    view! {
        <div
            class="plot"
            node_ref=node
            role="img"
            aria-label=move || t!("figure-label", title = title.get())
            style:height=move || height.get()
        ></div>
    }
}

fn save_picture(chart: &Chart, ending: &str) {
    let (title, notes) = provenance::of_picture(&chart.title, [&chart.subtitle, &chart.caption]);
    host::export_chart(&host::file_name(&chart.name, ending), &chart.for_export(&title, &notes));
}

fn key(mark: &Mark) -> Key {
    let shape = match &mark.shape {
        Shape::Line(dash, width) => {
            let band = if mark.intervals.is_empty() {
                ""
            } else {
                r#"<rect width="26" height="14" opacity=".15" stroke="none"/>"#
            };
            format!(r#"{band}<path d="M0 7h26" stroke-width="{width}" stroke-dasharray="{}"/>"#, dash.pattern())
        }
        Shape::Dots(Symbol::Circle) => r#"<circle cx="13" cy="7" r="4.5"/>"#.into(),
        Shape::Dots(Symbol::CircleOpen) => r#"<circle cx="13" cy="7" r="4.5" fill="none"/>"#.into(),
        Shape::Dots(Symbol::Square) => r#"<path d="M9 3h8v8H9z"/>"#.into(),
        Shape::Dots(Symbol::TriangleUp) => r#"<path d="m13 2 5 9H8z"/>"#.into(),
        Shape::Dots(_) => r#"<path d="m13 1.5 5.5 5.5-5.5 5.5L7.5 7z"/>"#.into(),
        _ => format!(r#"<rect x="4" y="1" width="18" height="12" rx="2" stroke="none" opacity="{}"/>"#, mark.opacity),
    };
    (mark.name.clone(), mark.colour, shape)
}

pub fn legend_entry((name, colour, shape): Key) -> impl IntoView {
    view! {
        <li>
            <svg viewBox="0 0 26 14" aria-hidden="true" style:color=colour inner_html=shape></svg>
            {name}
        </li>
    }
}

impl Dash {
    /// Gives it as SVG's `stroke-dasharray`.
    fn pattern(self) -> &'static str {
        ["none", "8 5", "2.5 3", "8 3 2.5 3"][self as usize]
    }
}
