//! The surveys as a table that can be changed.

use leptos::prelude::*;

use super::edits::{add, include, own_surveys, redate, remove};
use super::keeping;
use crate::data::{Indicator, POORLY_MEASURED, Survey};
use crate::limits;
use crate::message::ids;
use crate::study::Study;
use crate::ui::state::app;
use crate::ui::views::settings::{population_field, window_fields};
use crate::ui::widgets::{
    Bound, Icon, Notation, Sheet, button, card, checkbox, group, icon, keyed, live, number_field, numeric_field,
    paragraph, text_field,
};

#[derive(Clone)]
struct Removed {
    place: String,
    survey: Survey,
    was_skipped: bool,
}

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
    let removed = RwSignal::new(Vec::new());
    let last_year = Signal::derive(|| app().study.read().all_surveys().last().map(|survey| survey.year.into()));
    let new_year = Bound::new(
        || None,
        |year: Option<f64>| year.map_or(Ok(()), |year| app().try_edit(|study| add(study, year, Survey::default()))),
    );
    let fields = [
        number_field(t!(ids::SURVEYS_ADD), "number", Signal::stored(None), new_year),
        text_field(t!(ids::SURVEYS_NAME), "", name),
        population_field(last_year),
    ];
    card(
        t!(ids::SURVEYS_TABLE),
        vec![
            paragraph("hint", t!(ids::SURVEYS_TABLE_ABOUT)),
            keeping::view(),
            window_fields(),
            keyed(rows, move |rows| table(rows, removed)),
            live(move || undo_list(removed)),
            group("row", fields),
        ],
    )
}

/// Lists the surveys that have been removed from this place, each with a way to bring it back.
fn undo_list(removed: RwSignal<Vec<Removed>>) -> AnyView {
    let study = app().study.read();
    let is_missing =
        |of: &Removed| of.place == study.place && study.all_surveys().iter().all(|own| own.year != of.survey.year);
    let row = |Removed { survey, was_skipped, .. }: Removed| {
        let (year, name) = (survey.year, t!(ids::COLUMN_SURVEY, year = survey.year));
        let restore = move || {
            removed.write().retain(|of| of.survey.year != year);
            app().report(app().try_edit(|study| {
                study.skip.extend(was_skipped.then_some(year));
                add(study, year.into(), survey.clone())
            }));
        };
        group("callout", [paragraph("", t!(ids::REMOVED, name = name)), button(t!(ids::UNDO), "small", restore)])
    };
    let rows = removed.get().into_iter().filter(is_missing).map(row).collect_view();
    view! { <div class="stack tight" role="status">{rows}</div> }.into_any()
}

fn remarks(survey: &Survey) -> String {
    let marks = [
        (survey.modelled, ids::SURVEYS_MODELLED_MARK),
        (survey.new_boundary, ids::SURVEYS_BOUNDARY_MARK),
        (survey.routine, ids::SURVEYS_ROUTINE_MARK),
    ];
    let marks = marks.into_iter().filter(|mark| mark.0).map(|mark| t!(mark.1));
    let name = if survey.name == POORLY_MEASURED { t!(ids::SURVEYS_POOR_MARK) } else { survey.name.clone() };
    std::iter::once(name).filter(|name| !name.is_empty()).chain(marks).collect::<Vec<_>>().join(", ")
}

fn table(rows: Vec<(i32, String)>, removed: RwSignal<Vec<Removed>>) -> AnyView {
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
        let measured = Bound::new(
            move || app().study.read().all_surveys().get(at)?.measured.map(f64::from),
            move |children: Option<f64>| {
                // A cast would turn -5 into 0, and the error would be about a number that nobody typed.
                children.map_or(Ok(()), |children| limits::within("measured", children, (1.0, u32::MAX.into())))?;
                app().edit(|study| own_surveys(study)[at].measured = children.map(|children| children.round() as u32))
            },
        );
        let label = format!("{} {year}", t!(ids::ROLE_MEASURED));
        let measured = numeric_field(label, "number bare", Signal::stored(None), measured, Notation::COUNT);
        let fitted = Bound::new(
            move || app().study.read().fitted_years().contains(&year),
            move |is_fitted| app().try_edit(|study| include(study, year, is_fitted)),
        );
        let fitted = checkbox(t!(ids::SURVEYS_FIT_YEAR, year = year), "bare", fitted);
        let dated = Bound::new(move || Some(year.into()), move |year| app().try_edit(|study| redate(study, at, year)));
        let dated = number_field(t!(ids::SURVEYS_YEAR_OF, year = year), "number bare", Signal::stored(None), dated);
        let remove = move |event: leptos::ev::MouseEvent| {
            // The second tap of a double tap lands on the next row's button.
            if event.detail() <= 1 {
                let study = app().study.get_untracked();
                let (survey, was_skipped) = (study.all_surveys()[at].clone(), study.skip.contains(&year));
                let keep = |()| removed.write().push(Removed { place: study.place.clone(), survey, was_skipped });
                app().report(app().edit(|study| remove(study, year)).map(keep));
            }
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
                {dated}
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
        "surveys",
        [Sheet::of_parts(t!(ids::SURVEYS_TABLE), headings.map(IntoAny::into_any).collect(), count, Box::new(cells))],
    )
}
