//! A map as a picture that stands alone.

use super::classes::Classes;
use super::drawing::{Placed, quoted};
use crate::ui::chart::Colour;
use crate::ui::words::wrap;

const WIDTH: f64 = 900.0;
const MARGIN: f64 = 30.0;
const KEYS_IN_A_ROW: usize = 3;
const KEY_WIDTH: f64 = 250.0;

/// A picture is filled from the top down.
struct Picture {
    body: String,
    y: f64,
}

/// Gives its SVG, with `notes` under the map and its legend.
pub fn of(placed: &Placed, classes: &Classes, legend: &[(String, Colour)], title: &str, notes: &[String]) -> String {
    let mut picture = Picture { body: String::new(), y: 16.0 };
    for line in wrap(title, 80) {
        picture.y += 24.0;
        picture.text(MARGIN, 18, "ink", &line);
    }
    picture.map(placed, classes);
    legend.chunks(KEYS_IN_A_ROW).for_each(|row| picture.keys(row));
    picture.y += 10.0;
    for line in notes.iter().flat_map(|note| wrap(note, 135)) {
        picture.y += 16.0;
        picture.text(MARGIN, 12, "muted", &line);
    }
    let size = format!(r#"width="{WIDTH}" height="{}""#, picture.y + 20.0);
    let paper = format!(r#"<rect {size} fill="var(--card)"/>"#);
    format!(r#"<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="var(--sans)">{paper}{}</svg>"#, picture.body)
}

impl Picture {
    fn text(&mut self, x: f64, size: u32, colour: &str, text: &str) {
        let (y, text) = (self.y, quoted(text));
        self.body += &format!(r#"<text x="{x}" y="{y}" font-size="{size}" fill="var(--{colour})">{text}</text>"#);
    }

    fn map(&mut self, placed: &Placed, classes: &Classes) {
        let (width, y) = (WIDTH - 2.0 * MARGIN, self.y + 12.0);
        let (height, line) = ((width * placed.height_over_width()).round(), 0.5 * placed.width() / width);
        let frame =
            format!(r#"x="{MARGIN}" y="{y}" width="{width}" height="{height}" viewBox="{}""#, placed.view_box());
        let style = format!(r#"stroke="var(--border)" stroke-width="{line:.2}" stroke-linejoin="round""#);
        self.body += &format!(r#"<svg {frame} {style} fill-rule="evenodd">{}</svg>"#, placed.paths(classes, false));
        self.y += height + 16.0;
    }

    fn keys(&mut self, row: &[(String, Colour)]) {
        self.y += 22.0;
        for (nth, (name, colour)) in row.iter().enumerate() {
            let (x, y) = (MARGIN + KEY_WIDTH * nth as f64, self.y - 12.0);
            let style = format!(r#"fill="{colour}" stroke="var(--border)" stroke-width=".5""#);
            self.body += &format!(r#"<rect x="{x}" y="{y}" width="20" height="14" {style}/>"#);
            self.text(x + 28.0, 13, "ink", name);
        }
    }
}
