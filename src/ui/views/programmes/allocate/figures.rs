//! One grid for the children under five, and the deaths, of every place in a set.

use leptos::prelude::*;

use crate::analysis::programmes::Recipient;
use crate::message;
use crate::message::{Result, excerpt, ids};
use crate::study::{Aim, Route, Study};
use crate::ui::moving::add_places_and_deaths;
use crate::ui::state::app;
use crate::ui::widgets::{
    Bound, Notation, button, derived, focus, fold, group, keyed, live, nothing, numeric_field, paragraph, pasted_text,
    when,
};
use crate::ui::{place_sets, store};

#[derive(Clone, PartialEq)]
struct Row {
    place: String,
    /// These are the children, and then the deaths.
    figures: [Option<f64>; 2],
}

const CHILDREN: usize = 0;
const DEATHS: usize = 1;
const LABELS: [&str; 2] = [ids::FIELD_POPULATION, ids::LIVES_FIELD];

#[derive(Clone, Copy)]
pub struct Figures {
    rows: Memo<Vec<Row>>,
    /// The figure that some place lacks, and that the answer cannot do without.
    pub lacking: Memo<Option<usize>>,
    /// The figure that is being asked for. The question stays until it is closed, to allow a correction.
    asked: RwSignal<Option<usize>>,
}

impl Figures {
    pub fn start() -> Self {
        // The rest of a plan has no bearing on these, and changes far more often.
        let set = Memo::new(|_| {
            let whole = app().study.read().as_run_in(Route::Allocate);
            let mut set = whole.without_a_plan();
            (set.planning.children_by_place, set.planning.deaths_by_place) =
                (whole.planning.children_by_place, whole.planning.deaths_by_place);
            set.planning.deaths = whole.planning.deaths;
            set
        });
        let rows = Memo::new(move |_| {
            let mut set = set.get();
            add_places_and_deaths(&mut set);
            let row = |own: Recipient| Row { figures: [own.children(), own.study.deaths()], place: own.study.place };
            Recipient::of_set(&set)
                .map(|recipients| recipients.all.into_iter().map(row).collect::<Vec<_>>())
                .unwrap_or_default()
        });
        let lacking = Memo::new(move |_| {
            let needed =
                if set.read().options().aim() == Some(Aim::Lives) { &[CHILDREN, DEATHS][..] } else { &[CHILDREN] };
            needed.iter().copied().find(|&figure| rows.read().iter().any(|row| row.figures[figure].is_none()))
        });
        let asked = RwSignal::new(lacking.get_untracked());
        let names = Memo::new(move |_| rows.read().iter().map(|row| row.place.clone()).collect::<Vec<_>>());
        Effect::watch(move || names.track(), move |_, _, _| asked.set(lacking.get_untracked()), false);
        Effect::new(move || {
            lacking
                .get()
                .into_iter()
                .for_each(|figure| asked.maybe_update(|asked| asked.replace(figure) != Some(figure)))
        });
        Self { rows, lacking, asked }
    }

    pub fn question(self) -> AnyView {
        let question = move |figure: usize| {
            let text = live(move || {
                let left = self.rows.read().iter().filter(|row| row.figures[figure].is_none()).count();
                let id = [ids::ALLOCATE_ASK_CHILDREN, ids::ALLOCATE_ASK_DEATHS][figure];
                paragraph("", if left == 0 { t!(ids::ALLOCATE_ASK_DONE) } else { t!(id, count = left) })
            });
            let close = move || {
                self.asked.set(None);
                focus("h1");
            };
            let close = when(
                move || self.lacking.get().is_none(),
                move || group("row", [button(t!(ids::ALLOCATE_ASK_CLOSE), "primary", close)]),
            );
            let heading = view! { <h2>{t!(LABELS[figure])}</h2> }.into_any();
            group("card stack tight asking", [heading, text, self.grid(figure, true), close])
        };
        let set = move || (self.asked.get(), self.rows.read().first().map(|row| row.place.clone()));
        keyed(set, move |(asked, _)| asked.map_or_else(nothing, question))
    }

    /// Offers to count lives, while some place's deaths are unknown.
    pub fn offer_of_lives(self) -> AnyView {
        let is_lacking =
            move || self.asked.get().is_none() && self.rows.read().iter().any(|row| row.figures[DEATHS].is_none());
        let ask = move || {
            self.asked.set(Some(DEATHS));
            request_animation_frame(|| focus(".asking input"));
        };
        when(is_lacking, move || {
            group("callout", [paragraph("", t!(ids::ALLOCATE_ASK_LIVES)), button(t!(ids::ALLOCATE_ASK_GIVE), "", ask)])
        })
    }

    pub fn folded(self) -> AnyView {
        let folded = move |figure: usize| {
            let body = move || {
                let names = move || self.rows.read().iter().map(|row| row.place.clone()).collect::<Vec<_>>();
                keyed(names, move |_| self.grid(figure, false))
            };
            when(
                move || self.asked.get() != Some(figure),
                move || fold(t!([ids::ALLOCATE_FIGURES, ids::ALLOCATE_FIGURES_DEATHS][figure]), body),
            )
        };
        [CHILDREN, DEATHS].map(folded).into_any()
    }

    fn grid(self, figure: usize, is_only_for_the_missing: bool) -> AnyView {
        let rows = self
            .rows
            .get_untracked()
            .into_iter()
            .filter(|row| !is_only_for_the_missing || row.figures[figure].is_none());
        let places = StoredValue::new(rows.map(|row| row.place).collect::<Vec<_>>());
        let notation = if figure == CHILDREN {
            Notation { write: Notation::AMOUNT.write, ..Notation::COUNT }
        } else {
            Notation::MEASURE
        };
        let row = move |(at, place): (usize, String)| {
            let (shown, name) = (place.clone(), place.clone());
            let get = derived(move || self.rows.read().iter().find(|row| row.place == shown)?.figures[figure]);
            let bound = Bound::new(move || get.get(), move |value| set(figure, vec![(name.clone(), value)]));
            // A column from a spreadsheet fills the rows from here down.
            let paste = move |event: leptos::ev::ClipboardEvent| {
                let Some(text) = pasted_text(&event).filter(|text| text.trim().contains('\n')) else { return };
                event.prevent_default();
                app()
                    .report(column(&text, &places.read_value()[at..], notation).and_then(|values| set(figure, values)));
            };
            view! { <div class="figure-row" on:paste=paste>{numeric_field(place, "number", Signal::stored(None), bound, notation)}</div> }.into_any()
        };
        let rows = group("figure-rows wide", places.get_value().into_iter().enumerate().map(row));
        // Few places know their own deaths, and one figure must often do for all.
        let for_all = (figure == DEATHS).then(|| {
            let fill = move |value| set(figure, places.get_value().into_iter().map(|place| (place, value)).collect());
            let bound = Bound::new(|| None, fill);
            group(
                "row",
                [numeric_field(t!(ids::ALLOCATE_FIGURES_ALL), "number long", Signal::stored(None), bound, notation)],
            )
        });
        let hint = paragraph("hint", t!([ids::ALLOCATE_FIGURES_PASTE, ids::LIVES_HOW][figure]));
        group("stack tight", [hint].into_iter().chain(for_all).chain([rows]))
    }
}

/// Reads a pasted column into the places, in their order. A line that starts with a name goes to that place.
fn column(text: &str, places: &[String], notation: Notation) -> Result<Vec<(String, Option<f64>)>> {
    let lines: Vec<_> = text.trim_end().lines().collect();
    let cell = |(at, line): (usize, &&str)| {
        let (place, number) = match line.split_once('\t') {
            Some((name, number)) => (places.iter().find(|place| place.eq_ignore_ascii_case(name.trim())), number),
            None => (places.get(at), *line),
        };
        let place = place.ok_or_else(|| message!(ids::ALLOCATE_FIGURES_NO_ROW, line = excerpt(line)))?;
        Ok(if number.trim().is_empty() { None } else { Some((place.clone(), Some((notation.read)(number)?.value))) })
    };
    lines.iter().enumerate().map(cell).filter_map(Result::transpose).collect()
}

/// The children of a set of the user's own are stored with it. Any other figure is kept in the link.
fn set(figure: usize, values: Vec<(String, Option<f64>)>) -> Result<()> {
    let in_the_link = |study: &mut Study, is_kept: bool| {
        let own = if figure == CHILDREN {
            &mut study.planning.children_by_place
        } else {
            &mut study.planning.deaths_by_place
        };
        for (place, value) in &values {
            own.remove(place);
            own.extend(value.filter(|_| is_kept).map(|value| (place.clone(), value)));
        }
    };
    let (sets, mut study) = (app().sets.get_untracked(), app().study.get_untracked());
    let Some(set) = store::compared(&sets, &study).filter(|set| figure == CHILDREN && set.is_the_users()) else {
        return app().edit(|study| in_the_link(study, true));
    };
    in_the_link(&mut study, true);
    study.check()?;
    place_sets::change_places(&set.name, |places| {
        for (name, children) in &values {
            places.iter_mut().filter(|place| place.name == *name).for_each(|place| place.population = *children);
        }
    })?;
    app().edit(|study| in_the_link(study, false))?;
    app().refresh_address();
    Ok(())
}
