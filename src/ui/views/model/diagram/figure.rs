//! A diagram on the page, with its legend, its table and its downloads.

use leptos::prelude::*;

use super::drawing::INFLUENCE;
use crate::message::ids;
use crate::solve::grid::Point;
use crate::table::Table;
use crate::ui::chart::slide::{Body, Described, slide};
use crate::ui::chart::{Key, MUTED, legend_entry, tools};
use crate::ui::host;
use crate::ui::lead::Lead;
use crate::ui::outgoing::Picture;
use crate::ui::widgets::{Sheet, bullets, card, derived, group, live, nothing, paragraph};

#[derive(Clone, PartialEq)]
pub struct Drawn {
    /// This is its size and its markup. There is none if it would be too dense to read.
    pub picture: Option<(Point, String)>,
    /// It may then be wider than the page.
    pub is_layered: bool,
    /// These say what the dashed arrows do.
    pub influences: Vec<String>,
    pub sheet: Sheet,
    pub csv: Table,
}

/// `about` says what the arrows' labels are, and `fields` stand under the diagram.
pub fn figure(drawn: Memo<Option<Drawn>>, about: String, is_stale: Signal<bool>, fields: AnyView) -> AnyView {
    let (title, notes) = (Memo::new(|_| t!(ids::MODEL_FLOWS)), about.clone());
    let as_slide = move |()| {
        let drawn = drawn.get()?;
        let (legend, influences, ((width, height), svg)) = (legend(&drawn), drawn.influences.join(" "), drawn.picture?);
        let notes = [notes.as_str(), &influences];
        let described = Described { name: "flows", title: &title.get(), notes, credit: None, lead: Lead::default() };
        let view_box = format!("0 0 {width} {height}");
        // A wide one has more room under the words, where a map stands.
        let body = if width > 1.5 * height { Body::Map { view_box, svg } } else { Body::Diagram { view_box, svg } };
        Some(slide(described, legend, body))
    };
    let save_csv = move |()| host::download_csv("flows", &drawn.get().map(|drawn| drawn.csv).unwrap_or_default());
    let picture = Picture {
        slide: Callback::new(as_slide),
        is_pending: is_stale,
        comes_first: true,
        shows_the_answer: true.into(),
        shows_a_change: false.into(),
    };
    let sheet = derived(move || Some(drawn.get()?.sheet));
    let parts = vec![
        paragraph("hint", about),
        live(move || drawn.get().map_or_else(nothing, content)),
        fields,
        group("", [tools(title, sheet, (Callback::new(save_csv), picture), is_stale)]),
    ];
    card(title.get_untracked(), parts)
}

fn legend(drawn: &Drawn) -> Vec<Key> {
    let key = |id: &str, colour, dashes| {
        (t!(id), colour, format!(r#"<path d="M0 7h26" stroke-width="1.3" stroke-dasharray="{dashes}"/>"#))
    };
    let keys = [key(ids::MODEL_INFLUENCE_FLOW, MUTED, "none"), key(ids::MODEL_INFLUENCE_KEY, INFLUENCE, "4 3")];
    keys.into_iter().filter(|_| !drawn.influences.is_empty()).collect()
}

fn content(drawn: Drawn) -> AnyView {
    let keys = legend(&drawn).into_iter().map(legend_entry).collect_view();
    let Some(((width, height), markup)) = drawn.picture else { return paragraph("hint", t!(ids::DIAGRAM_TOO_DENSE)) };
    let (label, view_box) = (t!(ids::MODEL_FLOWS), format!("0 0 {width} {height}"));
    let mut drawing =
        view! { <svg class="diagram" viewBox=view_box role="img" aria-label=label.clone() inner_html=markup></svg> }
            .into_any();
    if drawn.is_layered {
        drawing = view! {
            <div class="diagram-frame" role="group" tabindex="0" aria-label=label>
                <div style:min-width=format!("{}px", 0.8 * width) style:max-width=format!("{}px", 1.15 * width)>{drawing}</div>
            </div>
        }
        .into_any();
    }
    group("stack tight", [drawing, view! { <ul class="legend">{keys}</ul> }.into_any(), bullets(drawn.influences)])
}
