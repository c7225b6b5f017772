//! The boxes and arrows that every diagram is made of. Sizes are in the drawing's own units, which are pixels on a
//! phone. It is markup with its colours in it, so that a slide can carry it away from the stylesheet.

use crate::models::Node;
use crate::solve::grid::Point;
use crate::ui::chart::{ACCENT, Colour, INK, MUTED, escape};
use crate::ui::words::wrap;

pub const BOX_HEIGHT: f64 = 78.0;
pub const INFLUENCE: Colour = "var(--severe)";
const LETTER: f64 = 6.4;
const MOST_LINES: usize = 3;

pub struct Place {
    pub node: Node,
    pub cell: Point,
    pub label: String,
    pub value: String,
    /// These are those who enter from outside, and those who leave.
    pub turnover: String,
}

/// An arrow joins two places, and has a label.
pub type Arrow = (usize, usize, String);

/// This says where each place and each arrow goes.
pub struct Arrangement {
    pub size: Point,
    pub box_width: f64,
    pub centres: Vec<Point>,
    pub courses: Vec<Course>,
}

pub struct Course {
    pub path: String,
    pub label: Point,
    /// This is the label's `text-anchor`. It is in the middle for an arrow that runs across.
    pub anchor: &'static str,
    /// This is a point on the arrow, at which an influence ends.
    pub middle: Point,
}

impl Arrangement {
    /// Each influence is a place and the arrow that it raises.
    pub fn markup(&self, places: &[Place], arrows: &[Arrow], influences: &[(usize, usize)]) -> String {
        let head = |id: &str, colour: Colour| {
            let frame =
                r#"viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto-start-reverse""#;
            format!(r#"<marker id="{id}" {frame}><polygon points="0,0 8,4 0,8" fill="{colour}"/></marker>"#)
        };
        let mut markup = head("arrowhead", MUTED) + &head("influence", INFLUENCE);
        markup.extend(influences.iter().map(|&(place, arrow)| self.influence(place, arrow, influences)));
        markup.extend(places.iter().zip(&self.centres).map(|(place, &centre)| boxed(place, centre, self.box_width)));
        for (Course { path, label: (x, y), anchor, .. }, (.., label)) in self.courses.iter().zip(arrows) {
            let pen = format!(r#"fill="none" stroke="{MUTED}" stroke-width="1.3" marker-end="url(#arrowhead)""#);
            let ink =
                format!(r#"fill="{MUTED}" font-size="11" stroke="var(--card)" stroke-width="3" paint-order="stroke""#);
            markup += &format!(r#"<path d="{path}" {pen}/>"#);
            markup +=
                &format!(r#"<text class="flow" x="{x}" y="{y}" text-anchor="{anchor}" {ink}>{}</text>"#, escape(label));
        }
        markup
    }

    /// It leaves a box by its side, and keeps between the columns. Those that end at one arrow share a lane.
    fn influence(&self, place: usize, arrow: usize, all: &[(usize, usize)]) -> String {
        let ((x, y), Course { middle: (to_x, to_y), anchor, .. }) = (self.centres[place], &self.courses[arrow]);
        let (half, down) = (self.box_width / 2.0, (to_y - y).signum());
        let side = if (to_x - x).abs() > half { (to_x - x).signum() } else { -1.0 };
        let lane = if all[0].1 == arrow { 12.0 } else { 26.0 };
        let (from_x, from_y, lane_x) = (x + side * half, y + down * 0.3 * BOX_HEIGHT, x + side * (half + lane));
        // It is drawn back from its tip, so that the dashes of two in one lane fall together.
        let curve = match *anchor {
            "middle" => format!("M{lane_x} {}V{}Q{lane_x} {from_y}", to_y - down * 2.0, from_y + down * 24.0),
            _ => format!("M{} {to_y}C{lane_x} {to_y} {lane_x} {from_y}", to_x + 2.0 * (lane_x - to_x).signum()),
        };
        let pen = format!(r#"fill="none" stroke="{INFLUENCE}" stroke-width="1.2" stroke-dasharray="4 3""#);
        format!(
            r#"<g class="influence"><path d="{curve} {from_x} {from_y}" {pen} marker-start="url(#influence)"/></g>"#
        )
    }
}

fn boxed(place: &Place, (x, y): Point, width: f64) -> String {
    let letters = (width / LETTER) as usize;
    let wrapped = wrap(&place.label, letters);
    // The table has a long label in full.
    let fitted = wrapped.iter().take(MOST_LINES).enumerate().map(|(at, line)| {
        let is_cut = line.chars().count() > letters + 2 || (at + 1 == MOST_LINES && wrapped.len() > MOST_LINES);
        ("", if is_cut { line.chars().take(letters - 1).chain(['…']).collect() } else { line.clone() })
    });
    let figures = [("value", place.value.clone()), ("turnover", place.turnover.clone())];
    let lines: Vec<_> = fitted.chain(figures).filter(|(_, text)| !text.is_empty()).collect();
    let top = y + 4.0 - 7.5 * (lines.len() - 1) as f64;
    let line = |(at, (class, text)): (usize, (&str, String))| {
        let (colour, size, weight) = match class {
            "value" => (ACCENT, 14.0, 750),
            "turnover" => (MUTED, 11.0, 400),
            _ => (INK, 11.5, 400),
        };
        // One long word cannot be wrapped, so it is set smaller.
        let size = size * (letters as f64 / text.chars().count() as f64).clamp(0.8, 1.0);
        let ink = format!(r#"fill="{colour}" font-size="{size}" font-weight="{weight}" text-anchor="middle""#);
        format!(r#"<text class="{class}" x="{x}" y="{}" {ink}>{}</text>"#, top + 15.0 * at as f64, escape(&text))
    };
    let (left, upper) = (x - width / 2.0, y - BOX_HEIGHT / 2.0);
    let frame =
        format!(r#"<rect x="{left}" y="{upper}" width="{width}" height="{BOX_HEIGHT}" rx="10" fill="var(--tint)"/>"#);
    frame + &lines.into_iter().enumerate().map(line).collect::<String>()
}
