//! The two ways in which a slider counts: in its parameter's own unit, or as a change in percent.

use leptos::prelude::*;

use super::setting::{Setting, set};
use crate::limits;
use crate::message::ids;
use crate::models::{Spec, Unit};
use crate::table::round_significant;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, Icon, Notation, group, icon, numeric_field};
use crate::ui::words::{digits, part, signed};

/// A change's slider reaches this many percent each way, and further for a larger change that was typed.
const REACH: f64 = 100.0;

/// This is all that tells one kind of slider from the other.
struct Scale {
    field: AnyView,
    unit: String,
    /// It holds the two ends, and the step.
    track: Signal<[f64; 3]>,
    position: Signal<f64>,
    spoken: Signal<String>,
    aside: Signal<Option<String>>,
    /// It turns a position into the parameter's value.
    value_at: Callback<f64, Option<f64>>,
}

pub fn of_value(setting: Setting, spec: &'static Spec) -> AnyView {
    let (Setting { parameter, default, chosen }, name) = (setting, setting.parameter.name);
    let digits = move || if spec.is_typed() && default.get() == parameter.value { 6 } else { 3 };
    let value = Signal::derive(move || chosen.get().unwrap_or_else(|| round_significant(default.get(), digits())));
    let track = move || {
        let top = parameter.slider.1.max(round_significant(1.5 * default.get(), 1)).min(parameter.limits.1);
        let step = 10_f64.powi(((top - parameter.slider.0) / 100.0).log10().floor() as i32);
        [parameter.slider.0, top, round_significant(step, 1)]
    };
    let shown = if parameter.unit == Unit::Share { 100.0 } else { 1.0 };
    // Going back to the value that was shown at first is no change.
    let unless_default =
        move |value: f64| untrack(|| (value != round_significant(default.get(), digits())).then_some(value));
    let type_in = move |typed: Option<f64>| {
        set(parameter, typed.and_then(|typed| unless_default(round_significant(typed / shown, 12))))
    };
    let notation = if parameter.unit == Unit::Share { Notation::MEASURE } else { Notation::RATE };
    let class = if parameter.limits.0 < 0.0 { "number signed" } else { "number" };
    let bound = Bound::new(move || Some(shown * value.get()), type_in);
    let scale = Scale {
        field: numeric_field(spec.label(name), class, Signal::stored(None), bound, notation),
        unit: spec.unit_label(parameter),
        track: Signal::derive(track),
        position: value,
        spoken: Signal::derive(move || spec.quantity(parameter, value.get())),
        aside: Signal::derive(move || setting.change().map(|change| signed(part(change)))),
        value_at: Callback::new(unless_default),
    };
    slider(setting, spec, scale)
}

/// The study still holds the value itself, so its link is the same whichever way it was set.
pub fn of_change(setting: Setting, spec: &'static Spec) -> AnyView {
    let (Setting { parameter, default, .. }, name) = (setting, setting.parameter.name);
    let change = Signal::derive(move || (1000.0 * setting.change().unwrap_or(0.0)).round() / 10.0);
    let ends = move || {
        let [low, high] = [parameter.limits.0, parameter.limits.1].map(|limit| 100.0 * (limit / default.get() - 1.0));
        (low.ceil(), high.floor())
    };
    let value_at = move |percent: f64| {
        let value = round_significant(default.get_untracked() * (1.0 + percent / 100.0), 5);
        (percent != 0.0).then(|| value.clamp(parameter.limits.0, parameter.limits.1))
    };
    let type_in = move |typed: Option<f64>| {
        if let Some(typed) = typed {
            limits::within(&format!("“{}” (%)", spec.label(name)), typed, untrack(ends))?;
        }
        set(parameter, typed.and_then(value_at))
    };
    // The track does not shrink while it is dragged, or the thumb would run away from the finger.
    let top = Memo::new(move |last: Option<&f64>| match change.get() {
        0.0 => REACH,
        change => change.ceil().max(last.copied().unwrap_or(REACH)),
    });
    let scale = Scale {
        field: numeric_field(
            spec.label(name),
            "number signed",
            Signal::stored(None),
            Bound::new(move || Some(change.get()), type_in),
            Notation::CHANGE,
        ),
        unit: t!(ids::UNIT_CHANGE),
        track: Signal::derive(move || [ends().0.max(-REACH), ends().1.min(top.get()), 1.0]),
        position: change,
        spoken: Signal::derive(move || signed(digits(change.get(), 4)) + "%"),
        aside: Signal::stored(None),
        value_at: Callback::new(value_at),
    };
    group("relative", [slider(setting, spec, scale)])
}

fn slider(Setting { parameter, chosen, .. }: Setting, spec: &'static Spec, scale: Scale) -> AnyView {
    let (Scale { field, unit, track, position, spoken, aside, value_at }, name) = (scale, parameter.name);
    let track = Memo::new(move |_| track.get());
    let position = move || {
        // A browser clamps the value to the old ends, so it is set again whenever they move.
        track.track();
        position.get()
    };
    let drag = move |event| {
        let value = event_target_value(&event).parse().ok().and_then(|position| value_at.run(position));
        app().report(set(parameter, value));
    };
    view! {
        <div class="slider" class:changed=move || chosen.get().is_some() data-parameter=name title=spec.meaning(name)>
            {field}
            <span class="unit">{unit}</span>
            <div class="track">
                <input
                    type="range"
                    aria-label=spec.label(name)
                    aria-valuetext=spoken
                    min=move || track.get()[0]
                    max=move || track.get()[1]
                    step=move || track.get()[2]
                    prop:value=position
                    on:input=drag
                />
                <span class="change">{aside}</span>
                <button
                    type="button"
                    class="quiet round"
                    aria-label=t!(ids::VALUES_RESET, name = spec.label(name))
                    aria-disabled=move || chosen.get().is_none().to_string()
                    on:click=move |_| app().report(set(parameter, None))
                >
                    {icon(Icon::Reset)}
                </button>
            </div>
        </div>
    }
    .into_any()
}
