//! From a sheet's cells to percentages, each with its place, its year and its cell.

mod accounts;
mod added;
mod cells;
pub mod children;
mod classes;
pub mod collect;
mod defaults;
mod denominators;
pub mod figure;
mod fractions;
mod old_terms;
mod percentages;
pub mod records;
pub mod registry;
mod row_filter;
mod row_keys;
mod row_labels;
mod row_places;
mod rows;
mod spoiled;
mod sums;
mod tallies;
mod units;
