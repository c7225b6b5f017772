//! The small charts of a report on measurements, as SVG that scales to any screen or paper. They hold no words.

use std::fmt::Write;

use super::prevalence::Prevalence;
use super::tally::Digits;

const WIDTH: f64 = 300.0;
const HEIGHT: f64 = 160.0;
const LEFT: f64 = 36.0;
const TOP: f64 = 10.0;
const BASE: f64 = 138.0;
/// The scores are drawn from minus this to plus this, in bins of half a standard deviation.
const FURTHEST_SCORE: f64 = 6.0;
const BINS: usize = 24;

/// A chart of columns of percentages.
struct Columns {
    svg: String,
    count: usize,
    top: f64,
}

impl Columns {
    fn new(count: usize, highest: f64) -> Self {
        let step = [2.0, 5.0, 10.0, 20.0].into_iter().find(|step| 4.0 * step >= highest).unwrap_or(25.0);
        let lines = (highest / step).ceil().max(1.0);
        let mut chart = Self { svg: String::new(), count, top: lines * step };
        for percent in (0..=lines as u32).map(|line| f64::from(line) * step) {
            let y = chart.y(percent);
            chart.path("rule", &[(LEFT, y), (WIDTH, y)]);
            _ = write!(chart.svg, r#"<text x="{}" y="{:.1}" text-anchor="end">{percent}%</text>"#, LEFT - 4.0, y + 4.0);
        }
        chart
    }

    /// The first column runs from 0 to 1.
    fn x(&self, column: f64) -> f64 {
        LEFT + (WIDTH - LEFT) * column / self.count as f64
    }

    fn y(&self, percent: f64) -> f64 {
        BASE - (BASE - TOP) * percent / self.top
    }

    fn path(&mut self, class: &str, points: &[(f64, f64)]) {
        let points: Vec<_> = points.iter().map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
        _ = write!(self.svg, r#"<path class="{class}" d="M{}"/>"#, points.join("L"));
    }

    fn column(&mut self, class: &str, at: usize, percent: f64) {
        let (left, right, y) = (self.x(at as f64 + 0.08), self.x(at as f64 + 0.92), self.y(percent));
        self.path(class, &[(left, BASE), (left, y), (right, y), (right, BASE)]);
    }

    fn label(&mut self, column: f64, text: &str) {
        _ = write!(
            self.svg,
            r#"<text x="{:.1}" y="{}" text-anchor="middle">{text}</text>"#,
            self.x(column),
            BASE + 16.0
        );
    }

    fn finish(self) -> String {
        format!(r#"<svg viewBox="0 0 {WIDTH} {HEIGHT}" aria-hidden="true">{}</svg>"#, self.svg)
    }
}

/// Draws the scores' histogram under the curve of WHO's healthy children. It needs at least one score.
pub fn scores(scores: impl Iterator<Item = f64>) -> String {
    let (width, mut counts) = (2.0 * FURTHEST_SCORE / BINS as f64, [0.0; BINS]);
    scores.for_each(|z| counts[(((z + FURTHEST_SCORE) / width) as usize).min(BINS - 1)] += 1.0);
    let percentages = counts.map(|count| 100.0 * count / counts.iter().sum::<f64>());
    let healthy = |z: f64| 100.0 * width * libm::exp(-z * z / 2.0) / std::f64::consts::TAU.sqrt();
    let mut chart = Columns::new(BINS, percentages.into_iter().fold(healthy(0.0), f64::max));
    let column_of = |z: f64| (z + FURTHEST_SCORE) / width;
    for (at, percent) in percentages.into_iter().enumerate() {
        chart.column(if (at as f64) < column_of(-2.0) { "cases" } else { "others" }, at, percent);
    }
    let curve = (-40..=40).map(|tenths| f64::from(tenths) / 10.0).map(|z| (chart.x(column_of(z)), chart.y(healthy(z))));
    chart.path("expected", &curve.collect::<Vec<_>>());
    for (z, text) in [(-4.0, "−4"), (-2.0, "−2"), (0.0, "0"), (2.0, "+2"), (4.0, "+4")] {
        chart.label(column_of(z), text);
    }
    chart.finish()
}

/// Draws a prevalence and its interval for each of some labels.
pub fn prevalences(groups: &[(String, Option<Prevalence>)]) -> String {
    let highest = groups.iter().filter_map(|(_, of)| *of).map(|of| of.interval.map_or(of.percent, |its| its.high));
    let mut chart = Columns::new(groups.len(), highest.fold(0.0, f64::max));
    for (at, (label, prevalence)) in groups.iter().enumerate() {
        let middle = at as f64 + 0.5;
        chart.label(middle, label);
        let Some(Prevalence { percent, interval, .. }) = *prevalence else { continue };
        chart.column("cases", at, percent);
        if let Some(interval) = interval {
            chart.path("interval", &[interval.low, interval.high].map(|end| (chart.x(middle), chart.y(end))));
        }
    }
    chart.finish()
}

/// Draws each last digit's share, and the tenth that careful measuring gives it. It needs at least one digit.
pub fn digits(digits: Digits) -> String {
    let percentages = digits.percentages();
    let mut chart = Columns::new(percentages.len(), percentages.into_iter().fold(20.0, f64::max));
    for (digit, percent) in percentages.into_iter().enumerate() {
        chart.column("others", digit, percent);
        chart.label(digit as f64 + 0.5, &digit.to_string());
    }
    chart.path("expected", &[(LEFT, chart.y(10.0)), (WIDTH, chart.y(10.0))]);
    chart.finish()
}
