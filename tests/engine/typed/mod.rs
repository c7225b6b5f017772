//! Models that are typed as text.

mod built_in;
mod command_line;
mod dynamics;
mod fitting;
mod fuzz;
mod generated;
mod honest_fits;
mod links;
mod mathematics;
mod mistakes;
mod properties;
mod resting;
mod support;
mod sweeps;
mod switches;
mod thresholds;
