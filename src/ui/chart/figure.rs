//! A chart on the page, with its legend, its table and its downloads.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::Closure;

use super::legend::legend_entry;
use super::marks::Chart;
use super::slide::{Body, Described, slide};
use super::tools::tools;
use crate::message::ids;
use crate::table::Table;
use crate::ui::host;
use crate::ui::lead::Lead;
use crate::ui::outgoing::Picture;
use crate::ui::state::app;
use crate::ui::words::in_sequence;

/// A longer caption would take the chart's room on a slide.
const SLIDE_CAPTION_LETTERS: usize = 70;

/// This says how far a chart has caught up with the study.
#[derive(Clone, Copy, Default)]
pub struct Freshness {
    pub is_stale: Signal<bool>,
    pub awaits_bands: Signal<bool>,
}

/// Shows a chart that waits for no worker.
pub fn still_figure(csv: Signal<Table>, chart: Signal<Option<Chart>>) -> AnyView {
    figure(csv, chart, Freshness::default())
}

/// `csv` is read only when it is saved.
pub fn figure(csv: Signal<Table>, chart: Signal<Option<Chart>>, freshness: Freshness) -> AnyView {
    let Freshness { is_stale, awaits_bands } = freshness;
    let chart = Memo::new_with_compare(move |_| chart.get().map(Chart::with_no_line_hidden), |_, _| true);
    let title = text(chart, |chart| chart.title.clone());
    let subtitle = text(chart, |chart| chart.subtitle.clone());
    let caption = text(chart, |chart| chart.caption.clone());
    let caveat = text(chart, |chart| {
        let lead = app().outgoing.lead().unwrap_or_default();
        let caveats = chart.own_lead.iter().flat_map(|own| &own.caveats);
        in_sequence(caveats.map(|caveat| Some(caveat.clone()).filter(|text| !lead.says(text))))
    });
    let name = text(chart, |chart| chart.name.clone());
    let caption = move || if awaits_bands.get() { t!(ids::PROJECT_BANDS_COMING) } else { caption.get() };
    let save_csv = Callback::new(move |()| host::download_csv(&name.get_untracked(), &csv.get_untracked()));
    let picture = Picture {
        slide: Callback::new(move |()| chart.read_untracked().as_ref().map(as_slide)),
        is_pending: Signal::derive(move || is_stale.get() || awaits_bands.get()),
        comes_first: false,
        shows_the_answer: Signal::derive(move || chart.read().as_ref().is_some_and(|chart| chart.shows_the_answer)),
        shows_a_change: Signal::derive(move || chart.read().as_ref().is_some_and(|chart| chart.shows_a_change)),
    };
    let sheet = Signal::derive(move || chart.read().as_ref().map(Chart::to_sheet));
    view! {
        <figure class="card" hidden=move || chart.read().is_none() data-chart=name>
            <figcaption>
                <h2>{title}</h2>
                <p class="hint">{subtitle}</p>
            </figcaption>
            {plot_with_legend(chart)}
            <p class="hint caption">{caption}</p>
            <p class="chart-caveat" hidden=move || caveat.read().is_empty()>{caveat}</p>
            {tools(title, sheet, (save_csv, picture), is_stale)}
        </figure>
    }
    .into_any()
}

/// Shows a chart alone, with nothing to save.
pub fn plot_with_legend(chart: Memo<Option<Chart>>) -> AnyView {
    let keys = Memo::new(move |_| chart.read().iter().flat_map(Chart::legend).collect::<Vec<_>>());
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
        chart.try_with_untracked(|chart| chart.as_ref().map(Chart::to_json)).flatten()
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
            aria-label=move || t!(ids::FIGURE_LABEL, title = title.get())
            style:height=move || height.get()
        ></div>
    }
}

fn as_slide(chart: &Chart) -> (String, String) {
    let Chart { name, title, subtitle, caption, shows_the_answer, .. } = chart;
    let fits = |caption: &&str| chart.keeps_caption || caption.chars().count() <= SLIDE_CAPTION_LETTERS;
    let caption = Some(caption.as_str()).filter(fits);
    let notes = [subtitle, caption.unwrap_or_default()];
    let lead = match (app().outgoing.lead(), &chart.own_lead) {
        (Some(views), _) if *shows_the_answer => views,
        (_, Some(own)) => own.clone(),
        (views, None) => Lead { caveats: views.unwrap_or_default().caveats, ..Lead::default() },
    };
    let described = Described { name, title, notes, credit: None, lead };
    let chart = chart.for_slide();
    slide(described, chart.legend(), Body::Chart { figure: chart.to_json(), least_height: chart.least_height() })
}
