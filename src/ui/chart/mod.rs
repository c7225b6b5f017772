//! Charts. A view describes one as marks; the plot, the legend, the table and the exports all come from that.

mod bars;
mod close_lines;
mod figure;
mod legend;
mod logarithmic;
mod map;
mod marks;
mod plot;
pub mod province;
mod rows;
pub mod slide;
mod surveys;
mod tabulate;
mod tools;
mod traces;

pub use plotly::common::MarkerSymbol as Symbol;

pub use self::bars::Series;
pub use self::figure::{Freshness, figure, plot_with_legend, still_figure};
pub use self::legend::{Key, legend_entry};
pub use self::marks::{
    ACCENT, Axis, Chart, Colour, Dash, GAP, INK, MUTED, Mark, Naming, Shape, THICK, THIN, colour_of,
};
pub use self::tools::tools;
pub use self::traces::escape;
