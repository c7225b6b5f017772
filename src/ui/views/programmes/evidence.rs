//! One programme's evidence and sources, and the fields that change its figures.

use leptos::prelude::*;

use crate::data::programmes::{Effect, Programme};
use crate::message::ids;
use crate::study::{Edits, Estimate, Planning};
use crate::ui::money::money_field;
use crate::ui::planning::{self, bound, figure};
use crate::ui::state::app;
use crate::ui::widgets::{Bound, button, group, keyed, live, number_field, paragraph};
use crate::ui::words::{digits, in_sequence, maybe, say};

/// `programme` is as the catalogue has it.
pub fn view(programme: &Programme) -> AnyView {
    let id = StoredValue::new(programme.id.clone());
    let entry = if programme.name.is_some() { "own" } else { &programme.id };
    let quality =
        view! { <p><b>{t!(ids::EVIDENCE_TITLE_QUALITY)}</b> " " {t!(format!("programme-{entry}.evidence"))}</p> };
    let is_bundled = programme.name.is_none();
    // `figure` is `effect` or `price`.
    let source = |figure: &str, source: &str, more: Option<String>, is_edited: fn(&Edits) -> bool| {
        let second_hand =
            [figure, "both"].contains(&programme.second_hand.as_str()).then(|| t!(ids::EVIDENCE_TITLE_SECOND_HAND));
        let text =
            in_sequence([Some(t!(format!("evidence-title.{figure}-source"), source = source)), more, second_hand]);
        keyed(
            move || planning::read(|planning| is_edited(planning.of(&id.read_value()))),
            move |is_edited| {
                let edited = is_edited.then(|| t!(ids::EVIDENCE_TITLE_EDITED));
                paragraph("hint", if is_bundled { in_sequence([edited, Some(text.clone())]) } else { String::new() })
            },
        )
    };
    let of_plan = |part: fn(&Planning) -> f64| Signal::derive(move || Some(planning::read(part)));
    let timing = [
        number_field(
            t!(ids::PLAN_START),
            "number",
            of_plan(|plan| plan.start.unwrap_or(Planning::USUAL_START)),
            figure(id, |edits| &mut edits.start),
        ),
        number_field(t!(ids::PLAN_RAMP), "number", of_plan(|plan| plan.ramp), figure(id, |edits| &mut edits.ramp)),
    ];
    let mut parts = vec![
        number_field(t!(ids::EVIDENCE_TITLE_TODAY), "number", Signal::stored(Some(0.0)), today(id)),
        paragraph("hint", t!(ids::EVIDENCE_TITLE_TODAY_UNKNOWN)),
        group("row", timing),
        quality.into_any(),
    ];
    parts.extend(programme.effects.iter().map(|&effect| effect_fields(id, effect)));
    parts.extend([
        source("effect", &programme.effect_source, None, |edits| !edits.effects.is_empty()),
        price_field(id, programme),
        source("price", &programme.price_source, maybe(format!("programme-{entry}.priced")), |edits| {
            edits.price.is_some()
        }),
    ]);
    if !is_bundled {
        let name = say(&programme.term());
        let remove = move || app().remove(&name, |study| study.planning.remove_own(&id.get_value()));
        parts.push(group("row", [button(t!(ids::PLAN_OWN_REMOVE), "small danger", remove)]));
    }
    group("stack tight", parts)
}

/// A coverage that today's has caught up with is no longer a part of the plan.
fn today(id: StoredValue<String>) -> Bound<Option<f64>> {
    bound(
        move |planning| planning.of(&id.read_value()).today,
        move |planning, today| {
            planning.edit(&id.read_value(), |edits| {
                (edits.today, edits.cover) = (today, edits.cover.filter(|cover| Some(*cover) > today))
            });
        },
    )
}

fn price_field(id: StoredValue<String>, programme: &Programme) -> AnyView {
    let usual = programme.price;
    let price = bound(
        move |planning| Some(planning.of(&id.read_value()).price.unwrap_or(usual)),
        move |planning, price: Option<f64>| {
            planning.edit(&id.read_value(), |edits| edits.price = price.filter(|price| *price != usual))
        },
    );
    money_field(format!("price-{:?}", programme.per), "number signed", price)
}

/// An emptied field goes back to the catalogue's figure.
fn effect_fields(id: StoredValue<String>, usual: Effect) -> AnyView {
    let Effect { indicator, measure, .. } = usual;
    let current = Memo::new(move |_| planning::read(|planning| planning.of(&id.read_value()).effect(usual)));
    let field = |label, get: fn(Effect) -> f64, set: fn(Estimate, Option<f64>) -> Option<Estimate>| {
        let change = move |planning: &mut Planning, typed| {
            planning.edit(&id.read_value(), |edits| {
                let unedited = Estimate { value: usual.value, low: None, high: None };
                let estimate = set(edits.effects.remove(&indicator).unwrap_or(unedited), typed);
                edits
                    .effects
                    .extend(estimate.filter(|estimate| *estimate != unedited).map(|estimate| (indicator, estimate)));
            });
        };
        number_field(label, "number signed", Signal::stored(None), bound(move |_| Some(get(current.get())), change))
    };
    let fields = [
        field(
            t!(ids::EVIDENCE_TITLE_VALUE),
            |effect| effect.value,
            |estimate, value| Some(Estimate { value: value?, ..estimate }),
        ),
        field(t!(ids::EVIDENCE_TITLE_LOW), |effect| effect.low, |estimate, low| Some(Estimate { low, ..estimate })),
        field(t!(ids::EVIDENCE_TITLE_HIGH), |effect| effect.high, |estimate, high| Some(Estimate { high, ..estimate })),
    ];
    let plain = live(move || {
        let fall = digits(100.0 * (1.0 - current.get().value), 3) + "%";
        paragraph(
            "hint",
            if measure.is_a_ratio() { t!(format!("measure-{measure:?}.plain"), fall = fall) } else { String::new() },
        )
    });
    view! {
        <fieldset class="effect">
            <legend>{t!(format!("measure-{measure:?}"), indicator = say(&indicator.term()))}</legend>
            <div>{fields.into_iter().collect_view()}</div>
            {plain}
        </fieldset>
    }
    .into_any()
}
