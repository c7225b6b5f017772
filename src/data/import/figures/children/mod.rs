//! From a list of children to their visits, scores and findings. No message here quotes a child's row.

mod ages;
mod codes;
pub mod codings;
mod continued;
mod date_columns;
mod identity;
mod keys;
pub mod list;
mod measurements;
mod numbers;
mod own_results;
pub mod repeats;
pub mod roster;
mod scoring;
pub mod surveys;
