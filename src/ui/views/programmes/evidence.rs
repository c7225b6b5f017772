//! One programme's evidence and sources, and the fields that change its figures.

use leptos::prelude::*;

use super::today;
use crate::data::Indicator;
use crate::data::programmes::{CONTESTED, EffectSize, Programme};
use crate::message::ids;
use crate::study::{Edits, Estimate, Planning, Sum};
use crate::ui::money::sum_field;
use crate::ui::planning::{self, bound, figure};
use crate::ui::state::app;
use crate::ui::widgets::{button, group, keyed, live, number_field, paragraph};
use crate::ui::words::{digits, in_sequence, lower, maybe, say};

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
    let mut parts = vec![paragraph("", about(programme)), quality.into_any()];
    parts.extend((programme.id == CONTESTED).then(|| paragraph("flag", t!(ids::PLAN_COUNSELLING_CONTESTED))));
    parts.extend(maybe(format!("programme-{entry}.local")).map(|text| paragraph("", text)));
    parts.extend([today::field(t!(ids::EVIDENCE_TITLE_TODAY), id), group("row", timing)]);
    parts.extend(programme.effects.iter().map(|effect| effect_fields(id, Some(effect.indicator), effect.size())));
    if !programme.is_only_for_survival() {
        parts.push(source("effect", &programme.effect_source, None, |edits| !edits.effects.is_empty()));
    }
    if let Some(ratio) = &programme.death_ratio {
        parts.push(effect_fields(id, None, ratio.size()));
        parts.push(source("effect", &ratio.source, None, |edits| edits.death_ratio.is_some()));
    }
    parts.extend([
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

fn about(programme: &Programme) -> String {
    if programme.name.is_none() {
        return t!(format!("programme-{}.about", programme.id));
    }
    let (ages, group) =
        (t!(format!("ages-{}", programme.ages.name())), t!(format!("households-{}", programme.group.name())));
    t!(ids::PROGRAMME_OWN_ABOUT, ages = lower(&ages), group = lower(&group))
}

fn price_field(id: StoredValue<String>, programme: &Programme) -> AnyView {
    let usual = programme.price;
    sum_field(
        format!("price-{:?}", programme.per),
        "number signed",
        move |planning| planning.price_sum(&id.read_value()).or(Some(Sum::new(usual, None))),
        move |planning, price| {
            planning.set_price(&id.read_value(), price.filter(|price| *price != Sum::new(usual, None)))
        },
    )
}

/// With no indicator, the effect is on deaths. An emptied field goes back to the catalogue's figure.
fn effect_fields(id: StoredValue<String>, indicator: Option<Indicator>, usual: EffectSize) -> AnyView {
    let (measure, name) = (usual.measure, indicator.map_or_else(|| t!(ids::LIVES_DEATHS), |own| say(&own.term())));
    let own =
        move |edits: &Edits| indicator.map_or(edits.death_ratio, |indicator| edits.effects.get(&indicator).copied());
    let current =
        Memo::new(move |_| planning::read(|planning| usual.edited(own(planning.of(&id.read_value())).as_ref())));
    let field = |label, get: fn(EffectSize) -> f64, set: fn(Estimate, Option<f64>) -> Option<Estimate>| {
        let change = move |planning: &mut Planning, typed| {
            planning.edit(&id.read_value(), |edits| {
                let unedited = Estimate { value: usual.value, low: None, high: None };
                let estimate = set(own(edits).unwrap_or(unedited), typed);
                edits.set_estimate(indicator, estimate.filter(|estimate| *estimate != unedited));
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
            <legend>{t!(format!("measure-{measure:?}"), indicator = name)}</legend>
            <div>{fields.into_iter().collect_view()}</div>
            {plain}
        </fieldset>
    }
    .into_any()
}
