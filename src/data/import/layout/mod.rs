//! Where a sheet's heading is, and which of its columns hold the place, the year and the figures.

mod across;
pub mod children;
pub mod columns;
mod figures;
pub mod find;
pub mod heading;
mod keys;
