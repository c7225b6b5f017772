//! Charts. A view describes one as marks; the plot, the legend, the table and the exports all come from that.

mod bars;
mod figure;
mod map;
mod marks;
mod plot;
mod tabulate;
mod traces;

pub use plotly::common::MarkerSymbol as Symbol;

pub use self::bars::Series;
pub use self::figure::{figure, still_figure};
pub use self::marks::{ACCENT, Axis, Chart, Dash, GAP, INK, MUTED, Mark, Shape, colour_of};
