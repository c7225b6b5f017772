//! A diagram whose boxes stand in the cells that the model's author chose.

use super::drawing::{Arrangement, Arrow, BOX_HEIGHT, Course, Place};
use crate::solve::grid::Point;

const WIDTH: f64 = 340.0;
const ROW: f64 = 122.0;

pub fn arrange(places: &[Place], arrows: &[Arrow]) -> Arrangement {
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

    let course = |(from, to, _): &Arrow| {
        let (start, end, half) = (centre(&places[*from]), centre(&places[*to]), box_width / 2.0);
        if !is_detour(*from, *to) {
            return straight(start, end, half, arrows.iter().any(|other| (other.0, other.1) == (*to, *from)));
        }
        Course {
            path: format!("M{} {}h20V{}h-18", start.0 + half, start.1, end.1),
            label: (start.0 + half + 28.0, start.1 + 16.0),
            anchor: "end",
            middle: (start.0 + half + 20.0, f64::midpoint(start.1, end.1)),
        }
    };
    Arrangement {
        size: (WIDTH, ROW * rows + BOX_HEIGHT + 2.0),
        box_width,
        centres: places.iter().map(centre).collect(),
        courses: arrows.iter().map(course).collect(),
    }
}

/// Gives the course from one box's edge to another's.
fn straight((x0, y0): Point, (x1, y1): Point, half_width: f64, has_return: bool) -> Course {
    let (across, down) = ((x1 - x0).signum(), (y1 - y0).signum());
    let aside = if has_return { 9.0 } else { 0.0 };
    if x0 == x1 {
        let (x, half, middle) = (x0 + down * aside, BOX_HEIGHT / 2.0, f64::midpoint(y0, y1));
        let is_left = has_return && down < 0.0;
        return Course {
            path: format!("M{x} {}V{}", y0 + down * half, y1 - down * (half + 2.0)),
            label: (x + if is_left { -7.0 } else { 7.0 }, middle + 4.0),
            anchor: if is_left { "end" } else { "start" },
            middle: (x, middle - down * 11.0),
        };
    }
    // Slanting arrows fan out along the box's side.
    let (shift, fan) = (-across * aside, (y1 - y0) / ROW * 14.0);
    let (from, to) =
        ((x0 + across * half_width, y0 + shift + fan), (x1 - across * (half_width + 2.0), y1 + shift - fan));
    let middle = (f64::midpoint(from.0, to.0), f64::midpoint(from.1, to.1));
    let label = (middle.0, middle.1 + if shift > 0.0 { 15.0 } else { -6.0 });
    Course { path: format!("M{} {}L{} {}", from.0, from.1, to.0, to.1), label, anchor: "middle", middle }
}
