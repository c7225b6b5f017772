//! A chart's description: its axes, and the marks between them.

use plotly::common::MarkerSymbol as Symbol;

use crate::message::ids;
use crate::models::{Clock, Scale, Spec};
use crate::numerics::statistics::Interval;
use crate::solve::grid::Point;
use crate::ui::lead::Lead;
use crate::ui::widgets::Sheet;
use crate::ui::words::digits;

/// Colours come from the stylesheet, as `var(--name)`.
pub type Colour = &'static str;

/// This point breaks a line or an area.
pub const GAP: Point = (f64::NAN, f64::NAN);

/// The widths of a main line, of a line that is compared with it, and of a main line that lies under such a line.
pub const THICK: f64 = 3.0;
pub const THIN: f64 = 2.0;
pub(super) const UNDERLAY: f64 = 10.0;

pub const INK: Colour = "var(--ink)";
pub const MUTED: Colour = "var(--muted)";
pub const ACCENT: Colour = "var(--accent)";
const SERIES: [Colour; 6] =
    ["var(--series-1)", "var(--series-2)", "var(--series-3)", "var(--series-4)", "var(--series-5)", "var(--series-6)"];
const INDICATORS: [Colour; 3] = ["var(--stunting)", "var(--wasting)", "var(--severe)"];

#[derive(Clone)]
pub struct Chart {
    /// Its files are named after this.
    pub name: String,
    pub title: String,
    pub subtitle: String,
    pub caption: String,
    pub x: Axis,
    pub y: Axis,
    pub marks: Vec<Mark>,
    pub height: usize,
    /// With none, the table is made from the marks.
    pub sheet: Option<Sheet>,
    /// This is true of the chart that the view's answer is about.
    pub shows_the_answer: bool,
    /// What a chart that is not the answer's must say of itself: a title for its slide, if any, and its caveats.
    /// With `None`, its slide has the view's caveats.
    pub own_lead: Option<Lead>,
    /// Whether its own sliders have been moved, so that a deck needs it.
    pub shows_a_change: bool,
    /// Whether the caption goes on its slide, however long it is.
    pub keeps_caption: bool,
}

#[derive(Clone, Default)]
pub struct Axis {
    pub title: String,
    pub suffix: &'static str,
    pub range: Option<(f64, f64)>,
    pub from_zero: bool,
    pub is_years: bool,
    pub is_logarithmic: bool,
    /// These are names in place of numbers, from zero. With an empty list the axis is hidden.
    pub names: Option<Vec<String>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Dash {
    Solid,
    Dashed,
    Dotted,
    Mixed,
}

#[derive(Clone)]
pub enum Shape {
    /// A line has a width.
    Line(Dash, f64),
    Dots(Symbol),
    /// Bars lie down, and have a thickness.
    Bars(f64),
    Columns,
    Area,
    Text,
}

/// This says where a reader finds a mark's name, apart from the table and the hover label.
#[derive(Clone, Copy, PartialEq)]
pub enum Naming {
    InLegend,
    /// The axes must then have set ranges.
    OnLine,
    Nowhere,
}

#[derive(Clone)]
pub struct Mark {
    pub shape: Shape,
    /// With none, it is in neither the legend nor the table.
    pub name: String,
    pub naming: Naming,
    pub colour: Colour,
    pub points: Vec<Point>,
    pub intervals: Vec<Interval>,
    /// One for each point, except on a line, which may have one for its end.
    pub labels: Vec<String>,
    pub opacity: f64,
    /// The size of a text's letters, in pixels.
    pub text_size: usize,
}

impl Chart {
    pub fn new(name: impl Into<String>, title: String) -> Self {
        let (subtitle, caption) = Default::default();
        Self {
            name: name.into(),
            title,
            subtitle,
            caption,
            x: Axis::default(),
            y: Axis::default(),
            marks: Vec::new(),
            height: 300,
            sheet: None,
            shows_the_answer: false,
            own_lead: None,
            shows_a_change: false,
            keeps_caption: false,
        }
    }

    /// Builds one of a model's outputs against its clock.
    pub fn over_time(spec: &Spec, name: &str, output: &str) -> Self {
        let chart = Self::new(format!("{name}-{output}"), spec.label(output));
        Self { subtitle: spec.meaning(output).unwrap_or_default(), x: Axis::time(spec), y: Axis::amount(spec), ..chart }
    }

    /// Builds a small chart along one rate, and the colour of the output that the rate moves.
    pub fn of_rate(spec: &Spec, name: &str, rate: &str) -> Option<(Self, Colour)> {
        let parameter = &spec.parameters[spec.parameter(rate).ok()?];
        let title = format!("{} {}", t!(ids::AXIS_VALUE), spec.unit_label(parameter).replace('%', ""));
        let chart = Self::new(format!("{name}-{rate}"), spec.label(rate));
        let colour = parameter.shown_with.map_or(ACCENT, |output| colour_of(spec, output));
        Some((Self { x: Axis::titled(title.trim_end().into()), height: 230, ..chart }, colour))
    }
}

impl Axis {
    pub fn titled(title: String) -> Self {
        Self { title, ..Self::default() }
    }

    pub fn time(spec: &Spec) -> Self {
        Self { is_years: spec.clock == Clock::CalendarYears, ..Self::titled(spec.clock_label()) }
    }

    pub fn amount(spec: &Spec) -> Self {
        Self { suffix: if spec.scale == Scale::Share { "%" } else { "" }, from_zero: true, ..Self::default() }
    }

    pub(super) fn write(&self, value: f64) -> String {
        digits(value, 4) + self.suffix
    }
}

impl Mark {
    pub fn new(shape: Shape, name: String, colour: Colour, points: impl IntoIterator<Item = Point>) -> Self {
        Self {
            shape,
            name,
            naming: Naming::InLegend,
            colour,
            points: points.into_iter().collect(),
            intervals: Vec::new(),
            labels: Vec::new(),
            opacity: 1.0,
            text_size: 13,
        }
    }

    pub fn named(self, naming: Naming) -> Self {
        Self { naming, ..self }
    }

    /// Returns a line's width, or `None` for any other mark.
    pub fn width(&self) -> Option<f64> {
        if let Shape::Line(_, width) = self.shape { Some(width) } else { None }
    }

    pub fn has_band(&self) -> bool {
        matches!(self.shape, Shape::Line(..)) && !self.intervals.is_empty()
    }

    pub fn line(name: String, colour: Colour, points: impl IntoIterator<Item = Point>) -> Self {
        Self::new(Shape::Line(Dash::Solid, THICK), name, colour, points)
    }

    /// Builds one of several lines, told from the others by its dashes as well as its colour.
    pub fn nth_line(nth: usize, name: String, points: impl IntoIterator<Item = Point>) -> Self {
        let dash = [Dash::Dotted, Dash::Mixed, Dash::Dashed, Dash::Solid][nth % 4];
        Self::new(Shape::Line(dash, THIN), name, SERIES[nth % SERIES.len()], points)
    }

    /// Builds a level or a limit to compare with.
    pub fn guide(name: String, points: impl IntoIterator<Item = Point>) -> Self {
        Self::new(Shape::Line(Dash::Dashed, 1.5), name, MUTED, points)
    }

    pub fn dots(name: String, colour: Colour, symbol: Symbol, points: impl IntoIterator<Item = Point>) -> Self {
        Self::new(Shape::Dots(symbol), name, colour, points)
    }
}

/// An indicator has one colour throughout.
pub fn colour_of(spec: &Spec, output: &str) -> Colour {
    spec.colour_index(output).map_or(ACCENT, |index| INDICATORS[index % INDICATORS.len()])
}
