//! The model's equilibria, and the approach to one.

use leptos::prelude::*;

use super::project::headline::never_surveyed;
use super::settings::{output_field, shown_output};
use crate::analysis::{Analysis, Equilibrium};
use crate::message::{Result, ids};
use crate::models::{Scale, Spec};
use crate::solve::equilibria::EquilibriumPoint;
use crate::study::View;
use crate::ui::chart::{Chart, Mark, colour_of};
use crate::ui::job::Job;
use crate::ui::sliders::all_values;
use crate::ui::widgets::{Sheet, card, csv_button, group, link, nothing, paragraph};
use crate::ui::words::{digits, fixed, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let (job, output) = (Job::<Equilibrium>::start(), shown_output(spec));
    let threshold = job.show(move |of, _| {
        if of.threshold.is_nan() {
            return nothing();
        }
        let meaning = paragraph("hint", spec.meaning(spec.threshold_key()).unwrap_or_default());
        let more = link(t!(ids::VIEW_THRESHOLD), "button", View::Threshold, |_| {});
        group("stack", [paragraph("", super::threshold::sentence(of.threshold, &of.notices, spec)), meaning, more])
    });
    let is_known = move |of: &Equilibrium| !of.is_unsurveyed(spec, &output.read());
    let side = [output_field(spec, spec.outputs), threshold];
    vec![
        job.try_lead(move |of, study| match is_known(of) {
            true => sentences(of, spec, &output.get()),
            false => Ok(never_surveyed(spec, &output.get(), study)),
        }),
        group(
            "split",
            [
                job.figure(Equilibrium::approach_table, move |of, _| {
                    approach(of, spec, &output.get()).filter(|_| is_known(of))
                }),
                group("stack side", side),
            ],
        ),
        job.show(move |of, _| group("split", [equilibria(of, spec), eigenvalues(of.attained())])),
        all_values(|_| false),
        job.notes(),
    ]
}

fn sentences(of: &Equilibrium, spec: &Spec, name: &str) -> Result<(String, String)> {
    let value = spec.amount(of.attained().values[spec.output(name)?]);
    let says = |id: &str| of.notices.iter().any(|notice| notice.id == id);
    let id = match of.attained().is_stable {
        false => ids::EQUILIBRIUM_UNSTABLE,
        true if says(ids::EQUILIBRIUM_TIMELESS) => ids::EQUILIBRIUM_LEAD_TIMELESS,
        true if says(ids::EQUILIBRIUM_FROZEN) => ids::EQUILIBRIUM_LEAD_NO_TREND,
        true => ids::EQUILIBRIUM_LEAD,
    };
    let answer = t!(id, output = spec.phrase(name), value = value);
    let support = match of.settling_time {
        Some(time) => t!(ids::EQUILIBRIUM_SETTLES, time = spec.duration(time)),
        None => t!(ids::EQUILIBRIUM_UNSETTLED),
    };
    Ok((answer, support))
}

fn approach(of: &Equilibrium, spec: &Spec, name: &str) -> Option<Chart> {
    let (output, ends) = (spec.output(name).ok()?, [of.start, of.approach[of.approach.len() - 1].0]);
    let marks = vec![
        Mark::line(
            t!(ids::MARK_MODEL),
            colour_of(spec, name),
            of.approach.iter().map(|(time, values)| (*time, values[output])),
        ),
        Mark::guide(t!(ids::VIEW_EQUILIBRIUM), ends.map(|time| (time, of.attained().values[output]))),
    ];
    let mut chart = Chart { marks, ..Chart::over_time(spec, "equilibrium", name) };
    // The last approach is small beside the level, and is what this chart is for.
    chart.y.from_zero = false;
    Some(chart)
}

fn equilibria(of: &Equilibrium, spec: &Spec) -> AnyView {
    let all: Vec<_> = std::iter::once(of.attained()).chain(&of.others).collect();
    let row = |label: String, cell: &dyn Fn(&EquilibriumPoint) -> String| {
        std::iter::once(label).chain(all.iter().map(|point| cell(point))).collect::<Vec<_>>()
    };
    let amount = |value: f64| match spec.scale {
        Scale::Share => fixed(value, 3) + "%",
        Scale::Count if spec.is_typed() => digits(value, 5),
        Scale::Count => fixed(value, 1),
    };
    let mut rows: Vec<_> = of
        .outputs
        .iter()
        .enumerate()
        .filter(|(_, name)| !of.is_unsurveyed(spec, name))
        .map(|(at, name)| row(spec.label(name), &|point| amount(point.values[at])))
        .collect();
    rows.push(row(t!(ids::EQUILIBRIUM_LARGEST), &|point| digits(point.largest_real_part(), 5)));
    rows.push(row(t!(ids::EQUILIBRIUM_STABLE), &|point| t!(if point.is_stable { ids::YES } else { ids::NO })));
    let first = if of.attained().is_stable { ids::EQUILIBRIUM_REACHED } else { ids::EQUILIBRIUM_NEAREST };
    let head = [t!(ids::COLUMN_OUTPUT), t!(first)]
        .into_iter()
        .chain((1..all.len()).map(|number| t!(ids::EQUILIBRIUM_OTHER, number = number)))
        .collect();
    card(
        t!(ids::EQUILIBRIUM_ALL),
        vec![
            Sheet { head, rows }.view(t!(ids::EQUILIBRIUM_ALL)),
            group("row", [csv_button(t!(ids::DOWNLOAD_CSV), "equilibrium", of.table())]),
        ],
    )
}

fn eigenvalues(point: &EquilibriumPoint) -> AnyView {
    // Only a difference equation can be unstable with no real part above zero.
    let is_overshot = !point.is_stable
        && point.eigenvalues.iter().all(|&(real, imaginary)| real < 0.0 || (real, imaginary) == (0.0, 0.0));
    let rows = point.eigenvalues.iter().map(|&(real, imaginary)| vec![digits(real, 5), signed(digits(imaginary, 3))]);
    card(
        t!(ids::EQUILIBRIUM_EIGENVALUES),
        vec![
            paragraph(
                "hint",
                t!(if is_overshot { ids::EQUILIBRIUM_EIGENVALUES_STEPS } else { ids::EQUILIBRIUM_EIGENVALUES_ABOUT }),
            ),
            Sheet::new(&["real", "imaginary"], rows).view(t!(ids::EQUILIBRIUM_EIGENVALUES)),
        ],
    )
}
