//! Models that are typed as text.

mod built_in;
mod command_line;
mod dynamics;
mod fitting;
mod fuzz;
mod links;
mod mistakes;
mod properties;
mod support;
mod thresholds;
