//! What a reader chooses of the trajectories: the panels, the runs to compare, and the starting values.

use leptos::prelude::*;

use crate::analysis::Trajectories;
use crate::message;
use crate::message::ids;
use crate::models::{Scale, Spec};
use crate::study::{Overlay, Study};
use crate::table::round_significant;
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, card, checkbox, derived, group, keyed, nothing, number_field, paragraph, select};

pub fn overlay(spec: &Spec) -> AnyView {
    let is_offered = |overlay: &Overlay| match overlay {
        Overlay::Scenarios => true,
        Overlay::Presets => spec.presets.len() > 1,
        Overlay::Controls => spec.control_problem().is_some(),
        Overlay::Paper => spec.surveys.is_some(),
    };
    let chosen = app().study.read_untracked().options().overlay();
    let offered = Overlay::ALL.into_iter().filter(|overlay| is_offered(overlay) || *overlay == chosen);
    let options: Vec<_> =
        offered.map(|overlay| (overlay.name().into(), t!(format!("lines-overlay.{}", overlay.name())))).collect();
    if options.len() == 1 {
        return nothing();
    }
    let set = |name: String| app().try_edit(|study| study.set("study.overlay", &name));
    select(
        t!(ids::LINES_OVERLAY),
        "wide",
        options,
        Bound::new(|| app().study.read().options().overlay().name().into(), set),
    )
}

pub fn outputs(spec: &'static Spec) -> AnyView {
    let chosen = move |study: &Study| match study.options().outputs() {
        [] => spec.charted.iter().map(|&name| name.into()).collect(),
        named => named.to_vec(),
    };
    let tick = |&name: &&'static str| {
        let set = move |is_wanted: bool| {
            app().try_edit(|study| {
                let mut outputs: Vec<String> = chosen(study);
                outputs.retain(|output| output != name);
                outputs.extend(is_wanted.then(|| name.into()));
                if outputs.is_empty() {
                    return Err(message!(ids::LINES_OUTPUTS_LAST));
                }
                study.options_mut().set_outputs(if outputs == spec.charted { Vec::new() } else { outputs });
                Ok(())
            })
        };
        checkbox(
            spec.label(name),
            "",
            Bound::new(move || chosen(&app().study.read()).iter().any(|own| own == name), set),
        )
    };
    card(t!(ids::LINES_OUTPUTS), vec![group("checks", spec.outputs.iter().map(tick))])
}

/// While a study fails, the fields stay as they were, so that a start that made it fail can be taken back.
pub fn initial(job: Job<Trajectories>, spec: &'static Spec) -> AnyView {
    let starts = Memo::new(move |last: Option<&Vec<Option<f64>>>| {
        let of_preset = || spec.presets[0].start.1.iter().copied().map(Some).collect();
        let unanswered = || job.status.refusal().map(|_| of_preset());
        let known = job.with(|all, _| all.initial.clone()).or(last.filter(|last| !last.is_empty()).cloned());
        known.or_else(unanswered).unwrap_or_default()
    });
    let settable = move || {
        let study = app().study.read();
        let is_set = |at: usize| study.options().initial().contains_key(spec.compartments[at].name);
        let starts = starts.get().into_iter().enumerate().filter(|_| !study.uses_surveys());
        starts.filter(|&(at, start)| start.is_some() || is_set(at)).map(|(at, _)| at).collect::<Vec<_>>()
    };
    let factor = spec.scale.shown_factor();
    let field = move |at: usize| {
        let name = spec.compartments[at].name;
        let bound = Bound::study(
            move |study| study.options().initial().get(name).map(|value| factor * value),
            move |study, typed| {
                study.options_mut().set_initial(name, typed.map(|typed| round_significant(typed / factor, 12)))
            },
        );
        let label = spec.label(name) + if spec.scale == Scale::Share { " (%)" } else { "" };
        number_field(label, "number long", derived(move || Some(factor * (*starts.read().get(at)?)?)), bound)
    };
    keyed(settable, move |settable| {
        if settable.is_empty() {
            return nothing();
        }
        let hint = (settable.len() < spec.compartments.len()).then(|| paragraph("hint", t!(ids::INITIAL_DERIVED)));
        card(t!(ids::INITIAL), [group("starts", settable.into_iter().map(field))].into_iter().chain(hint).collect())
    })
}
