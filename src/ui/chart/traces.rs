//! Marks as plotly.js traces.

use plotly::common::{
    DashType, ErrorData, ErrorType, Fill, Font, HoverInfo, Line, Marker, Mode, Orientation, Position,
};
use plotly::{Bar, Scatter, Trace};

use super::marks::{INK, Mark, Naming, Shape};

impl Mark {
    pub fn band(&self) -> Option<Box<dyn Trace>> {
        if !self.has_band() {
            return None;
        }
        let edges = self.points.iter().map(|point| point.0).zip(&self.intervals);
        let outline = edges
            .clone()
            .map(|(x, interval)| (x, interval.high))
            .chain(edges.rev().map(|(x, interval)| (x, interval.low)));
        Some(Self { opacity: 0.13, ..Self::new(Shape::Area, String::new(), self.colour, outline) }.trace())
    }

    fn errors(&self, values: &[f64]) -> ErrorData {
        let lengths = |end: fn(f64, f64, f64) -> f64| {
            self.intervals
                .iter()
                .zip(values)
                .map(|(interval, &value)| end(interval.low, value, interval.high))
                .collect()
        };
        let errors = ErrorData::new(ErrorType::Data)
            .visible(!self.intervals.is_empty())
            .symmetric(false)
            .color(INK)
            .thickness(1.2)
            .width(3);
        errors.array(lengths(|_, value, high| high - value)).array_minus(lengths(|low, value, _| value - low))
    }

    pub fn trace(&self) -> Box<dyn Trace> {
        let (xs, ys): (Vec<_>, Vec<_>) = self.points.iter().copied().unzip();
        let (name, is_named, labels) = (
            escape(&self.name),
            !self.name.is_empty(),
            self.labels.iter().map(|label| escape(label)).collect::<Vec<_>>(),
        );
        let bars = || {
            Bar::new(xs.clone(), ys.clone()).name(&name).opacity(self.opacity).marker(Marker::new().color(self.colour))
        };
        let hover = if is_named { HoverInfo::All } else { HoverInfo::Skip };
        let scatter = Scatter::new(xs.clone(), ys.clone()).name(&name).opacity(self.opacity).hover_info(hover);
        // `web/line-labels.js` writes a line's name and the labels of lines and dots, where they cover nothing.
        let labelled = |scatter: Box<Scatter<f64, f64>>| {
            if self.labels.is_empty() { scatter } else { scatter.custom_data(self.labels.clone()) }
        };
        match &self.shape {
            Shape::Bars(thickness) => bars()
                .orientation(Orientation::Horizontal)
                .width(*thickness)
                .error_x(self.errors(&xs))
                .hover_info(HoverInfo::X),
            Shape::Columns => bars().hover_info(HoverInfo::Y),
            Shape::Line(dash, width) => {
                let dash = [DashType::Solid, DashType::Dash, DashType::Dot, DashType::DashDot][*dash as usize].clone();
                let pen = Line::new().color(self.colour).width(*width).dash(dash);
                let line = labelled(scatter).mode(Mode::Lines).line(pen);
                if self.naming == Naming::OnLine { line.meta(self.name.as_str()) } else { line }
            }
            Shape::Dots(symbol) => labelled(scatter)
                .mode(Mode::Markers)
                .marker(
                    Marker::new()
                        .color(self.colour)
                        .symbol(symbol.clone())
                        .size(9)
                        .line(Line::new().color(self.colour).width(1.0)),
                )
                .error_y(self.errors(&ys))
                .clip_on_axis(false),
            Shape::Area => {
                scatter.mode(Mode::None).fill(Fill::ToSelf).fill_color(self.colour).hover_info(HoverInfo::Skip)
            }
            Shape::Text => scatter
                .mode(Mode::Text)
                .text_array(labels)
                .text_position(Position::MiddleRight)
                .text_font(font(self.text_size, self.colour))
                .clip_on_axis(false),
        }
    }
}

/// Puts the names to the left of zero. As an axis's ticks, each would be measured, which is slow for many.
pub fn row_names(names: &[String]) -> Option<Box<dyn Trace>> {
    let text =
        Scatter::new(vec![0.0; names.len()], (0..names.len()).map(|row| -(row as f64)).collect()).mode(Mode::Text);
    let text = text
        .text_array(names.iter().map(|name| escape(name).replace('\n', "<br>") + "\u{a0}").collect())
        .text_position(Position::MiddleLeft)
        .text_font(font(12, INK));
    (!names.is_empty()).then(|| text.clip_on_axis(false).hover_info(HoverInfo::Skip) as Box<dyn Trace>)
}

/// plotly.js reads tags in its labels, and a place may be called anything.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

pub fn font(size: usize, colour: &'static str) -> Font {
    Font::new().size(size).color(colour)
}
