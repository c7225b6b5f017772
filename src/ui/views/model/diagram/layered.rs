//! A diagram that lays itself out, for a model whose compartments have no cells.

use super::drawing::{Arrangement, Arrow, BOX_HEIGHT, Course, Place};
use crate::numerics::layering::Layout;

const BOX_WIDTH: f64 = 128.0;
/// These are the room that a box takes in its row, and that a passing arrow takes.
const WIDTHS: (f64, f64) = (BOX_WIDTH + 22.0, 18.0);
const ROW: f64 = BOX_HEIGHT + 52.0;
/// This leaves room for a label beside the outermost arrow.
const MARGIN: f64 = 26.0;
const MOST_ARROWS: usize = 200;

/// Gives none for too many arrows to follow.
pub fn arrange(places: &[Place], arrows: &[Arrow]) -> Option<Arrangement> {
    if arrows.len() > MOST_ARROWS {
        return None;
    }
    let Layout { stops, routes } =
        Layout::of(places.len(), &arrows.iter().map(|arrow| (arrow.0, arrow.1)).collect::<Vec<_>>(), WIDTHS);
    let left = stops.iter().map(|stop| stop.across - stop.width / 2.0).fold(f64::MAX, f64::min) - MARGIN;
    let centre = |stop: usize| (stops[stop].across - left, 1.0 + BOX_HEIGHT / 2.0 + ROW * stops[stop].row as f64);

    // The arrows at one side of a box spread along it, in the order of where they lead.
    let port = |route: usize, stop: usize, towards: usize| {
        let ends = routes
            .iter()
            .enumerate()
            .flat_map(|(at, own)| [(at, own[0], own[1]), (at, own[own.len() - 1], own[own.len() - 2])]);
        let mut sharing: Vec<_> =
            ends.filter(|&(_, own, next)| own == stop && stops[next].row == stops[towards].row).collect();
        sharing.sort_by(|a, b| stops[a.2].across.total_cmp(&stops[b.2].across));
        let place = sharing
            .iter()
            .position(|end| end.0 == route)
            .map_or(0.5, |at| (at + 1) as f64 / (sharing.len() + 1) as f64);
        centre(stop).0 + BOX_WIDTH * (place - 0.5)
    };
    let course = |(at, route): (usize, &Vec<usize>)| {
        let half = BOX_HEIGHT / 2.0 * (centre(route[1]).1 - centre(route[0]).1).signum();
        let start = (port(at, route[0], route[1]), centre(route[0]).1 + half);
        let (mut path, mut from, mut beside) = (format!("M{} {}", start.0, start.1), start, None);
        for pair in route.windows(2) {
            let is_last = pair[1] == route[route.len() - 1];
            let to = (
                port(at, pair[1], pair[0]),
                centre(pair[1]).1 - half - if is_last { 2.0 * half.signum() } else { 0.0 },
            );
            let middle = f64::midpoint(from.1, to.1);
            path += &format!("C{} {middle} {} {middle} {} {}", from.0, to.0, to.0, to.1);
            // A label stands a third of the way along, where arrows have yet to cross.
            beside.get_or_insert((from.0 + 0.26 * (to.0 - from.0), from.1 + 0.36 * (to.1 - from.1) + 4.0));
            from = (to.0, to.1 + 2.0 * half);
            if !is_last {
                path += &format!("V{}", from.1);
            }
        }
        let ((x, y), is_left) = (beside.unwrap_or(start), start.0 < centre(route[0]).0 - 1.0);
        let (aside, anchor) = if is_left { (-5.0, "end") } else { (5.0, "start") };
        Course { path, label: (x + aside, y), anchor, middle: (x, y - 4.0) }
    };

    let width = (0..stops.len()).map(|stop| centre(stop).0 + stops[stop].width / 2.0).fold(0.0, f64::max) + MARGIN;
    let height = (0..stops.len()).map(|stop| centre(stop).1).fold(0.0, f64::max) + BOX_HEIGHT / 2.0 + 1.0;
    let (centres, courses) = ((0..places.len()).map(centre).collect(), routes.iter().enumerate().map(course).collect());
    Some(Arrangement { size: (width, height), box_width: BOX_WIDTH, centres, courses })
}
