//! The times at which a chart must read a run, besides its even times, for straight lines to follow the curves.

use super::adaptive;
use super::run::Run;
use crate::message::Result;

/// A line that misses its curve by this part of the curve's height is seen to be wrong.
const VISIBLE: f64 = 0.015;
/// Such a line is then brought within this part.
const TOLERANCE: f64 = 0.002;
/// A top that is this many times both ends may be quoted, so it is read exactly.
const LEAST_PEAK: f64 = 1.1;
/// An output under this part of the largest is the solver's noise.
const NEGLIGIBLE: f64 = 1e-9;
const READINGS_A_STEP: usize = 4;
const MOST_READINGS: usize = 40_000;
/// No more times than this are added for all the runs together, apart from their peaks.
const MOST_BENDS: usize = 700;

/// Gives the further times at which to read `outputs`. `times` ascend, and those before a run's start are passed over.
pub fn between(runs: &[Run], times: &[f64], outputs: &[usize]) -> Result<Vec<f64>> {
    let mut all = times.to_vec();
    for run in runs {
        let known = &all[all.partition_point(|time| *time < run.start)..];
        if known.len() > 1 {
            let curves = Curves::of(run, known, outputs)?;
            let added = [curves.bends(known, MOST_BENDS / runs.len()), curves.peaks()].concat();
            all = in_order([all, added].concat());
        }
    }
    all.retain(|time| !is_among(*time, times));
    Ok(all)
}

/// Tells whether `time` is one of `times`, which ascend.
pub fn is_among(time: f64, times: &[f64]) -> bool {
    times.get(times.partition_point(|known| *known < time)) == Some(&time)
}

fn in_order(mut times: Vec<f64>) -> Vec<f64> {
    times.sort_by(f64::total_cmp);
    times.dedup();
    times
}

/// These are a run's outputs, read so often that nothing is missed.
struct Curves {
    times: Vec<f64>,
    /// They go by output and then by time, each as a part of its own greatest size.
    heights: Vec<Vec<f64>>,
}

impl Curves {
    fn of(run: &Run, known: &[f64], outputs: &[usize]) -> Result<Self> {
        let (first, last) = (known[0], known[known.len() - 1]);
        let mut times = adaptive::step_ends(run, last)?;
        if run.model.difference_step(&run.parameters).is_none() {
            let parts = (MOST_READINGS / times.len()).clamp(1, READINGS_A_STEP);
            let within = |step: &[f64]| {
                let (from, length) = (step[0], step[1] - step[0]);
                (0..parts).map(move |part| from + length * part as f64 / parts as f64)
            };
            // An output may jump at a switch.
            let sides = run.stops(last).into_iter().flat_map(|stop| [-1e-7, 1e-7].map(|by| stop + by * (last - first)));
            times = times.windows(2).flat_map(within).chain(sides).collect();
        }
        times.retain(|time| first < *time && *time < last);
        let times = in_order([&times, known].concat());
        let values = adaptive::trajectory(run, &times)?;
        let size = |values: &mut dyn Iterator<Item = &f64>| values.fold(0.0, |size: f64, value| size.max(value.abs()));
        let least = (NEGLIGIBLE * size(&mut values.iter().flatten())).max(f64::MIN_POSITIVE);
        let heights = |&output: &usize| {
            let height = size(&mut values.iter().map(|now| &now[output])).max(least);
            values.iter().map(|now| now[output] / height).collect()
        };
        Ok(Self { heights: outputs.iter().map(heights).collect(), times })
    }

    /// Splits each line at the reading that is furthest from it, as Douglas and Peucker do.
    fn bends(&self, known: &[f64], most: usize) -> Vec<f64> {
        let places: Vec<_> = known.iter().map(|time| self.times.partition_point(|own| own < time)).collect();
        let mut lines: Vec<_> = places.windows(2).map(|ends| self.line(ends[0], ends[1])).collect();
        let mut added = Vec::new();
        while added.len() < most {
            let worst = (0..lines.len()).max_by(|&a, &b| lines[a].error.total_cmp(&lines[b].error));
            let Line { from, to, furthest, error } = lines.swap_remove(worst.expect("there are two known times"));
            if error <= if added.is_empty() { VISIBLE } else { TOLERANCE } {
                break;
            }
            lines.extend([self.line(from, furthest), self.line(furthest, to)]);
            added.push(self.times[furthest]);
        }
        added
    }

    fn line(&self, from: usize, to: usize) -> Line {
        let mut line = Line { from, to, furthest: from, error: 0.0 };
        for at in from + 1..to {
            let along = (self.times[at] - self.times[from]) / (self.times[to] - self.times[from]);
            for heights in &self.heights {
                let error = (heights[from] + along * (heights[to] - heights[from]) - heights[at]).abs();
                if error > line.error {
                    (line.furthest, line.error) = (at, error);
                }
            }
        }
        line
    }

    /// Gives each peak's highest reading, which may be a corner, and the top of the parabola through it.
    fn peaks(&self) -> Vec<f64> {
        let (times, mut peaks) = (&self.times, Vec::new());
        for heights in &self.heights {
            let top = (0..times.len()).fold(0, |top, at| if heights[at] > heights[top] { at } else { top });
            let ends = heights[0].abs().max(heights[times.len() - 1].abs());
            if heights[top] > (LEAST_PEAK * ends).max(VISIBLE) {
                let slope = |at: usize| (heights[at + 1] - heights[at]) / (times[at + 1] - times[at]);
                let [before, after] = [top - 1, top].map(|at| f64::midpoint(times[at], times[at + 1]));
                peaks.extend([times[top], before + (after - before) * slope(top - 1) / (slope(top - 1) - slope(top))]);
            }
        }
        peaks
    }
}

/// This is a straight line between two readings, and the reading between them that it misses by most.
struct Line {
    from: usize,
    to: usize,
    furthest: usize,
    error: f64,
}
