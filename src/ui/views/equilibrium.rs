//! Where the system comes to rest.

use leptos::prelude::*;

use super::settings::{output_field, shown_output};
use crate::analysis::rest::Rest;
use crate::analysis::{Analysis, Equilibrium};
use crate::models::{Scale, Spec};
use crate::study::View;
use crate::ui::chart::{Chart, Mark, colour_of};
use crate::ui::job::Job;
use crate::ui::widgets::{Sheet, all_values, card, csv_button, group, link, paragraph};
use crate::ui::words::{digits, fixed, lower, signed};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let (job, output) = (Job::<Equilibrium>::start(), shown_output(spec));
    let threshold = job.show(move |of, _| {
        let texts = [super::threshold::sentence(of.threshold, spec), spec.meaning("threshold").unwrap_or_default()];
        group("stack", [paragraph("", texts[0].clone()), paragraph("hint", texts[1].clone())])
    });
    let side =
        [output_field(spec, spec.outputs), threshold, link(t!("view-threshold"), "button", View::Threshold, |_| {})];
    vec![
        job.lead(move |of, _| sentences(of, spec, &output.get())),
        group(
            "split",
            [
                job.figure(Equilibrium::approach_table, move |of, _| Some(approach(of, spec, &output.get()))),
                group("stack side", side),
            ],
        ),
        job.show(move |of, _| group("split", [rests(of, spec), eigenvalues(&of.rest)])),
        all_values(|_| false),
        job.notes(),
    ]
}

fn sentences(of: &Equilibrium, spec: &Spec, name: &str) -> (String, String) {
    let value = spec.amount(of.rest.values[spec.output(name).unwrap_or(0)]);
    let answer = t!(
        if of.rest.is_stable { "equilibrium-lead" } else { "equilibrium-unstable" },
        output = lower(&spec.label(name)),
        value = value
    );
    (
        answer,
        of.settling_time
            .map_or_else(|| t!("equilibrium-unsettled"), |time| t!("equilibrium-settles", time = spec.duration(time))),
    )
}

fn approach(of: &Equilibrium, spec: &Spec, name: &str) -> Chart {
    let (output, ends) = (spec.output(name).unwrap_or(0), [of.start, of.approach[of.approach.len() - 1].0]);
    let marks = vec![
        Mark::line(
            t!("mark-model"),
            colour_of(spec, name),
            of.approach.iter().map(|(time, values)| (*time, values[output])),
        ),
        Mark::guide(t!("view-equilibrium"), ends.map(|time| (time, of.rest.values[output]))),
    ];
    let mut chart = Chart { marks, ..Chart::over_time(spec, "equilibrium", name) };
    // The last approach is small beside the level, and is what this chart is for.
    chart.y.from_zero = false;
    chart
}

fn rests(of: &Equilibrium, spec: &Spec) -> AnyView {
    let all: Vec<_> = std::iter::once(&of.rest).chain(&of.others).collect();
    let row = |label: String, cell: &dyn Fn(&Rest) -> String| {
        std::iter::once(label).chain(all.iter().map(|rest| cell(rest))).collect::<Vec<_>>()
    };
    let amount = |value: f64| if spec.scale == Scale::Share { fixed(value, 3) + "%" } else { fixed(value, 1) };
    let mut rows: Vec<_> = of
        .outputs
        .iter()
        .enumerate()
        .map(|(at, name)| row(spec.label(name), &|rest| amount(rest.values[at])))
        .collect();
    rows.push(row(t!("equilibrium-largest"), &|rest| digits(rest.largest_real_part(), 5)));
    rows.push(row(t!("equilibrium-stable"), &|rest| t!(if rest.is_stable { "yes" } else { "no" })));
    let head = [t!("column-output"), t!("equilibrium-reached")]
        .into_iter()
        .chain((1..all.len()).map(|number| t!("equilibrium-other", number = number)))
        .collect();
    card(
        t!("equilibrium-all"),
        vec![
            Sheet { head, rows }.view(t!("equilibrium-all")),
            group("row", [csv_button(t!("download-csv"), "equilibrium", of.table())]),
        ],
    )
}

fn eigenvalues(rest: &Rest) -> AnyView {
    let rows = rest.eigenvalues.iter().map(|&(real, imaginary)| vec![digits(real, 5), signed(digits(imaginary, 3))]);
    card(
        t!("equilibrium-eigenvalues"),
        vec![
            paragraph("hint", t!("equilibrium-eigenvalues.about")),
            Sheet::new(&["real", "imaginary"], rows).view(t!("equilibrium-eigenvalues")),
        ],
    )
}
