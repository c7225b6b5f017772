//! A diagram whose boxes stand in the cells that the model's author chose.

use leptos::prelude::*;

use super::drawing::{Arrow, BOX_HEIGHT, Place, arrow, boxed, canvas};
use crate::solve::grid::Point;

const WIDTH: f64 = 340.0;
const ROW: f64 = 122.0;

pub fn draw(places: &[Place], arrows: &[Arrow]) -> AnyView {
    let last = |axis: fn(&Place) -> f64| places.iter().map(axis).fold(0.0, f64::max);
    let (columns, rows) = (last(|place| place.cell.0) + 1.0, last(|place| place.cell.1));
    let box_width = if columns > 2.0 { 88.0 } else { 128.0 };
    // An arrow that passes other boxes goes round the right-hand side.
    let is_detour = |from: usize, to: usize| {
        places[from].cell.0 == places[to].cell.0 && (places[from].cell.1 - places[to].cell.1).abs() > 1.6
    };
    let room = WIDTH - box_width - if arrows.iter().any(|arrow| is_detour(arrow.0, arrow.1)) { 32.0 } else { 2.0 };
    let centre = |place: &Place| {
        (
            1.0 + box_width / 2.0 + room * if columns > 1.0 { place.cell.0 / (columns - 1.0) } else { 0.5 },
            1.0 + BOX_HEIGHT / 2.0 + ROW * place.cell.1,
        )
    };

    let drawn = |(from, to, label): &Arrow| {
        let (start, end, half) = (centre(&places[*from]), centre(&places[*to]), box_width / 2.0);
        let (path, (x, y), anchor) = if is_detour(*from, *to) {
            (
                format!("M{} {}h20V{}h-18", start.0 + half, start.1, end.1),
                (start.0 + half + 28.0, start.1 + 16.0),
                "end",
            )
        } else {
            straight(start, end, half, arrows.iter().any(|other| (other.0, other.1) == (*to, *from)))
        };
        arrow(path, label, (x, y), anchor)
    };
    let boxes = places.iter().map(|place| boxed(place, centre(place), box_width));
    canvas((WIDTH, ROW * rows + BOX_HEIGHT + 2.0), boxes.chain(arrows.iter().map(drawn)).collect())
}

/// Gives the path from one box's edge to another's, and where and how its label stands.
fn straight((x0, y0): Point, (x1, y1): Point, half_width: f64, has_return: bool) -> (String, Point, &'static str) {
    let (across, down) = ((x1 - x0).signum(), (y1 - y0).signum());
    let aside = if has_return { 9.0 } else { 0.0 };
    if x0 == x1 {
        let (x, half) = (x0 + down * aside, BOX_HEIGHT / 2.0);
        let is_left = has_return && down < 0.0;
        let label = (x + if is_left { -7.0 } else { 7.0 }, f64::midpoint(y0, y1) + 4.0);
        return (
            format!("M{x} {}V{}", y0 + down * half, y1 - down * (half + 2.0)),
            label,
            if is_left { "end" } else { "start" },
        );
    }
    // Slanting arrows fan out along the box's side.
    let (shift, fan) = (-across * aside, (y1 - y0) / ROW * 14.0);
    let (from, to) =
        ((x0 + across * half_width, y0 + shift + fan), (x1 - across * (half_width + 2.0), y1 + shift - fan));
    let label = (f64::midpoint(from.0, to.0), f64::midpoint(from.1, to.1) + if shift > 0.0 { 15.0 } else { -6.0 });
    (format!("M{} {}L{} {}", from.0, from.1, to.0, to.1), label, "middle")
}
