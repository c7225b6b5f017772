//! The colour and the words of each place on a map.

use crate::ui::chart::Colour;

pub const NO_FIGURE: Colour = "var(--no-figure)";

#[derive(Clone, PartialEq)]
pub struct Classes {
    pub title: String,
    pub subtitle: String,
    pub legend: Vec<(String, Colour)>,
    /// There is one for each place of the set.
    pub shades: Vec<Shade>,
}

#[derive(Clone, PartialEq)]
pub struct Shade {
    pub place: String,
    pub figure: String,
    pub class: String,
    pub colour: Colour,
}

impl Shade {
    pub fn label(&self) -> String {
        format!("{}: {}{}{}", self.place, self.figure, if self.class.is_empty() { "" } else { ", " }, self.class)
    }
}
