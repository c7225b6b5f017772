//! The choice of what a plan or a budget is for.

use leptos::prelude::*;

use crate::analysis::programmes::{AIMS, asked_aim};
use crate::data::Indicator;
use crate::message::ids;
use crate::study::{Aim, Study};
use crate::ui::planning::{self, bound};
use crate::ui::state::app;
use crate::ui::store::{self, KeptTarget};
use crate::ui::widgets::{Bound, Options, choices, group, keyed, nothing, number_field, when};
use crate::ui::words::{lower, say};

const EQUAL_WEIGHTS: f64 = 50.0;

/// This is what the last answer was about, and which indicators its place has surveyed.
pub type Shown = Signal<(Indicator, Vec<Indicator>)>;

/// Makes an indicator the study's aim, with its own target.
///
/// A study holds one typed target, so the other indicator's is set aside until that indicator is chosen again.
fn aim_at(study: &mut Study, name: String) {
    let returning = store::target_set_aside().filter(|kept| kept.place == study.place && kept.target.0 == name);
    let leaving = study.target.take_if(|(output, _)| *output != name);
    let leaving = leaving.map(|target| KeptTarget { place: study.place.clone(), target, by: study.by.take() });
    if let Some(KeptTarget { target: (output, _), .. }) = &leaving {
        app().tell(t!(ids::BUDGET_AIM_SET_ASIDE, output = lower(&app().spec().label(output))));
    }
    if leaving.is_some() || returning.is_some() {
        store::set_target_aside(leaving.as_ref());
    }
    if let Some(kept) = returning.filter(|_| study.target.is_none()) {
        (study.target, study.by) = (Some(kept.target), kept.by);
    }
    study.output = Some(name);
}

/// While `has_a_sum` holds, lives or both indicators may be chosen too. A target is for one indicator.
pub fn field(shown: Shown, has_a_sum: fn() -> bool) -> AnyView {
    keyed(
        move || (shown.get().1, has_a_sum()),
        move |(surveyed, has_a_sum)| {
            let mut options: Options = surveyed.iter().map(|aim| (aim.name().into(), say(&aim.term()))).collect();
            // The choice of both has no name.
            options.extend((has_a_sum && surveyed == AIMS).then(|| (String::new(), t!(ids::BUDGET_BOTH))));
            options.extend(has_a_sum.then(|| (Aim::Lives.name().into(), t!(ids::BUDGET_AIM_LIVES))));
            if options.len() < 2 { nothing() } else { fields(shown, options, has_a_sum) }
        },
    )
}

fn fields(shown: Shown, options: Options, has_a_sum: bool) -> AnyView {
    let chosen = move |study: &Study| match (study.options().aim(), study.planning.weight) {
        (Some(Aim::Lives), _) if has_a_sum => Aim::Lives.name(),
        (_, Some(_)) if has_a_sum => "",
        // The choice shows at once, and does not wait for its answer.
        _ => shown
            .with(|(answered, surveyed)| asked_aim(study).filter(|aim| surveyed.contains(aim)).unwrap_or(*answered))
            .name(),
    };
    let choose = |study: &mut Study, name: String| {
        let aim = Aim::ALL.iter().copied().find(|aim| aim.name() == name);
        study.planning.weight = aim.is_none().then_some(EQUAL_WEIGHTS);
        study.options_mut().set_aim(aim.filter(|aim| *aim == Aim::Lives));
        if aim.and_then(Aim::indicator).is_some() {
            aim_at(study, name);
        }
    };
    let weight = || {
        let bound = bound(|planning| planning.weight, |planning, weight| planning.weight = weight);
        number_field(t!(ids::BUDGET_BOTH_WEIGHT), "number", Signal::stored(None), bound)
    };
    let is_weighted = move || has_a_sum && planning::read(|planning| planning.weight.is_some());
    let choices = choices(t!(ids::BUDGET_AIM), options, Bound::study(move |study| chosen(study).into(), choose));
    group("stack tight", [choices, when(is_weighted, weight)])
}
