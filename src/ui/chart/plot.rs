//! A chart as the JSON that plotly.js draws.

use plotly::common::{Font, Label, Title};
use plotly::layout::{self, Margin, RangeMode};
use serde::Serialize;

use super::logarithmic::Logarithmic;
use super::marks::{Axis, Chart, INK, MUTED, Mark, Shape, THIN, UNDERLAY};
use super::traces::{escape, font, row_names};
use crate::ui::words::{LANGUAGE, fixed};
use crate::wire;

const CARD: &str = "var(--card)";
const GRID: &str = "var(--line)";
/// The least room for a value at a line's end.
const END_VALUE_PIXELS: usize = 48;

/// This is the part of a layout that is used. The crate's own would bring its maps, scenes and menus into the
/// download.
#[derive(Serialize)]
struct Layout {
    font: Font,
    paper_bgcolor: &'static str,
    plot_bgcolor: &'static str,
    separators: String,
    dragmode: bool,
    barmode: &'static str,
    bargap: f64,
    hovermode: &'static str,
    hoverlabel: Label,
    xaxis: layout::Axis,
    yaxis: layout::Axis,
    margin: Margin,
    height: usize,
    showlegend: bool,
}

impl Chart {
    /// The page and a slide each add their own title and legend, and set the width.
    pub fn to_json(&self) -> String {
        let bands = self.marks.iter().filter_map(Mark::band);
        // Thin lines go under thick ones, which would otherwise change colour where they meet.
        let layer = |mark: &Mark| match mark.width() {
            Some(UNDERLAY) => 0,
            Some(THIN) => 1,
            _ => 2,
        };
        let marks = (0..3).flat_map(|at| self.marks.iter().filter(move |mark| layer(mark) == at));
        let traces: Vec<_> = bands
            .chain(self.y.names.as_deref().and_then(row_names))
            .chain(marks.map(Mark::trace))
            .map(|trace| trace.to_json())
            .collect();
        format!(r#"{{"data":[{}],"layout":{}}}"#, traces.join(","), wire::encode(&self.layout()))
    }

    /// Gives the height under which its rows would run into each other.
    pub fn least_height(&self) -> usize {
        if self.y.names.is_some() { self.height * 2 / 3 } else { 0 }
    }

    /// The margin is worked out here, since plotly.js draws twice to find one itself.
    fn margin(&self) -> Margin {
        let left = match &self.y.names {
            Some(names) if names.is_empty() => 14,
            Some(names) => 12 + names.iter().flat_map(|name| name.lines()).map(pixels_of).max().unwrap_or(0),
            None => 14 + 7 * self.widest_tick() + if self.y.title.is_empty() { 0 } else { 22 },
        };
        let ends = self.marks.iter().filter(|mark| matches!(mark.shape, Shape::Line(..))).flat_map(|mark| &mark.labels);
        let right = ends.map(|value| END_VALUE_PIXELS.max(12 + 7 * value.chars().count())).max().unwrap_or(20);
        Margin::new().top(12).right(right).left(left).pad(3).bottom(if self.x.shows_title() { 52 } else { 28 })
    }

    /// Gives about how many letters the longest number on the y axis has.
    fn widest_tick(&self) -> usize {
        if let [_, Some(Logarithmic { ticks, .. })] = self.logarithmic_axes() {
            return ticks
                .iter()
                .map(|&tick| self.y.write(tick).chars().count() + self.y.suffix.len())
                .fold(2, usize::max);
        }
        let values =
            self.marks.iter().flat_map(|mark| &mark.points).map(|point| point.1).chain(self.y.from_zero.then_some(0.0));
        let (low, high) = self
            .y
            .range
            .unwrap_or_else(|| values.fold((f64::MAX, f64::MIN), |(low, high), y| (low.min(y), high.max(y))));
        let decimals = -((high - low).abs() / 5.0).max(1e-9).log10().floor();
        [low, high]
            .map(|end| fixed(end, decimals.max(0.0) as usize).chars().count())
            .into_iter()
            .fold(2, usize::max)
            .min(14)
            + 2 * self.y.suffix.len()
    }

    fn logarithmic_axes(&self) -> [Option<Logarithmic>; 2] {
        let points = || self.marks.iter().flat_map(|mark| &mark.points);
        [Logarithmic::of(&self.x, &mut points().map(|at| at.0)), Logarithmic::of(&self.y, &mut points().map(|at| at.1))]
    }

    fn layout(&self) -> Layout {
        let [across, up] = self.logarithmic_axes();
        let is_in_rows = self.y.names.is_some();
        let has_names = self.y.names.as_ref().is_some_and(|names| !names.is_empty());
        Layout {
            font: font(12, MUTED).family("var(--sans)"),
            paper_bgcolor: CARD,
            plot_bgcolor: CARD,
            separators: String::from_iter(LANGUAGE.get().separators()),
            dragmode: false,
            barmode: "overlay",
            bargap: 0.08,
            hovermode: if is_in_rows { "closest" } else { "x unified" },
            hoverlabel: Label::new().background_color(CARD).border_color(GRID).font(font(12, INK)).name_length(-1),
            xaxis: self.x.plotted(across).show_grid(has_names).zero_line(false).show_line(true),
            yaxis: self.y.plotted(up).show_grid(!is_in_rows).zero_line(!is_in_rows),
            margin: self.margin(),
            height: self.height,
            showlegend: false,
        }
    }
}

/// Gives about how wide a row's name is. Tables often have their names in capitals.
fn pixels_of(line: &str) -> usize {
    let half_pixels = |letter: char| match letter {
        '\u{2e80}'.. => 24,
        'M' | 'W' | 'm' | 'w' => 22,
        _ if letter.is_uppercase() => 17,
        _ => 13,
    };
    line.trim_end().chars().map(half_pixels).sum::<usize>() / 2
}

impl Axis {
    fn shows_title(&self) -> bool {
        !self.title.is_empty() && !self.is_years
    }

    fn plotted(&self, logarithmic: Option<Logarithmic>) -> layout::Axis {
        let mut axis = layout::Axis::new()
            .fixed_range(true)
            .grid_color(GRID)
            .line_color(GRID)
            .zero_line_color(GRID)
            .tick_suffix(self.suffix)
            .tick_angle(0.0);
        axis = match self.suffix {
            _ if self.is_years => axis.tick_format("~f").hover_format(".1~f"),
            "%" => axis.hover_format(",.1f"),
            _ => axis.hover_format(",.4~r"),
        };
        // A superscript would need an inline style, which the page forbids.
        axis = axis.exponent_format(plotly::common::ExponentFormat::None);
        if self.shows_title() {
            axis = axis.title(Title::with_text(escape(&self.title)).font(font(12, MUTED)));
        }
        if self.from_zero {
            axis = axis.range_mode(RangeMode::ToZero);
        }
        if let Some((low, high)) = self.range {
            axis = axis.range(vec![low, high]);
        }
        if let Some(Logarithmic { range, ticks }) = logarithmic {
            let labels = ticks.iter().map(|&tick| self.write(tick)).collect();
            axis = axis.type_(layout::AxisType::Log).range(range.to_vec()).tick_values(ticks).tick_text(labels);
        }
        axis.visible(self.names.is_none())
    }
}
