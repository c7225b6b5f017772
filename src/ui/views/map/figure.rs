//! The map with its choice of what to show, its legend, its table and its downloads.

use leptos::prelude::*;

use super::classes::{Classes, NO_FIGURE};
use super::drawing::Placed;
use super::state::{Map, Theme};
use super::surface;
use crate::message::ids;
use crate::ui::chart::slide::{Body, Described, slide};
use crate::ui::chart::{Key, legend_entry, tools};
use crate::ui::host;
use crate::ui::moving::open_compared;
use crate::ui::outgoing::Picture;
use crate::ui::widgets::Sheet;
use crate::ui::words::in_sequence;

/// A border on a slide is this part of the map's width.
const SLIDE_BORDER: f64 = 0.0007;
const SWATCH: &str = r#"<rect x="4" y="1" width="18" height="12" rx="2" stroke="var(--border)" stroke-width=".5"/>"#;

pub fn view(Map { status, theme, placed, places, source, .. }: Map) -> AnyView {
    let Theme { classes, name, csv, lead, field, heads_the_view } = theme;
    let read = move |part: fn(&Classes) -> &String| {
        Memo::new(move |_| classes.read().as_ref().map(part).cloned().unwrap_or_default())
    };
    let (title, subtitle) = (read(|classes| &classes.title), read(|classes| &classes.subtitle));
    let legend = Memo::new(move |_| Some(legend(placed.read().as_ref()?, classes.read().as_ref()?)));
    let outlines_credit = move || {
        let atlas = source.atlas.get().filter(|_| !source.is_own.get())?;
        Some(t!(format!("source-map-{}.short", atlas.name())))
    };
    let credit = move || in_sequence([outlines_credit(), Some(t!(ids::MAP_NO_POSITION))]);
    let unconfirmed =
        move || placed.read().as_ref().filter(|placed| placed.is_unconfirmed()).map(|_| t!(ids::MAP_UNCONFIRMED));
    let save_csv = move |()| host::download_csv(&name.get_untracked(), &csv.get_untracked());
    let as_slide = move |()| {
        let (placed, classes) = (placed.get()?, classes.get()?);
        let (name, title) = (&name.get(), &classes.title);
        let no_position = t!(ids::MAP_NO_POSITION);
        let notes = [classes.subtitle.as_str(), &no_position];
        let lead = lead.get().with_caveats(unconfirmed());
        let described = Described { name, title, notes, credit: outlines_credit(), lead };
        Some(slide(described, legend.get()?, slide_body(&placed, &classes)))
    };
    let open = move |place: usize| open_compared(&places.get_untracked()[place]);
    let sheet = Signal::derive(move || classes.read().as_ref().map(sheet));
    let is_stale = Signal::derive(move || status.is_running());
    let picture = Picture {
        slide: Callback::new(as_slide),
        is_pending: is_stale,
        comes_first: heads_the_view,
        shows_the_answer: true.into(),
        shows_a_change: false.into(),
    };
    let figure = view! {
        <figure class="card" data-chart=name>
            <figcaption>
                <h2>{title}</h2>
                <p class="hint">{subtitle}</p>
            </figcaption>
            {field()}
            {surface::view(placed, classes, Callback::new(open))}
            <ul class="legend">{move || legend.get().into_iter().flatten().map(legend_entry).collect_view()}</ul>
            <p class="hint caption">{credit}</p>
            <p class="chart-caveat" hidden=move || unconfirmed().is_none()>{unconfirmed}</p>
            {tools(title, sheet, (Callback::new(save_csv), picture), is_stale)}
        </figure>
    };
    status.dimmed(figure.into_any())
}

fn legend(placed: &Placed, classes: &Classes) -> Vec<Key> {
    let blank = placed.has_blank(classes).then(|| (t!(ids::MAP_NO_FIGURE), NO_FIGURE));
    classes.legend.iter().cloned().chain(blank).map(|(name, colour)| (name, colour, SWATCH.into())).collect()
}

fn slide_body(placed: &Placed, classes: &Classes) -> Body {
    let border = format!(r#"stroke="var(--border)" stroke-width="{:.2}""#, SLIDE_BORDER * placed.width());
    let svg =
        format!(r#"<g {border} stroke-linejoin="round" fill-rule="evenodd">{}</g>"#, placed.paths(classes, false));
    Body::Map { view_box: placed.view_box(), svg }
}

fn sheet(classes: &Classes) -> Sheet {
    let rows = classes.shades.iter().map(|shade| vec![shade.place.clone(), shade.figure.clone(), shade.class.clone()]);
    Sheet::new(&["place", "figure", "class"], rows)
}
