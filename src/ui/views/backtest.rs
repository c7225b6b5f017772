//! The forecast's record on surveys that it was not shown.

use leptos::prelude::*;

use super::settings::{fixed_default, output_field, set_field, setting_field, shown_output};
use crate::analysis::calibration::backtest::DEFAULT_GAP;
use crate::analysis::calibration::{METHODS, OUTPUTS, Trial};
use crate::analysis::{Analysis, Backtest};
use crate::data::Indicator;
use crate::message::ids;
use crate::models::Spec;
use crate::ui::chart::{Axis, Chart, INK, Mark, Series, Symbol, colour_of};
use crate::ui::job::Job;
use crate::ui::moving::add_places;
use crate::ui::widgets::{Bound, Sheet, card, checkbox, csv_button, group};
use crate::ui::words::{count, fixed, lower, or_dash, part, percent};

/// These are places in [`METHODS`].
const AARR: usize = 1;
const TREND: usize = 3;
const PRIOR_PACE: usize = 4;

pub fn view(spec: &'static Spec) -> Vec<AnyView> {
    let (job, shown) = (Job::<Backtest>::of(add_places), shown_output(spec));
    let output = move || Indicator::named(&shown.get()).filter(|output| OUTPUTS.contains(output)).unwrap_or(OUTPUTS[0]);
    let fields = [
        set_field(Some(t!(ids::SET_THIS_PLACE))),
        output_field(spec, &OUTPUTS.map(Indicator::name)),
        setting_field("gap", None, fixed_default(DEFAULT_GAP.into())),
        checkbox(
            t!(ids::FIELD_EVERY_CUTOFF),
            "",
            Bound::study(|study| study.every_cutoff, |study, is_on| study.every_cutoff = is_on),
        ),
    ];
    vec![
        job.lead(move |backtest, _| sentences(backtest, output())),
        job.figure(Backtest::trials_table, move |backtest, _| match trials(backtest, output())[..] {
            [trial] => Some(forecasts(trial, spec)),
            _ => None,
        }),
        group(
            "split",
            [
                job.figure(Backtest::table, move |backtest, _| errors(backtest, output(), spec)),
                group("stack side", fields),
            ],
        ),
        job.show(move |backtest, _| scores(backtest, output())),
        job.notes(),
    ]
}

fn trials(backtest: &Backtest, output: Indicator) -> Vec<&Trial> {
    backtest.trials.iter().filter(|trial| trial.output == output).collect()
}

fn method(at: usize) -> String {
    t!(format!("method-{}", METHODS[at]))
}

fn sentences(backtest: &Backtest, output: Indicator) -> (String, String) {
    let name = lower(&t!(output.term().id));
    let error = |at| backtest.score(output, at).error.map(|error| fixed(error, 1)).unwrap_or_default();
    match trials(backtest, output)[..] {
        [] => (t!(ids::BACKTEST_NONE, output = name), String::new()),
        [trial] => {
            let (until, forecast) = (trial.seen[trial.seen.len() - 1].0, percent(trial.forecasts[TREND].0));
            (
                t!(
                    ids::BACKTEST_ONE,
                    until = until,
                    output = name,
                    forecast = forecast,
                    year = trial.year,
                    observed = percent(trial.observed)
                ),
                t!(ids::BACKTEST_ONE_CAUTION),
            )
        }
        _ => {
            let score = backtest.score(output, TREND);
            let coverage = or_dash(score.coverage.map(part));
            (
                t!(
                    ids::BACKTEST_LEAD,
                    places = score.places,
                    output = name,
                    trend = error(TREND),
                    usual = error(PRIOR_PACE)
                ),
                t!(ids::BACKTEST_COVERAGE, aarr = error(AARR), coverage = coverage, trials = score.trials),
            )
        }
    }
}

fn errors(backtest: &Backtest, output: Indicator, spec: &Spec) -> Option<Chart> {
    let values = (0..METHODS.len()).map(|at| backtest.score(output, at).error).collect::<Option<_>>()?;
    let series =
        Series { name: t!(ids::COLUMN_ERROR), colour: colour_of(spec, output.name()), values, intervals: Vec::new() };
    let chart = Chart {
        subtitle: t!(ids::BACKTEST_ERRORS_ABOUT),
        x: Axis::titled(t!(ids::COLUMN_ERROR)),
        ..Chart::new("backtest", t!(ids::BACKTEST_ERRORS))
    };
    Some(chart.with_bars(t!(ids::COLUMN_METHOD), (0..METHODS.len()).map(method).collect(), vec![series], &|error| {
        fixed(error, 2)
    }))
}

fn forecasts(trial: &Trial, spec: &Spec) -> Chart {
    let (name, last) = (trial.output.name(), trial.seen[trial.seen.len() - 1]);
    let line = |(at, (value, _)): (usize, &(f64, _))| {
        let points = [last, (trial.year, *value)];
        if at == TREND {
            Mark::line(method(at), colour_of(spec, name), points)
        } else {
            Mark::nth_line(at, method(at), points)
        }
    };
    let mut marks: Vec<_> = trial.forecasts.iter().enumerate().map(line).collect();
    marks.push(Mark::dots(t!(ids::BACKTEST_SEEN), colour_of(spec, name), Symbol::Circle, trial.seen.iter().copied()));
    marks.push(Mark::dots(t!(ids::BACKTEST_HIDDEN), INK, Symbol::CircleOpen, [(trial.year, trial.observed)]));
    Chart { marks, ..Chart::over_time(spec, "backtest", name) }
}

fn scores(backtest: &Backtest, output: Indicator) -> AnyView {
    let row = |at| {
        let score = backtest.score(output, at);
        Some(vec![method(at), count(score.places), fixed(score.error?, 2), or_dash(score.coverage.map(part))])
    };
    let sheet = Sheet::new(&["method", "places", "error", "coverage"], (0..METHODS.len()).filter_map(row));
    let title = t!(ids::BACKTEST_SCORES, output = lower(&t!(output.term().id)));
    let download = csv_button(t!(ids::BACKTEST_TRIALS_CSV), "backtest-trials", backtest.trials_table());
    card(title.clone(), vec![sheet.view(title), group("row", [download])])
}
