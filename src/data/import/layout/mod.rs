//! Where a sheet's headings are, and what each of its columns holds.

mod across;
mod blocks;
pub mod cards;
pub mod child_columns;
mod child_rules;
pub mod children;
pub mod codes;
pub mod columns;
mod figure_columns;
pub mod find;
mod group_rules;
pub mod heading;
mod indicator_rules;
pub mod linked;
mod number_rules;
mod place_rules;
pub mod sections;
pub mod tabs;
pub mod told;
mod twin_rules;
pub mod visits;
mod year_rules;
