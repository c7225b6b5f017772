//! A chart's legend, for the page and for a slide.

use leptos::prelude::*;
use plotly::common::MarkerSymbol as Symbol;

use super::marks::{Chart, Colour, Dash, MUTED, Mark, Naming, Shape, UNDERLAY};
use crate::message::ids;

/// This is what the legend shows of a mark: its name, its colour, and SVG for its shape.
pub type Key = (String, Colour, String);

const BAND: &str = r#"<rect width="26" height="14" opacity=".2" stroke="none"/>"#;

impl Chart {
    pub fn legend(&self) -> Vec<Key> {
        let named: Vec<_> = self.marks.iter().filter(|mark| !mark.name.is_empty() && !mark.points.is_empty()).collect();
        // One set of bars explains itself.
        if matches!(named[..], [Mark { shape: Shape::Bars(_), .. }]) {
            return Vec::new();
        }
        // Without a key, a wide and pale line could pass for a band.
        let has_a_key = |mark: &&Mark| mark.naming == Naming::InLegend || mark.width() == Some(UNDERLAY);
        let keys = named.into_iter().filter(has_a_key).map(key);
        keys.chain(self.band_key()).collect()
    }

    fn band_key(&self) -> Option<Key> {
        let colour = match self.marks.iter().filter(|mark| mark.has_band()).collect::<Vec<_>>()[..] {
            [] => return None,
            [only] => only.colour,
            _ => MUTED,
        };
        Some((t!(ids::MARK_BAND), colour, BAND.into()))
    }
}

fn key(mark: &Mark) -> Key {
    let shape = match &mark.shape {
        Shape::Line(dash, width) => {
            let (dashes, opacity) = (dash.pattern(), mark.opacity);
            format!(r#"<path d="M0 7h26" stroke-width="{width}" stroke-dasharray="{dashes}" opacity="{opacity}"/>"#)
        }
        Shape::Dots(Symbol::Circle) => r#"<circle cx="13" cy="7" r="4.5"/>"#.into(),
        Shape::Dots(Symbol::CircleOpen) => r#"<circle cx="13" cy="7" r="4.5" fill="none"/>"#.into(),
        Shape::Dots(Symbol::Square) => r#"<path d="M9 3h8v8H9z"/>"#.into(),
        Shape::Dots(Symbol::TriangleUp) => r#"<path d="m13 2 5 9H8z"/>"#.into(),
        Shape::Dots(Symbol::TriangleDown) => r#"<path d="m13 12 5-9H8z"/>"#.into(),
        Shape::Dots(Symbol::TriangleDownOpen) => r#"<path d="m13 12 5-9H8z" fill="none"/>"#.into(),
        Shape::Dots(_) => r#"<path d="m13 1.5 5.5 5.5-5.5 5.5L7.5 7z"/>"#.into(),
        _ => format!(r#"<rect x="4" y="1" width="18" height="12" rx="2" stroke="none" opacity="{}"/>"#, mark.opacity),
    };
    (mark.name.clone(), mark.colour, shape)
}

pub fn legend_entry((name, colour, shape): Key) -> impl IntoView {
    view! {
        <li>
            <svg viewBox="0 0 26 14" aria-hidden="true" style:color=colour inner_html=shape></svg>
            {name}
        </li>
    }
}

impl Dash {
    /// Gives it as SVG's `stroke-dasharray`.
    fn pattern(self) -> &'static str {
        ["none", "8 5", "2.5 3", "8 3 2.5 3"][self as usize]
    }
}
