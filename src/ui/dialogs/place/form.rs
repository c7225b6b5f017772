//! Typing in the surveys of a place that has none.

use leptos::prelude::*;

use super::grid::{self, ERROR_ID, Grid};
use super::results::{Unsurveyed, could_mean_another};
use super::rows::{Mistake, Rows};
use crate::data::Place;
use crate::message;
use crate::message::{Result, excerpt, ids};
use crate::study::View;
use crate::ui::chart::{Chart, plot_with_legend};
use crate::ui::moving::{open_place, replace_and_open};
use crate::ui::place_sets;
use crate::ui::state::app;
use crate::ui::store;
use crate::ui::store::homes::Home;
use crate::ui::widgets::{button, group, keyed, live, nothing, when};
use crate::ui::words::say;
use crate::ui::world_bank;

const CHART_HEIGHT: usize = 170;

pub fn view(
    subject: Signal<Unsurveyed>,
    query: RwSignal<String>,
    chosen: RwSignal<Option<Unsurveyed>>,
    rows: Rows,
) -> AnyView {
    Effect::new(move || rows.follow_draft(subject.read().name.clone()));
    let place = Memo::new(move |_| {
        let Unsurveyed { name, known, .. } = subject.get();
        let code = known.map(|entry| entry.code.clone()).unwrap_or_default();
        Place { name: excerpt(&name), code, surveys: rows.surveys().0, ..Place::default() }
    });
    // A row that is half typed is not yet a mistake.
    let has_tried = RwSignal::new(false);
    let mistake = Memo::new(move |_| {
        let (surveys, mistake) = rows.surveys();
        let is_blank = surveys.is_empty().then(|| Mistake((0, 0), message!(ids::TYPED_NOTHING)));
        mistake.or(is_blank).filter(|_| has_tried.get())
    });
    let submit = Callback::new(move |()| {
        has_tried.set(true);
        match mistake.get_untracked() {
            Some(Mistake((row, column), _)) => grid::focus(row, column),
            None => app().report(open(place.get_untracked(), subject.get_untracked().stored)),
        }
    });
    let chart =
        move |_: Option<&_>| Some(Chart { height: CHART_HEIGHT, ..Chart::of_surveys(&place.read(), app().spec()) });
    let chart = Memo::new_with_compare(chart, |_, _| true);
    view! {
        <section class="stack tight" aria-labelledby="typed-name">
            <div role="status">
                <h3 id="typed-name">{move || subject.get().name}</h3>
                <p class="hint">{move || about(&subject.read())}</p>
            </div>
            {live(move || other_name(&subject.read(), &query.read(), chosen))}
            {keyed(move || subject.read().known, |known| known.and_then(world_bank::offer).unwrap_or_else(nothing))}
            {Grid { rows, mistake, submit, has_moved_on: StoredValue::new(false) }.view()}
            <p class="error" id=ERROR_ID aria-live="polite">
                {move || mistake.read().as_ref().map(|mistake| say(&mistake.1))}
            </p>
            {button(t!(ids::TYPED_SUBMIT), "primary", move || submit.run(()))}
            <p class="hint caption">{t!(ids::TYPED_KEPT)}</p>
            {when(move || !place.read().surveys.is_empty(), move || group("typed-chart", [plot_with_legend(chart)]))}
        </section>
    }
    .into_any()
}

fn about(subject: &Unsurveyed) -> String {
    if let Some(home) = &subject.stored {
        return t!(ids::TYPED_HINT_STORED, set = place_sets::label(&home.set));
    }
    match subject.known.map(|entry| entry.province()) {
        Some(Some(province)) => t!(ids::TYPED_HINT_DISTRICT, province = province.name.as_str()),
        Some(None) => t!(ids::TYPED_HINT_COUNTRY),
        None => t!(ids::TYPED_HINT),
    }
}

fn other_name(subject: &Unsurveyed, query: &str, chosen: RwSignal<Option<Unsurveyed>>) -> AnyView {
    if subject.stored.is_none() && subject.known.is_none_or(|entry| !could_mean_another(query, entry)) {
        return nothing();
    }
    let own = Unsurveyed::named(query);
    let id = if subject.stored.is_some() { ids::PLACE_ANOTHER } else { ids::TYPED_OTHER };
    group("row", [button(t!(id, name = query.trim()), "small", move || chosen.set(Some(own.clone())))])
}

fn open(typed: Place, stored: Option<Home>) -> Result<()> {
    let sets = app().sets.get_untracked();
    let old = stored.and_then(|home| Some((home.set_in(&sets)?.place(&home.place)?.clone(), home)));
    if let Some((old, home)) = old {
        replace_and_open(&home, &old.corrected(&typed.surveys), old)?;
    } else {
        let set = store::set_for_typed_places();
        let (place, _) = place_sets::add_place(&set, typed, None)?;
        open_place(View::Project, &place, Some(&set));
    }
    store::drop_typed_rows();
    Ok(())
}
