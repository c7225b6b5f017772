//! One lever's fields: its rate, its size and its timing.

use leptos::prelude::*;

use crate::message;
use crate::message::{Result, ids};
use crate::models::{Parameter, Push, Spec};
use crate::study::{Lever, Study};
use crate::table::round_significant;
use crate::ui::state::app;
use crate::ui::views::settings::{fixed_default, quantities};
use crate::ui::widgets::{Bound, button, group, keyed, number_field, select, when};

/// The projection's start and end, once they are known.
pub type Span = Signal<Option<(f64, f64)>>;

/// Refuses a time outside the projection, such as "27" for 2027.
pub fn check_time(time: Option<f64>, span: Span) -> Result<()> {
    match time.zip(span.get_untracked()) {
        Some((time, (first, last))) if !(first..=last).contains(&time) => {
            Err(message!(ids::ERROR_OUTSIDE_THE_PROJECTION, first = first, last = last))
        }
        _ => Ok(()),
    }
}

/// Gives a first size, in the direction that helps.
pub fn new_lever(parameter: &Parameter) -> Lever {
    let rises = parameter.lever == Some(Push::Up) || parameter.value == 0.0;
    Lever::step(parameter.name, if rises { 0.5 } else { -0.25 })
}

/// Gives the levers first, and among them the one that moves the main output.
pub fn levers(spec: &Spec) -> Vec<&'static Parameter> {
    let mut all: Vec<_> = quantities(spec).collect();
    all.sort_by_key(|parameter| (parameter.lever.is_none(), parameter.shown_with != Some(spec.charted[0])));
    all
}

/// This is where a lever stands: its scenario's place in the study, and its own in that scenario.
#[derive(Clone, Copy)]
pub struct Slot {
    pub scenario: usize,
    pub at: usize,
}

impl Slot {
    fn read(self, study: &Study) -> Lever {
        study.scenarios().get(self.scenario).and_then(|own| own.levers.get(self.at).cloned()).unwrap_or_default()
    }

    fn levers(self, study: &mut Study) -> &mut Vec<Lever> {
        &mut study.own_scenarios()[self.scenario].levers
    }

    fn number(self, get: fn(Lever) -> Option<f64>, set: fn(&mut Lever, Option<f64>)) -> Bound<Option<f64>> {
        Bound::study(
            move |study| get(self.read(study)),
            move |study, value| set(&mut self.levers(study)[self.at], value),
        )
    }

    fn time(self, span: Span, get: fn(Lever) -> Option<f64>, set: fn(&mut Lever, Option<f64>)) -> Bound<Option<f64>> {
        let Bound { get, set, .. } = self.number(get, set);
        Bound::new(move || get.get(), move |time| check_time(time, span).and_then(|()| set.run(time)))
    }
}

pub fn view(spec: &'static Spec, slot: Slot, span: Span) -> AnyView {
    let start = Signal::derive(move || span.get().map(|(start, _)| start));
    let choose = move |study: &mut Study, name: String| {
        let lever = &mut slot.levers(study)[slot.at];
        if let Some(chosen) = quantities(spec).find(|parameter| parameter.name == name).map(new_lever) {
            (lever.parameter, lever.change) = (chosen.parameter, chosen.change);
        }
    };
    let options =
        levers(spec).iter().map(|parameter| (parameter.name.into(), spec.lever_label(parameter.name))).collect();
    let push = move || {
        let name = slot.read(&app().study.read()).parameter;
        spec.parameter(&name).ok().and_then(|index| spec.parameters[index].lever)
    };
    let starts = slot.time(span, |lever| lever.start, |lever, start| lever.start = start);
    let ramp = slot
        .number(|lever| Some(lever.ramp).filter(|ramp| *ramp > 0.0), |lever, ramp| lever.ramp = ramp.unwrap_or(0.0));
    let ramp = Bound::new(
        move || ramp.get.get(),
        move |time: Option<f64>| match time.zip(span.get_untracked()) {
            Some((time, (start, end))) if !(0.0..=end - start).contains(&time) => {
                Err(message!(ids::ERROR_RAMP_TOO_LONG, most = end - start))
            }
            _ => ramp.set.run(time),
        },
    );
    let ends = slot.time(span, |lever| lever.end, |lever, end| lever.end = end);
    let has_others = move || app().study.read().scenarios().get(slot.scenario).is_some_and(|own| own.levers.len() > 1);
    let remove = move || {
        let name = spec.lever_label(&slot.read(&app().study.read_untracked()).parameter);
        app().remove(&name, |study| drop(slot.levers(study).remove(slot.at)));
    };
    let fields = [
        select(t!(ids::LEVER), "", options, Bound::study(move |study| slot.read(study).parameter, choose)),
        keyed(push, move |push| size_field(slot, push)),
        number_field(t!(ids::LEVER_START), "number", start, starts),
        number_field(
            t!(ids::LEVER_RAMP, unit = t!(format!("clock-{:?}.plural", spec.clock))),
            "number",
            fixed_default(0.0),
            ramp,
        ),
        number_field(t!(ids::LEVER_END), "number", Signal::stored(None), ends),
        when(has_others, move || button(t!(ids::LEVER_REMOVE), "quiet", remove)),
    ];
    group("lever", fields)
}

/// A size counts in the direction that the lever's name promises, so 30 under "Prevent stunting" prevents it.
fn size_field(slot: Slot, push: Option<Push>) -> AnyView {
    let (label, percent) = match push {
        Some(Push::Down) => (t!(ids::LEVER_CUT), -100.0),
        Some(Push::Up) => (t!(ids::LEVER_RAISE), 100.0),
        None => (t!(ids::LEVER_SIZE), 100.0),
    };
    let set = move |size: Option<f64>| {
        let size = size.unwrap_or(0.0);
        // The study's own error would speak of a change of −1.5, which nobody typed.
        if size / percent < -1.0 {
            return Err(message!(ids::LEVER_BELOW_ZERO));
        }
        app().edit(|study| slot.levers(study)[slot.at].change = round_significant(size / percent, 12) + 0.0)
    };
    let get = move || Some(percent * slot.read(&app().study.read()).change + 0.0);
    number_field(label, "number signed", Signal::stored(None), Bound::new(get, set))
}
