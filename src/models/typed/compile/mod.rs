//! From a text's statements to an expression graph, a `Spec`, and programs.

pub mod collect;
mod contagion;
pub mod emit;
mod flows;
pub mod graph;
mod implied;
mod inferred;
pub mod labels;
mod lasting;
mod monomials;
mod names;
mod parameters;
mod questions;
mod scope;
mod settings;
mod specify;
pub mod switches;
mod system;
#[cfg(not(feature = "page"))]
pub mod terms;
mod text;
pub mod timeline;
mod warnings;

pub use self::scope::function_names;
pub use self::system::System;
pub use self::text::{Compiled, compile};
