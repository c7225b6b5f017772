//! From a sheet's cells to percentages, each with its place and year.

mod children;
pub mod collect;
mod defaults;
mod denominators;
pub mod figure;
mod growth;
mod percentages;
pub mod registry;
mod row_keys;
mod rows;
mod tallies;
mod units;
