//! A set's map: what it shows, and its places on their outlines.

use std::sync::Arc;

use leptos::prelude::*;

use super::classes::Classes;
use super::drawing::Placed;
use super::source::Source;
use crate::data::Place;
use crate::data::outlines::Atlas;
use crate::study::Study;
use crate::table::Table;
use crate::ui::job::{Job, Status};
use crate::ui::lead::Lead;
use crate::ui::widgets::derived;

/// What a view shows on its map.
#[derive(Clone, Copy)]
pub struct Theme {
    pub classes: Memo<Option<Classes>>,
    /// The map's files are named after this.
    pub name: Signal<String>,
    pub csv: Signal<Table>,
    /// What the map's slide must say.
    pub lead: Signal<Lead>,
    /// Builds the choice of what to show.
    pub field: fn() -> AnyView,
    /// Whether the map is the view's first picture, which a message carries.
    pub heads_the_view: bool,
}

/// It outlasts its place on the page.
#[derive(Clone, Copy)]
pub struct Map {
    /// Whether there are outlines to draw, or the site's own are on their way.
    pub has_outlines: Memo<bool>,
    pub(super) status: Status,
    pub(super) theme: Theme,
    /// Whether the set is not limited to one province.
    pub(super) is_whole: Signal<bool>,
    pub(super) places: Memo<Arc<Vec<Place>>>,
    pub(super) source: Source,
    pub(super) placed: Memo<Option<Arc<Placed>>>,
}

/// Gives the places of a job's answer.
pub fn places_of<A: Send + Sync>(job: Job<A>) -> Memo<Arc<Vec<Place>>> {
    Memo::new(move |_| Arc::new(job.with(|_, study| study.compared_places().ok()).flatten().unwrap_or_default()))
}

impl Map {
    /// `places` are those of the job's answer, in its order.
    pub fn start<A: Send + Sync>(job: Job<A>, places: Memo<Arc<Vec<Place>>>, theme: Theme) -> Self {
        // Places that came in a link without a name must not share the provinces' map.
        let name = |study: &Study| study.among.clone().or_else(|| (!study.places.is_empty()).then(String::new));
        let set = Memo::new(move |_| job.with(|_, study| name(study)).flatten());
        let source = Source::start(set, Memo::new(move |_| Atlas::for_places(&places.read())));
        let placed = Memo::new_with_compare(
            move |_| Some(Arc::new(Placed::of(source.outlines.get()?, &places.read()))),
            |_, _| true,
        );
        let has_outlines = Memo::new(move |before: Option<&bool>| match &*placed.read() {
            // While there is no answer, the fields beside the map stay where they are, with their errors.
            _ if places.read().is_empty() => before.copied().unwrap_or(true),
            Some(placed) => placed.has_any(),
            None => source.atlas.read().is_some() && source.failure.read().is_none(),
        });
        let is_whole = derived(move || job.with(|_, study| study.options().within().is_empty()) == Some(true));
        Self { has_outlines, status: job.status, theme, is_whole, places, source, placed }
    }
}
