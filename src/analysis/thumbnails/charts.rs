//! The small pictures of results.

use super::drawing::{Panel, Style, picture};
use crate::analysis::answer::Analysis;
use crate::analysis::calibration::{Bootstrap, Fit, Profiles};
use crate::analysis::dynamics::{Equilibrium, Sweep};
use crate::analysis::outlook::{CohortByAge, OptimalControl, Projection, Trajectories};
use crate::analysis::sensitivity::{Design, Local, Prcc, Sobol, Thresholds};
use crate::message::Result;
use crate::models::{Height, rates};
use crate::numerics::statistics::evenly;
use crate::solve::grid::Point;
use crate::study::Study;

/// These are enough for a picture of this size.
const CHILDREN: usize = 12_000;
const REFITS: usize = 300;

/// Gives the name of the output that the study's view shows first.
fn shown(study: &Study) -> Result<&str> {
    Ok(study.output.as_deref().unwrap_or(study.spec()?.charted[0]))
}

fn response(study: &Study, design: &Design) -> Result<usize> {
    let name = shown(study)?;
    Ok(design.responses.iter().position(|response| response == name).unwrap_or(0))
}

/// Puts a point where the study's axes, which may be logarithmic, have it.
fn on_the_axes(study: &Study) -> impl Fn(Point) -> Point {
    let [across, up] =
        study.options().log_axes().map(|is_logarithmic| if is_logarithmic { f64::ln } else { |value| value });
    move |(x, y)| (across(x), up(y))
}

fn over_time(projection: &Projection, output: usize, panel: Panel) -> Panel {
    panel.with_lines((0..projection.paths.len()).map(|path| projection.points(path, output)))
}

fn strongest_first(mut values: Vec<f64>) -> Vec<f64> {
    values.sort_by(|a, b| b.abs().total_cmp(&a.abs()));
    values
}

pub fn trajectories(study: &Study) -> Result<String> {
    let Trajectories { projection, outputs, .. } = Trajectories::of(study)?;
    Ok(picture(&outputs.iter().map(|&output| over_time(&projection, output, Panel::default())).collect::<Vec<_>>()))
}

pub fn fan(study: &Study) -> Result<String> {
    let output = study.spec()?.output(shown(study)?)?;
    Ok(picture(&[over_time(&Trajectories::fan(study)?.projection, output, Panel::from_zero())]))
}

pub fn bifurcation(study: &Study) -> Result<String> {
    let (sweep, output, place) = (Sweep::of(study)?, study.spec()?.output(shown(study)?)?, on_the_axes(study));
    let (mut panel, mut top) = (Panel::from_zero(), 0.0_f64);
    for (is_stable, points) in sweep.stretches(output) {
        top = points.iter().map(|point| point.1).fold(top, f64::max);
        panel.add(
            if is_stable { Style::Line } else { Style::Dashed },
            usize::from(!is_stable),
            points.into_iter().map(&place),
        );
    }
    sweep.crossings.iter().for_each(|&value| panel.add(Style::Guide, 0, [(value, 0.0), (value, top)].map(&place)));
    Ok(picture(&[panel]))
}

pub fn fit(study: &Study) -> Result<String> {
    let (history, spec) = (Fit::of(study)?.history, study.spec()?);
    let panel = |name: &&str| {
        let output = spec.output(name)?;
        let curve = history.times.iter().zip(&history.values).map(|(&time, values)| (time, values[output]));
        let mut panel = Panel::from_zero().with_lines([curve]);
        let own = history.points.iter().filter(|point| point.output == *name);
        panel.add(Style::Dots, 1, own.map(|point| (point.time, point.observed)));
        Ok(panel)
    };
    Ok(picture(&spec.charted.iter().map(panel).collect::<Result<Vec<_>>>()?))
}

pub fn profiles(study: &Study) -> Result<String> {
    let profiles = Profiles::of(study)?.profiles.into_iter();
    Ok(picture(&profiles.map(|profile| Panel::from_zero().with_lines([profile.curve])).collect::<Vec<_>>()))
}

pub fn histograms(study: &Study) -> Result<String> {
    let spreads = Bootstrap::of(&Study { samples: Some(REFITS), ..study.clone() })?.spreads;
    let panel = |histogram: &[(f64, usize)]| {
        let mut panel = Panel::from_zero();
        for (bin, &(_, count)) in histogram.iter().enumerate() {
            panel.add_box(0, (bin as f64, count as f64), (bin as f64 + 1.0, 0.0));
        }
        panel
    };
    Ok(picture(&spreads.iter().map(|spread| panel(&spread.histogram)).collect::<Vec<_>>()))
}

pub fn local(study: &Study, is_the_ranking_alone: bool) -> Result<String> {
    let local = Local::of(study)?;
    let name = &local.design.responses[response(study, &local.design)?];
    let effects = || local.effects.iter().filter(|effect| effect.response == *name);
    let paths = effects().map(|effect| local.times.iter().copied().zip(effect.path.iter().copied()));
    let panels = [Panel::default().with_lines(paths), Panel::of_bars(&[effects().map(|effect| effect.mean).collect()])];
    Ok(picture(&panels[usize::from(is_the_ranking_alone)..]))
}

pub fn sobol(study: &Study) -> Result<String> {
    let mut sobol = Sobol::of(study)?;
    let mut indices = sobol.indices.swap_remove(response(study, &sobol.design)?).unwrap_or_default();
    indices.sort_by(|a, b| b.total.value.total_cmp(&a.total.value));
    let (first, total) = indices.iter().map(|of| (of.first.value, of.total.value)).unzip();
    Ok(picture(&[Panel::of_bars(&[total, first])]))
}

pub fn prcc(study: &Study) -> Result<String> {
    let prcc = Prcc::of(study)?;
    let correlations = prcc.correlations[response(study, &prcc.design)?].iter().flatten();
    Ok(picture(&[Panel::of_bars(&[strongest_first(correlations.map(|of| of.value).collect())])]))
}

pub fn threshold(study: &Study, is_the_map: bool) -> Result<String> {
    let Thresholds { swings, map, position, value, .. } = Thresholds::of(study)?;
    if !is_the_map {
        return Ok(picture(&[Panel::of_bars(&[swings.iter().map(|swing| swing.elasticity).collect()])]));
    }
    let (mut panel, place) = (Panel::default(), on_the_axes(study));
    map.region(1.0).into_iter().for_each(|polygon| panel.add(Style::Area, 0, polygon.into_iter().map(&place)));
    for level in [value.sqrt(), value, value * value.sqrt(), value * value] {
        map.contour(level).into_iter().for_each(|segment| panel.add(Style::Line, 3, segment.map(&place)));
    }
    panel.add(Style::Dots, 1, [place(position)]);
    Ok(picture(&[panel]))
}

pub fn approach(study: &Study) -> Result<String> {
    let (equilibrium, output) = (Equilibrium::of(study)?, study.spec()?.output(shown(study)?)?);
    let path = equilibrium.approach.iter().map(|(time, values)| (*time, values[output]));
    let mut panel = Panel::default().with_lines([path.clone()]);
    panel.add(Style::Guide, 0, path.map(|(time, _)| (time, equilibrium.attained().values[output])));
    Ok(picture(&[panel]))
}

pub fn efforts(study: &Study) -> Result<String> {
    let control = OptimalControl::of(study)?;
    let paths = control.best().efforts.iter().map(|path| control.times.iter().copied().zip(path.iter().copied()));
    Ok(picture(&[Panel::from_zero().with_lines(paths)]))
}

pub fn cohort(study: &Study, part: &str) -> Result<String> {
    let CohortByAge { cohort, stunted, severe, ever_stunted, .. } =
        CohortByAge::of(&Study { children: Some(CHILDREN), ..study.clone() })?;
    let by_age = |percents: Vec<f64>| (0..).map(f64::from).zip(percents);
    let mut panel = Panel::bare();
    match part {
        "ages" => panel = Panel::from_zero().with_lines([stunted, severe, ever_stunted].map(by_age)),
        "groups" => panel = Panel::of_bars(&[cohort.groups[0][6..11].iter().map(|group| group.value).collect()]),
        "bands" => panel = Panel::of_bars(&[cohort.groups[0][..6].iter().map(|group| group.value).collect()]),
        "lives" => {
            for (row, life) in (0..).map(f64::from).zip(&cohort.lives) {
                panel.add(Style::Guide, 0, [(0.0, -row), (life.heights.len() as f64, -row)]);
                for (age, &height) in (0..).map(f64::from).zip(&life.heights).filter(|(_, own)| **own != Height::Normal)
                {
                    panel.add_box(height as usize - 1, (age, 0.25 - row), (age + 1.0, -0.25 - row));
                }
            }
        }
        _ => panel = over_time(&cohort.projection, 0, Panel::from_zero()),
    }
    Ok(picture(&[panel]))
}

/// Draws the rate of recovery against the share who recover.
pub fn recovery() -> String {
    let curve = evenly(0.0, 0.95, 40).into_iter().map(|share| (share, rates::from_share_recovered(share, 1.0)));
    picture(&[Panel::from_zero().with_lines([curve])])
}

/// Draws the spread of healthy children's z-scores, with the two cut-offs.
pub fn z_scores() -> String {
    let curve = evenly(-4.0, 4.0, 60).into_iter().map(|score| (score, libm::exp(-score * score / 2.0)));
    let mut panel = Panel::from_zero().with_lines([curve]);
    for cutoff in [-3.0, -2.0] {
        panel.add(Style::Guide, 0, [(cutoff, 0.0), (cutoff, 1.0)]);
    }
    picture(&[panel])
}
