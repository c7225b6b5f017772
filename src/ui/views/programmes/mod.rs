//! Real programmes: a plan of one's own, the best use of a budget, and its division among places.

mod aim;
pub mod allocate;
mod answer;
pub mod brief;
pub mod budget;
mod chart;
mod controls;
mod coverage;
mod curve;
mod evidence;
mod limits;
mod own;
pub mod plan;
mod settings;
mod sources;
mod spending;
mod summary;
mod table;
mod tiles;
mod today;
mod verdicts;
