//! The map with its choice of what to show, its legend, its table and its downloads.

use std::sync::Arc;

use leptos::prelude::*;

use super::classes::{Classes, NO_FIGURE};
use super::drawing::Placed;
use super::source::Source;
use super::{picture, surface};
use crate::analysis::{Analysis, Comparison};
use crate::data::Place;
use crate::study::{Shading, Study, View};
use crate::ui::chart::{Colour, legend_entry, tools};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, Sheet, choices};
use crate::ui::{host, provenance};

const SWATCH: &str = r#"<rect x="4" y="1" width="18" height="12" rx="2" stroke="var(--border)" stroke-width=".5"/>"#;

pub fn view(
    job: Job<Comparison>,
    placed: Memo<Option<Arc<Placed>>>,
    places: Memo<Arc<Vec<Place>>>,
    source: Source,
) -> AnyView {
    let shading = Memo::new(|_| app().study.read().map);
    let classes = Memo::new(move |_| job.with(|comparison, _| Classes::of(comparison, shading.get())));
    let read = move |part: fn(&Classes) -> &String| {
        Memo::new(move |_| classes.read().as_ref().map(part).cloned().unwrap_or_default())
    };
    let (title, subtitle) = (read(|classes| &classes.title), read(|classes| &classes.subtitle));
    let legend = Memo::new(move |_| Some(legend(placed.read().as_ref()?, classes.read().as_ref()?)));
    let credit = Memo::new(move |_| match source.atlas.get().filter(|_| !source.is_own.get()) {
        Some(atlas) => format!("{} {}", t!(format!("source-map-{}.short", atlas.name())), t!("map-no-position")),
        None => t!("map-no-position"),
    });
    let name = move || format!("map-{}", shading.get().name());
    let save = move |ending: &'static str| {
        if ending == "csv" {
            let table = job.with(|comparison, _| Comparison { map: shading.get(), ..comparison.clone() }.table());
            return host::download_csv(&name(), &table.unwrap_or_default());
        }
        if let (Some(placed), Some(classes), Some(legend)) = (placed.get(), classes.get(), legend.get()) {
            let (title, notes) = provenance::of_picture(&classes.title, [&classes.subtitle, &credit.read()]);
            host::export_picture(
                &host::file_name(&name(), ending),
                &picture::of(&placed, &classes, &legend, &title, &notes),
            );
        }
    };
    let open =
        move |place: usize| app().open(View::Project, |study| *study = study.at_place(&places.read_untracked()[place]));
    let entry = |(name, colour)| legend_entry((name, colour, SWATCH.into()));
    let sheet = Signal::derive(move || classes.read().as_ref().map(sheet));
    let is_stale = Signal::derive(move || job.status.is_running());
    let figure = view! {
        <figure class="card" data-chart=name>
            <figcaption>
                <h2>{title}</h2>
                <p class="hint">{subtitle}</p>
            </figcaption>
            {shading_field()}
            {surface::view(placed, classes, Callback::new(open))}
            <ul class="legend">{move || legend.get().into_iter().flatten().map(entry).collect_view()}</ul>
            <p class="hint caption">{credit}</p>
            {tools(title, sheet, Callback::new(move |ending| untrack(|| save(ending))), is_stale)}
        </figure>
    };
    job.status.dimmed(figure.into_any())
}

fn shading_field() -> AnyView {
    let options = Shading::ALL.map(|shading| (shading.name().into(), t!(format!("map-shows.{}", shading.name()))));
    let set = |study: &mut Study, name: String| {
        study.map = Shading::ALL.into_iter().find(|shading| shading.name() == name).unwrap_or_default()
    };
    choices(t!("map-shows"), options.into(), Bound::study(|study| study.map.name().into(), set))
}

fn legend(placed: &Placed, classes: &Classes) -> Vec<(String, Colour)> {
    let blank = placed.has_blank(classes).then(|| (t!("map-no-figure"), NO_FIGURE));
    classes.legend.iter().cloned().chain(blank).collect()
}

fn sheet(classes: &Classes) -> Sheet {
    let rows = classes.shades.iter().map(|shade| vec![shade.place.clone(), shade.figure.clone(), shade.class.clone()]);
    Sheet::new(&["place", "figure", "class"], rows)
}
