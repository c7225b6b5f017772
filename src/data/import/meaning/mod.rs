//! What one heading or one cell says, whatever is around it.

pub mod label;
pub mod measure;
pub mod role;
pub mod scope;
pub mod values;
pub mod words;
pub mod years;
