//! The fields of an axis: its range, and whether it is logarithmic.

use leptos::prelude::*;

use crate::message::ids;
use crate::models::{Parameter, Spec, Unit};
use crate::study::Study;
use crate::table::round_significant;
use crate::ui::chart::Axis;
use crate::ui::widgets::{Bound, checkbox, derived, group, number_field};

type Range = Option<(f64, f64)>;
/// How a study reads and sets the range of a parameter, by its name.
type RangeAccess = (fn(&Study, &str) -> Range, fn(&mut Study, &str, Range));

/// The axis is 0 for the horizontal one and 1 for the vertical.
pub fn log_field(axis: usize, drop_range_from_zero: impl Fn(&mut Study) + Send + Sync + 'static) -> AnyView {
    let set = move |study: &mut Study, is_logarithmic: bool| {
        let mut axes = study.options().log_axes();
        axes[axis] = is_logarithmic;
        study.options_mut().set_log_axes(axes);
        if is_logarithmic {
            drop_range_from_zero(study);
        }
    };
    let label = t!([ids::SETTING_LOG_X, ids::SETTING_LOG_Y][axis]);
    checkbox(label, "", Bound::study(move |study| study.options().log_axes()[axis], set))
}

/// A share is shown in percent.
pub fn factor(parameter: &Parameter) -> f64 {
    if parameter.unit == Unit::Share { 100.0 } else { 1.0 }
}

pub fn of_parameter(spec: &Spec, parameter: &Parameter, is_logarithmic: bool) -> Axis {
    let (label, unit) = (spec.label(parameter.name), spec.unit_label(parameter));
    let title = if unit.is_empty() { label } else { format!("{label} ({unit})") };
    Axis { is_logarithmic, ..Axis::titled(title) }
}

/// Builds the two ends of a range. `shown` is the range in the answer, and `own` is the study's. Emptying either
/// field goes back to the usual range.
pub fn range_fields(parameter: &'static Parameter, shown: Signal<Range>, (own, set): RangeAccess) -> AnyView {
    let (name, factor) = (parameter.name, factor(parameter));
    let field = |(end, id): (usize, &str)| {
        let of = move |range: Range| range.map(|range| factor * <[f64; 2]>::from(range)[end]);
        let type_in = move |study: &mut Study, typed: Option<f64>| {
            let usual = shown.get_untracked().unwrap_or(parameter.slider);
            let mut ends =
                own(study, name).map_or(<[f64; 2]>::from(usual).map(|end| round_significant(end, 6)), Into::into);
            ends[end] = round_significant(typed.unwrap_or_default() / factor, 12);
            set(study, name, typed.map(|_| ends.into()));
        };
        let label = t!(id) + if factor == 1.0 { "" } else { " (%)" };
        let class = if parameter.limits.0 < 0.0 { "number signed" } else { "number" };
        number_field(
            label,
            class,
            derived(move || of(shown.get())),
            Bound::study(move |study| of(own(study, name)), type_in),
        )
    };
    group("row", [ids::AXIS_FROM, ids::AXIS_TO].into_iter().enumerate().map(field))
}
