//! Real programmes: a plan of one's own, and the best use of a budget.

mod answer;
pub mod brief;
pub mod budget;
mod chart;
mod coverage;
mod curve;
mod evidence;
mod limits;
mod own;
pub mod plan;
mod settings;
mod table;
mod verdicts;
