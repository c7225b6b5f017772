//! Small charts as SVG, with no words or numbers.

use crate::solve::grid::Point;

const SIZE: Point = (160.0, 110.0);
const MARGIN: f64 = 6.0;
const GAP: f64 = 8.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Line,
    Dashed,
    Dots,
    Area,
    /// A level to compare with, which has no colour of its own.
    Guide,
}

/// One chart of a picture. Its axes are just long enough for its marks.
#[derive(Default)]
pub struct Panel {
    /// Each mark has the number of its series, which gives its colour.
    marks: Vec<(Style, usize, Vec<Point>)>,
    is_from_zero: bool,
    is_bare: bool,
}

impl Panel {
    pub fn from_zero() -> Self {
        Self { is_from_zero: true, ..Self::default() }
    }

    /// Starts a panel that shows no axes.
    pub fn bare() -> Self {
        Self { is_bare: true, ..Self::default() }
    }

    /// Builds lying bars, with a row for each value of a series.
    pub fn of_bars(series: &[Vec<f64>]) -> Self {
        let (mut panel, thickness) = (Self::bare(), 0.75 / series.len() as f64);
        for (at, values) in series.iter().enumerate() {
            for (row, &value) in values.iter().enumerate() {
                let top = -(row as f64) - at as f64 * thickness;
                panel.add_box(at, (0.0, top), (value, top - thickness));
            }
        }
        panel.add(Style::Guide, 0, [(0.0, 0.2), (0.0, 0.05 - series[0].len() as f64)]);
        panel
    }

    pub fn add(&mut self, style: Style, series: usize, points: impl IntoIterator<Item = Point>) {
        self.marks.push((style, series, points.into_iter().collect()));
    }

    pub fn add_box(&mut self, series: usize, (left, top): Point, (right, bottom): Point) {
        self.add(Style::Area, series, [(left, top), (right, top), (right, bottom), (left, bottom)]);
    }

    pub fn with_lines<P: IntoIterator<Item = Point>>(mut self, lines: impl IntoIterator<Item = P>) -> Self {
        lines.into_iter().enumerate().for_each(|(series, points)| self.add(Style::Line, series, points));
        self
    }

    fn markup(&self, (left, top): Point, (width, height): Point) -> String {
        let points = || self.marks.iter().flat_map(|(.., points)| points);
        let ends = |values: &mut dyn Iterator<Item = f64>| {
            let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
            (low, if high > low { high - low } else { 1.0 })
        };
        let (x_low, x_span) = ends(&mut points().map(|point| point.0));
        let (y_low, y_span) = ends(&mut points().map(|point| point.1).chain(self.is_from_zero.then_some(0.0)));
        let place = |(x, y): &Point| {
            format!("{:.1} {:.1}", left + width * (x - x_low) / x_span, top + height * (1.0 - (y - y_low) / y_span))
        };
        let mut markup = String::new();
        if !self.is_bare {
            markup += &format!(r#"<path class="axes" d="M{left:.1} {top:.1}v{height:.1}h{width:.1}"/>"#);
        }
        for (style, series, points) in self.marks.iter().filter(|(.., points)| !points.is_empty()) {
            let mut places: Vec<_> = points.iter().map(place).collect();
            places.dedup();
            let (class, path) = match style {
                Style::Line => ("line", places.join("L")),
                Style::Dashed => ("line dashed", places.join("L")),
                Style::Guide => ("guide", places.join("L")),
                Style::Dots => ("dots", places.join("h0M") + "h0"),
                Style::Area => ("area", places.join("L") + "z"),
            };
            markup += &format!(r#"<path class="{class} series-{}" d="M{path}"/>"#, series % 6);
        }
        markup
    }
}

/// Lays panels out in rows of up to three, or of four where there are more than six.
pub fn picture(panels: &[Panel]) -> String {
    let columns = panels.len().min(if panels.len() > 6 { 4 } else { 3 });
    let rows = panels.len().div_ceil(columns);
    let share = |whole: f64, parts: usize| (whole - 2.0 * MARGIN + GAP) / parts as f64;
    let (across, down) = (share(SIZE.0, columns), share(SIZE.1, rows));
    let panel = |(at, panel): (usize, &Panel)| {
        let corner = (MARGIN + across * (at % columns) as f64, MARGIN + down * (at / columns) as f64);
        panel.markup(corner, (across - GAP, down - GAP))
    };
    let content: String = panels.iter().enumerate().map(panel).collect();
    format!(r#"<svg viewBox="0 0 {} {}">{content}</svg>"#, SIZE.0, SIZE.1)
}
