//! Models of child undernutrition, and the questions that can be asked of them.
//!
//! A [`Study`] holds everything that a result depends on. An [`Analysis`] turns it into a typed result, and any
//! result gives a tidy [`Table`]. The page and the command line call these same functions.
//!
//! ```
//! use tumbuh::analysis::{Projection, Seek};
//! use tumbuh::{Analysis, Study};
//!
//! // A study takes the keys of a link. Its fields can also be set, with `..Study::default()` for the rest.
//! let mut study = Study::from_query("place=Aceh&method=trend")?;
//!
//! let projection = Projection::of(&study)?;
//! let stunting = study.spec()?.output("stunting")?;
//! let in_2030 = projection.value_at(0, stunting, 2030.0);
//! assert!(projection.band_at(0, stunting, 2030.0).is_some_and(|band| band.holds(in_2030)));
//!
//! study.set("target", "stunting:20")?;
//! study.set("by", "2030")?;
//! let seek = Seek::of(&study)?;
//! assert!(seek.table().to_csv().starts_with("lever,change,reachable"));
//!
//! // A result's notices say what a reader must know to trust it.
//! for notice in seek.notices() {
//!     println!("{notice}");
//! }
//! # Ok::<(), tumbuh::Message>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | Ask a question | [`analysis`] |
//! | Read or write a link or a study file | [`study`] |
//! | Use the bundled surveys, or import others | [`data`] |
//! | List the models, or write one | [`models`] |
//! | Run a model from its text | [`models::typed`] |

pub mod analysis;
mod compat;
pub mod data;
mod fitting;
mod language;
pub mod limits;
pub mod message;
pub mod models;
mod numerics;
#[doc(hidden)]
pub mod solve;
pub mod study;
pub mod table;
#[cfg(feature = "front")]
pub mod text;
#[cfg(feature = "page")]
#[doc(hidden)]
pub mod ui;
#[doc(hidden)]
pub mod wire;

pub use self::analysis::Analysis;
pub use self::message::Message;
pub use self::study::{Link, Study};
pub use self::table::Table;

/// The version of the crate, which study files and downloads record.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

#[cfg(doctest)]
#[doc = include_str!("../docs/adding-a-model.md")]
struct AddingAModel;
