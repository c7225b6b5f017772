//! The map with its choice of what to show, its legend, its table and its downloads.

use std::sync::Arc;

use leptos::prelude::*;

use super::classes::{Classes, NO_FIGURE};
use super::drawing::Placed;
use super::source::Source;
use super::surface;
use crate::analysis::{Analysis, Comparison, DetailedComparison};
use crate::data::Place;
use crate::message::ids;
use crate::study::{Shading, Study};
use crate::ui::chart::slide::{Body, Described, slide};
use crate::ui::chart::{Key, legend_entry, tools};
use crate::ui::host;
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::moving::open_compared;
use crate::ui::outgoing::Picture;
use crate::ui::state::app;
use crate::ui::views::compare::answer::caveats;
use crate::ui::widgets::{Bound, Sheet, choices};
use crate::ui::words::in_sequence;

/// A border on a slide is this part of the map's width.
const SLIDE_BORDER: f64 = 0.0007;
const SWATCH: &str = r#"<rect x="4" y="1" width="18" height="12" rx="2" stroke="var(--border)" stroke-width=".5"/>"#;

pub fn view(
    job: Job<DetailedComparison>,
    placed: Memo<Option<Arc<Placed>>>,
    places: Memo<Arc<Vec<Place>>>,
    source: Source,
) -> AnyView {
    let shading = Memo::new(|_| app().study.read().map);
    let classes = Memo::new(move |_| job.with(|of, _| Classes::of(&of.comparison, shading.get())));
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
    let name = move || format!("map-{}", shading.get().name());
    let save_csv = move |()| {
        let table = job.with(|of, _| Comparison { map: shading.get(), ..of.comparison.clone() }.table());
        host::download_csv(&name(), &table.unwrap_or_default());
    };
    let as_slide = move |()| {
        let (placed, classes) = (placed.get()?, classes.get()?);
        let (name, title) = (&name(), &classes.title);
        let no_position = t!(ids::MAP_NO_POSITION);
        let notes = [classes.subtitle.as_str(), &no_position];
        let caveats = job.with(|of, _| caveats(&of.comparison)).filter(|_| shading.get() != Shading::Latest);
        let lead = Lead::default().with_caveats(caveats.into_iter().flatten().chain(unconfirmed()));
        let described = Described { name, title, notes, credit: outlines_credit(), lead };
        Some(slide(described, legend.get()?, slide_body(&placed, &classes)))
    };
    let open = move |place: usize| open_compared(&places.get_untracked()[place]);
    let sheet = Signal::derive(move || classes.read().as_ref().map(sheet));
    let is_stale = Signal::derive(move || job.status.is_running());
    let picture = Picture { slide: Callback::new(as_slide), is_pending: is_stale, comes_first: true };
    let figure = view! {
        <figure class="card" data-chart=name>
            <figcaption>
                <h2>{title}</h2>
                <p class="hint">{subtitle}</p>
            </figcaption>
            {shading_field()}
            {surface::view(placed, classes, Callback::new(open))}
            <ul class="legend">{move || legend.get().into_iter().flatten().map(legend_entry).collect_view()}</ul>
            <p class="hint caption">{credit}</p>
            <p class="chart-caveat" hidden=move || unconfirmed().is_none()>{unconfirmed}</p>
            {tools(title, sheet, (Callback::new(save_csv), picture), is_stale)}
        </figure>
    };
    job.status.dimmed(figure.into_any())
}

fn shading_field() -> AnyView {
    let options = Shading::ALL.map(|shading| (shading.name().into(), t!(format!("map-shows.{}", shading.name()))));
    let set = |study: &mut Study, name: String| {
        study.map = Shading::ALL.into_iter().find(|shading| shading.name() == name).unwrap_or_default()
    };
    choices(t!(ids::MAP_SHOWS), options.into(), Bound::study(|study| study.map.name().into(), set))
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
