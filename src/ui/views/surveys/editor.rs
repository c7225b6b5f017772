//! The surveys as a table that can be changed. The changes live in the link until they are kept.

use leptos::prelude::*;

use crate::data::{Indicator, Survey, bundled};
use crate::message::ids;
use crate::study::Study;
use crate::ui::state::app;
use crate::ui::views::settings::{population_field, window_fields};
use crate::ui::widgets::checkbox;
use crate::ui::widgets::{
    Bound, Icon, Sheet, amount_field, button, card, group, icon, keyed, nothing, number_field, paragraph, text_field,
};
use crate::ui::{place_sets, store};

pub fn view() -> AnyView {
    let rows =
        || app().study.read().all_surveys().iter().map(|survey| (survey.year, remarks(survey))).collect::<Vec<_>>();
    let name = Bound::study(
        |study| study.place.clone(),
        |study, name: String| {
            if !name.trim().is_empty() {
                own_surveys(study);
                study.rename_place(&name);
            }
        },
    );
    let last_year = Signal::derive(|| app().study.read().all_surveys().last().map(|survey| survey.year.into()));
    let new_year = Bound::study(
        |_| None,
        |study, year: Option<f64>| {
            if let Some(year) = year {
                add(study, year as i32);
            }
        },
    );
    let fields = [
        number_field(t!(ids::SURVEYS_ADD), "number", Signal::stored(None), new_year),
        text_field(t!(ids::SURVEYS_NAME), "", name),
        population_field(last_year),
    ];
    let is_own = || app().study.with(|study| (!study.surveys.is_empty(), bundled::find(&study.place).is_some()));
    card(
        t!(ids::SURVEYS_TABLE),
        vec![
            paragraph("hint", t!(ids::SURVEYS_TABLE_ABOUT)),
            window_fields(),
            keyed(rows, table),
            group("row", fields),
            keyed(is_own, keeping),
        ],
    )
}

/// The first change makes a bundled place's surveys the study's own.
fn own_surveys(study: &mut Study) -> &mut Vec<Survey> {
    if study.surveys.is_empty() {
        (study.from, study.surveys) = (study.first_year(), study.all_surveys().to_vec());
    }
    study.preset = None;
    &mut study.surveys
}

fn add(study: &mut Study, year: i32) {
    let surveys = own_surveys(study);
    surveys.insert(surveys.partition_point(|survey| survey.year < year), Survey { year, ..Survey::default() });
}

fn remarks(survey: &Survey) -> String {
    let marks = [
        (survey.modelled, ids::SURVEYS_MODELLED_MARK),
        (survey.new_boundary, ids::SURVEYS_BOUNDARY_MARK),
        (survey.routine, ids::SURVEYS_ROUTINE_MARK),
    ];
    let marks = marks.into_iter().filter(|mark| mark.0).map(|mark| t!(mark.1));
    std::iter::once(survey.name.clone()).filter(|name| !name.is_empty()).chain(marks).collect::<Vec<_>>().join(", ")
}

fn table(rows: Vec<(i32, String)>) -> AnyView {
    let headings = [t!(ids::CLOCK_CALENDARYEARS), t!(ids::SURVEYS_FITTED)]
        .into_iter()
        .chain(Indicator::ALL.map(|indicator| t!(indicator.term().id)))
        .chain([t!(ids::ROLE_MEASURED), t!(ids::REMOVE)]);
    let can_remove = rows.len() > 1;
    let count = rows.len();
    let cells = move |at: usize| {
        let (year, remarks) = rows[at].clone();
        let figure = |indicator: Indicator| {
            let get = move |study: &Study| study.all_surveys().get(at)?.get(indicator);
            let bound = Bound::study(get, move |study, value| *own_surveys(study)[at].slot(indicator) = value);
            number_field(format!("{} {year}", t!(indicator.term().id)), "number bare", Signal::stored(None), bound)
        };
        let measured = Bound::study(
            move |study| study.all_surveys().get(at)?.measured.map(f64::from),
            move |study, children| own_surveys(study)[at].measured = children.map(|children| children.round() as u32),
        );
        let measured =
            amount_field(format!("{} {year}", t!(ids::ROLE_MEASURED)), "number bare", Signal::stored(None), measured);
        let fitted = checkbox(
            t!(ids::SURVEYS_FIT_YEAR, year = year),
            "bare",
            Bound::study(
                move |study| study.fitted_years().contains(&year),
                move |study, is_fitted| include(study, year, is_fitted),
            ),
        );
        let remove = move |_| {
            app().apply(|study| {
                own_surveys(study).remove(at);
            })
        };
        let remove = view! {
            <button
                type="button"
                class="quiet round"
                disabled=!can_remove
                aria-label=t!(ids::SURVEYS_REMOVE, year = year)
                on:click=remove
            >
                {icon(Icon::Close)}
            </button>
        };
        [
            view! {
                {year}
                <small>{remarks}</small>
            }
            .into_any(),
            fitted,
        ]
        .into_iter()
        .chain(Indicator::ALL.map(figure))
        .chain([measured, remove.into_any()])
        .collect()
    };
    group(
        "editor",
        [Sheet::of_parts(t!(ids::SURVEYS_TABLE), headings.map(IntoAny::into_any).collect(), count, Box::new(cells))],
    )
}

/// Taking in a year from outside the window widens the window to that year, and no other.
fn include(study: &mut Study, year: i32, is_fitted: bool) {
    let years: Vec<_> = study.all_surveys().iter().map(|survey| survey.year).collect();
    let fitted: Vec<_> =
        years.iter().copied().filter(|&other| if other == year { is_fitted } else { study.fits(other) }).collect();
    if is_fitted {
        study.from = if study.first_year().is_some_and(|from| year < from) { Some(year) } else { study.from };
        study.to = study.to.map(|to| to.max(year));
    }
    (study.skip, study.preset) = (Vec::new(), None);
    study.skip = years.into_iter().filter(|other| study.fits(*other) && !fitted.contains(other)).collect();
}

fn keeping((is_own, is_bundled): (bool, bool)) -> AnyView {
    let keep = || {
        let place = app().study.read_untracked().own_place();
        let holds_it = |set: &store::PlaceSet| {
            set.name != store::SITE_SET
                && !set.is_from_world_bank()
                && set.places().iter().any(|known| known.name == place.name)
        };
        let homes: Vec<_> = store::sets().into_iter().filter(holds_it).map(|set| set.name).collect();
        // Where two sets have a place of this name, neither is written over.
        let set = if let [only] = &homes[..] { only.clone() } else { t!(ids::SET_MINE) };
        match place_sets::keep_place(&set, place) {
            Ok(true) => place_sets::tell_stored(&set),
            outcome => app().report(outcome.map(drop)),
        }
    };
    let restore = || button(t!(ids::SURVEYS_RESTORE), "quiet", || app().apply(|study| study.surveys.clear()));
    if is_own {
        group("row", [button(t!(ids::SURVEYS_KEEP), "", keep), if is_bundled { restore() } else { nothing() }])
    } else {
        nothing()
    }
}
