//! Tumbuh: models of child undernutrition, and the questions one can ask of them.
//!
//! A [`study::Study`] goes into an [`analysis`], and a [`table::Table`] comes out.

pub mod analysis;
pub mod data;
pub mod limits;
pub mod message;
pub mod models;
pub mod solve;
pub mod study;
pub mod table;
#[cfg(feature = "front")]
pub mod text;
#[cfg(feature = "page")]
pub mod ui;
pub mod wire;

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

#[cfg(doctest)]
#[doc = include_str!("../docs/adding-a-model.md")]
struct AddingAModel;
