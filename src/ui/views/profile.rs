//! Whether the surveys pin each rate down.

use leptos::prelude::*;

use super::fit;
use super::settings::future_field;
use crate::analysis::calibration::Profile;
use crate::analysis::{Analysis, Profiles};
use crate::message::ids;
use crate::models::Spec;
use crate::ui::chart::{Chart, INK, Mark, Symbol};
use crate::ui::job::Job;
use crate::ui::state::app;
use crate::ui::widgets::{Sheet, button, group, keyed, nothing, paragraph};
use crate::ui::words::{digits, quoted_list, say};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let job = Job::<Profiles>::start();
    let figure = move |at: usize| job.figure(Profiles::table, move |all, _| chart(all.profiles.get(at)?, spec));
    vec![
        job.lead(move |all, _| sentences(all, spec)),
        job.show(|all, _| all.better.clone().map_or_else(nothing, offer_refit)),
        keyed(
            move || job.with(|all, _| all.profiles.len()).unwrap_or(0),
            move |count| group("trio", (0..count).map(figure)),
        ),
        future_field(),
        job.notes(),
    ]
}

fn sentences(all: &Profiles, spec: &Spec) -> (String, String) {
    let loose: Vec<_> = all.profiles.iter().filter(|of| of.low.is_none() || of.high.is_none()).collect();
    let answer = t!(ids::PROFILE_LEAD, pinned = all.profiles.len() - loose.len(), count = all.profiles.len());
    let names = quoted_list(loose.iter().map(|of| spec.label(&of.parameter)));
    let support = if loose.is_empty() { t!(ids::PROFILE_ALL_PINNED) } else { t!(ids::PROFILE_LOOSE, names = names) };
    (answer, format!("{support} {}", fit::window(&all.notices)))
}

fn offer_refit(values: Vec<(String, f64)>) -> AnyView {
    let refit = move || app().apply(|study| study.guess = values.iter().cloned().collect());
    group("callout", [paragraph("", t!(ids::PROFILE_BETTER)), button(t!(ids::PROFILE_REFIT), "primary", refit)])
}

fn chart(profile: &Profile, spec: &Spec) -> Option<Chart> {
    let (mut chart, colour) = Chart::of_rate(spec, "profile", &profile.parameter)?;
    let (first, last) = (profile.curve[0].0, profile.curve[profile.curve.len() - 1].0);
    chart.marks.push(Mark::line(t!(ids::PROFILE_MISFIT), colour, profile.curve.iter().copied()));
    chart
        .marks
        .extend(profile.cutoff.map(|cutoff| Mark::guide(t!(ids::PROFILE_CUTOFF), [(first, cutoff), (last, cutoff)])));
    chart.marks.push(Mark::dots(
        t!(ids::COLUMN_ESTIMATE),
        INK,
        Symbol::Circle,
        profile.curve.iter().copied().filter(|point| point.0 == profile.estimate),
    ));
    let rows = profile.curve.iter().map(|&(value, misfit)| vec![digits(value, 4), digits(misfit, 4)]).collect();
    chart.sheet = Some(Sheet { head: vec![chart.x.title.clone(), t!(ids::PROFILE_MISFIT)], rows });
    Some(Chart { subtitle: t!(ids::PROFILE_IS, verdict = say(&profile.verdict())), ..chart })
}
