//! The ranges over which the inputs are varied.

use leptos::prelude::*;

use crate::analysis::sensitivity::Design;
use crate::analysis::sensitivity::experiment::{DEFAULT_SPREAD, Factor};
use crate::message::ids;
use crate::models::{Spec, Unit};
use crate::numerics::statistics::shared;
use crate::study::Study;
use crate::table::round_significant;
use crate::ui::state::app;
use crate::ui::views::settings::{fixed_default, quantities, setting_field};
use crate::ui::widgets::Sheet;
use crate::ui::widgets::{Bound, FIELD_DIGITS, Notation, button, fold, group, keyed, numeric_field, select};
use crate::ui::words::{digits, in_sequence};

pub fn editor(spec: &'static Spec, design: Signal<Option<Design>>) -> AnyView {
    // A range that makes the run fail must stay in reach, to be mended.
    let design = Memo::new(move |last: Option<&Option<Design>>| design.get().or(last.cloned().flatten()));
    fold(t!(ids::RANGES), move || {
        let reset = || app().remove(&t!(ids::RANGES), |study| (study.ranges, study.spread) = Default::default());
        let names = move || {
            design.get().into_iter().flat_map(|design| design.factors).map(|factor| factor.name).collect::<Vec<_>>()
        };
        let fields = [
            setting_field("spread", None, fixed_default(100.0 * DEFAULT_SPREAD)),
            button(t!(ids::RANGES_RESET), "quiet", reset),
        ];
        group(
            "stack",
            [
                group("row", fields),
                keyed(names, move |names| group("stack", [table(spec, design, names.clone()), adder(spec, &names)])),
            ],
        )
    })
}

fn table(spec: &'static Spec, design: Memo<Option<Design>>, names: Vec<String>) -> AnyView {
    let field = move |name: String, end: usize| {
        let label = format!("{}: {}", spec.label(&name), t!([ids::COLUMN_LOW, ids::COLUMN_HIGH][end]));
        let shown =
            if spec.parameter(&name).is_ok_and(|at| spec.parameters[at].unit == Unit::Share) { 100.0 } else { 1.0 };
        let name = StoredValue::new(name);
        let range = move |study: &Study| {
            let drawn = || {
                design
                    .get()?
                    .factors
                    .into_iter()
                    .find(|factor| factor.name == name.get_value())
                    .map(|factor| (factor.low, factor.high))
            };
            study.ranges.get(&name.get_value()).copied().or_else(drawn).map(<[f64; 2]>::from)
        };
        let set = move |study: &mut Study, value: Option<f64>| match range(study).zip(value) {
            Some((range, value)) => {
                // The other end becomes what its field shows, so that no hidden digit can put the two out of order.
                let mut range = range.map(|end| round_significant(end, FIELD_DIGITS));
                range[end] = round_significant(value / shown, 12);
                study.ranges.insert(name.get_value(), range.into());
            }
            None => {
                study.ranges.remove(&name.get_value());
            }
        };
        numeric_field(
            label,
            "number bare",
            Signal::stored(None),
            Bound::study(move |study| Some(shown * range(study)?[end]), set),
            if shown == 1.0 { Notation::RATE } else { Notation::MEASURE },
        )
    };
    let head = ["input", "low", "high"].map(|name| t!(format!("column-{name}")).into_any()).into();
    Sheet::of_parts(
        t!(ids::RANGES),
        head,
        names.len(),
        Box::new(move |at| {
            vec![with_unit(spec, &names[at]).into_any(), field(names[at].clone(), 0), field(names[at].clone(), 1)]
        }),
    )
}

fn with_unit(spec: &Spec, name: &str) -> String {
    match spec.parameter(name).map(|index| spec.unit_label(&spec.parameters[index])) {
        Ok(unit) if !unit.is_empty() => format!("{} ({unit})", spec.label(name)),
        _ => spec.label(name),
    }
}

fn adder(spec: &'static Spec, varied: &[String]) -> AnyView {
    let others = quantities(spec).filter(|parameter| varied.iter().all(|name| name != parameter.name));
    let options = [(String::new(), "–".into())]
        .into_iter()
        .chain(others.map(|parameter| (parameter.name.into(), spec.label(parameter.name))))
        .collect();
    let add = |study: &mut Study, name: String| {
        study
            .ranges
            .extend(quantities(spec).find(|parameter| parameter.name == name).map(|parameter| (name, parameter.slider)))
    };
    select(t!(ids::RANGES_ADD), "", options, Bound::study(|_| String::new(), add))
}

/// Says how far the inputs were varied, since every ranking depends on that.
pub fn caption(design: &Design, study: &Study, spec: &Spec) -> String {
    let spread = study.spread.unwrap_or(DEFAULT_SPREAD);
    // A range may be cut short at one end by what its input can be.
    let is_usual = |factor: &&Factor| {
        let reach = (factor.value - factor.low).max(factor.high - factor.value);
        !study.ranges.contains_key(&factor.name) && (reach - spread * factor.value.abs()).abs() <= 1e-9 * reach
    };
    let (usual, own): (Vec<_>, Vec<_>) = design.factors.iter().partition(is_usual);
    let ends = |factor: &Factor| {
        let parameter = spec.parameter(&factor.name).map(|index| &spec.parameters[index]);
        let [low, high] = [factor.low, factor.high].map(|end| round_significant(end, 2));
        match parameter {
            Ok(parameter) if parameter.unit == Unit::Share => [low, high].map(|end| spec.quantity(parameter, end)),
            Ok(parameter) => [digits(low, 2), spec.quantity(parameter, high)],
            Err(_) => [low, high].map(|end| digits(end, 2)),
        }
    };
    let sentence = |factor: &&Factor| {
        let [low, high] = ends(factor);
        Some(t!(ids::RANGES_USED_OWN, name = spec.label(&factor.name), low = low, high = high))
    };
    let shared =
        shared(own.iter().map(|factor| (factor.low, factor.high))).filter(|_| usual.is_empty() && own.len() > 1);
    let named = match shared {
        Some((low, high)) => t!(ids::RANGES_USED_SAME, low = digits(low, 3), high = digits(high, 3)),
        None => in_sequence(own.iter().map(sentence)),
    };
    let id = if own.is_empty() { ids::RANGES_USED_ALL } else { ids::RANGES_USED_OTHERS };
    let rest = (!usual.is_empty()).then(|| t!(id, spread = digits(100.0 * spread, 3) + "%"));
    in_sequence([Some(named).filter(|named| !named.is_empty()), rest])
}
