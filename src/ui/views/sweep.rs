//! The equilibria and the trajectories along one parameter.

use leptos::prelude::*;

use super::axes::{self, log_field, range_fields};
use super::project::headline::never_surveyed;
use super::settings::{output_field, setting_field, shown_output};
use super::trajectories::chart::panel;
use crate::analysis::{Analysis, Inquiry, Sweep, Trajectories};
use crate::message::{Result, ids};
use crate::models::{Parameter, Spec};
use crate::study::Study;
use crate::ui::chart::{Axis, Chart, Dash, GAP, INK, MUTED, Mark, Shape, Symbol, colour_of};
use crate::ui::job::Job;
use crate::ui::lead::Lead;
use crate::ui::papers::item_first;
use crate::ui::sliders::all_values;
use crate::ui::state::app;
use crate::ui::widgets::{Bound, Sheet, derived, group, keyed, nothing, select};
use crate::ui::words::{digits, in_sequence, lower, say};

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let (sweep, output) = (Job::<Sweep>::of(|study| study.until = None), shown_output(spec));
    let fan = Job::<Trajectories>::asking(Inquiry::Fan, Box::new(|study| study.options_mut().set_points(None)));
    let swept = Memo::new(move |last: Option<&Option<String>>| {
        let named = app().study.read().options().vary().map(|(name, _)| name.to_owned());
        named.or_else(|| sweep.with(|sweep, _| sweep.parameter.clone())).or(last.cloned().flatten())
    });
    let fan_chart = move |fan: &Trajectories, study: &Study| {
        let (name, mut chart) = (output.get(), panel(fan, study, spec, spec.output(&output.read()).ok()?)?);
        let had_a_trend = fan.notices().iter().any(|notice| notice.id == ids::EQUILIBRIUM_FROZEN);
        let id = if had_a_trend { ids::SWEEP_FAN_NO_TREND } else { ids::SWEEP_FAN_ABOUT };
        let about = swept.get().map(|swept| t!(id, name = lower(&spec.label(&swept))));
        (chart.title, chart.subtitle) = (t!(ids::SWEEP_FAN, output = spec.label(&name)), about.unwrap_or_default());
        let failures = fan.notices().iter().filter(|notice| notice.id == ids::SWEEP_RUN_FAILED).map(say);
        Some(Chart {
            name: format!("sweep-runs-{name}"),
            own_lead: Some(Lead::default().with_caveats(failures)),
            ..chart
        })
    };
    let until = setting_field("until", None, derived(move || fan.with(|fan, _| fan.projection.end())));
    let side = [
        parameter_fields(sweep, swept, spec),
        output_field(spec, spec.outputs),
        log_field(1, |_| {}),
        group("row", [until]),
    ];
    let is_known = move |sweep: &Sweep| !sweep.unsurveyed.contains(&output.read());
    let lead = sweep.try_lead(move |sweep, study| match is_known(sweep) {
        true => sentences(sweep, spec, &output.get()),
        false => Ok(never_surveyed(spec, &output.get(), study)),
    });
    let equilibria =
        move |sweep: &Sweep, study: &Study| diagram(sweep, study, spec, &output.get()).ok().filter(|_| is_known(sweep));
    let charts = item_first(vec![
        ("", sweep.figure(Sweep::table, equilibria)),
        ("fan", group("", [fan.figure(Trajectories::table, fan_chart), fan.status.beside(sweep.status)])),
    ]);
    vec![
        lead,
        group("split", [group("stack", charts), group("stack side", side)]),
        all_values(|_| false),
        sweep.notes(),
    ]
}

fn parameter_fields(sweep: Job<Sweep>, swept: Memo<Option<String>>, spec: &'static Spec) -> AnyView {
    let parameters = || spec.parameters.iter().filter(|parameter| parameter.can_be_swept());
    let options = parameters().map(|parameter| (parameter.name.into(), spec.label(parameter.name))).collect();
    let choose = |study: &mut Study, name: String| study.options_mut().set_vary(&name, None);
    let chosen =
        select(t!(ids::SWEEP_PARAMETER), "", options, Bound::study(move |_| swept.get().unwrap_or_default(), choose));
    let ends = keyed(
        move || swept.get(),
        move |name| {
            let Some(parameter) = parameters().find(|of| Some(of.name) == name.as_deref()) else { return nothing() };
            let ends = move |sweep: &Sweep, _: &Study| (sweep.parameter == parameter.name).then(|| ends(sweep));
            let own = |study: &Study, _: &str| study.options().vary()?.1;
            let set = |study: &mut Study, name: &str, range| study.options_mut().set_vary(name, range);
            range_fields(parameter, derived(move || sweep.with(ends).flatten()), (own, set))
        },
    );
    let drop_range_from_zero = |study: &mut Study| {
        if let Some((name, Some((..=0.0, _)))) = study.options().clone().vary() {
            study.options_mut().set_vary(name, None);
        }
    };
    group("stack tight", [chosen, ends, log_field(0, drop_range_from_zero)])
}

fn ends(sweep: &Sweep) -> (f64, f64) {
    (sweep.values[0], sweep.values[sweep.values.len() - 1])
}

fn parameter(sweep: &Sweep, spec: &Spec) -> Result<&'static Parameter> {
    Ok(&spec.parameters[spec.parameter(&sweep.parameter)?])
}

fn sentences(sweep: &Sweep, spec: &Spec, name: &str) -> Result<(String, String)> {
    let (output, parameter) = (spec.output(name)?, parameter(sweep, spec)?);
    let stable = |at: usize| -> Vec<_> {
        let own = sweep.branches.iter().filter_map(|branch| branch[at].as_ref());
        own.filter(|of| of.is_stable).map(|of| of.levels[output]).collect()
    };
    let by_value: Vec<_> = (0..sweep.values.len()).map(stable).collect();
    let levels = by_value.concat();
    let [least, most] = [f64::min, f64::max].map(|pick| levels.iter().copied().reduce(pick).unwrap_or_default());
    // The two ends tell the whole story only of one equilibrium that does not pass beyond them.
    let (id, first, last) = match levels[..] {
        // A rate of zero can make stable equilibria at one end alone, which says nothing of the range.
        _ if by_value.iter().filter(|levels| !levels.is_empty()).count() < 2 => (ids::SWEEP_LEAD_NONE, least, most),
        _ if spec.amount(least) == spec.amount(most) => (ids::SWEEP_LEAD_SAME, least, most),
        _ if by_value.iter().any(|levels| levels.len() != 1) => (ids::SWEEP_LEAD_RANGE, least, most),
        [first, .., last] if (first - last).abs() > 0.99 * (most - least) => (ids::SWEEP_LEAD, first, last),
        _ => (ids::SWEEP_LEAD_RANGE, least, most),
    };
    let [low, high] = <[f64; 2]>::from(ends(sweep)).map(|end| digits(axes::factor(parameter) * end, 3));
    let high = if axes::factor(parameter) == 1.0 { spec.quantity(parameter, ends(sweep).1) } else { high + "%" };
    let amount = |level: f64| if level == 0.0 { digits(level, 1) } else { spec.amount(level) };
    let answer = t!(
        id,
        name = lower(&spec.label(parameter.name)),
        output = spec.phrase(name),
        low = low,
        high = high,
        first = amount(first),
        last = amount(last)
    );
    let supports = |id: &str| id == ids::EQUILIBRIUM_FROZEN || id.starts_with(ids::SWEEP_CROSSING);
    let support = sweep.notices.iter().filter(|notice| supports(&notice.id));
    Ok((answer, in_sequence(support.map(|notice| Some(say(notice))))))
}

fn diagram(sweep: &Sweep, study: &Study, spec: &Spec, name: &str) -> Result<Chart> {
    let (output, parameter, colour) = (spec.output(name)?, parameter(sweep, spec)?, colour_of(spec, name));
    let (factor, [across, up], (low, high)) = (axes::factor(parameter), study.options().log_axes(), ends(sweep));
    let (stretches, mut marks) = (sweep.stretches(output), Vec::new());
    for (is_stable, id, dash, width) in
        [(false, ids::SWEEP_UNSTABLE, Dash::Dashed, 2.0), (true, ids::SWEEP_STABLE, Dash::Solid, 3.0)]
    {
        let (mut line, mut dots) = (Vec::new(), Vec::new());
        for (_, points) in stretches.iter().filter(|stretch| stretch.0 == is_stable) {
            // An equilibrium at one value alone makes no line.
            let into = if points.len() == 1 { &mut dots } else { &mut line };
            into.extend(points.iter().map(|&(value, level)| (factor * value, level)).chain([GAP]));
        }
        let symbol = if is_stable { Symbol::Circle } else { Symbol::CircleOpen };
        marks.push(Mark::dots(if line.is_empty() { t!(id) } else { String::new() }, colour, symbol, dots));
        marks.push(Mark::new(Shape::Line(dash, width), t!(id), colour, line));
    }
    let levels =
        || stretches.iter().flat_map(|(_, points)| points).map(|point| point.1).filter(|level| !up || *level > 0.0);
    let (bottom, top) = (levels().fold(if up { f64::MAX } else { 0.0 }, f64::min), levels().fold(0.0, f64::max));
    let (bottom, top) = if bottom < top { (bottom, top) } else { (top, top + 1.0) };
    let uprights = |values: &[f64]| -> Vec<_> {
        let inside = values.iter().filter(|value| (low..=high).contains(value));
        inside.flat_map(|value| [(factor * value, bottom), (factor * value, top), GAP]).collect()
    };
    let threshold = format!("{} = 1", spec.threshold.symbol.replace("_0", "₀"));
    marks.push(Mark::new(Shape::Line(Dash::Solid, 1.0), threshold, INK, uprights(&sweep.crossings)));
    marks.push(Mark::new(Shape::Line(Dash::Dotted, 1.5), t!(ids::MAP_NOW), MUTED, uprights(&[sweep.now])));
    marks.retain(|mark| !mark.points.is_empty());
    let x = Axis { range: Some((factor * low, factor * high)), ..axes::of_parameter(spec, parameter, across) };
    // A stable line at zero must not be cut in half by the edge.
    let y = Axis {
        is_logarithmic: up,
        range: (!up).then_some((bottom - 0.03 * (top - bottom), top + 0.03 * (top - bottom))),
        ..Axis::amount(spec)
    };
    Ok(Chart {
        subtitle: t!(ids::SWEEP_EQUILIBRIA_ABOUT),
        sheet: Some(sheet(sweep, spec, name, output, (x.title.clone(), factor))),
        shows_the_answer: true,
        height: 340,
        x,
        y,
        marks,
        ..Chart::new(format!("sweep-{name}"), t!(ids::SWEEP_EQUILIBRIA, output = spec.label(name)))
    })
}

fn sheet(sweep: &Sweep, spec: &Spec, name: &str, output: usize, (heading, factor): (String, f64)) -> Sheet {
    let mut rows = Vec::new();
    for (at, value) in sweep.values.iter().enumerate() {
        for (number, branch) in (1..).zip(&sweep.branches) {
            rows.extend(branch[at].as_ref().map(|of| {
                let stable = t!(if of.is_stable { ids::YES } else { ids::NO });
                vec![digits(factor * value, 4), format!("{number}"), spec.amount(of.levels[output]), stable]
            }));
        }
    }
    Sheet { head: vec![heading, t!(ids::COLUMN_EQUILIBRIUM), spec.label(name), t!(ids::SWEEP_STABLE)], rows }
}
