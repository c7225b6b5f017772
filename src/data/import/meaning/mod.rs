//! What one heading or one cell says, whatever is around it.

pub mod ages;
pub mod child_headings;
pub mod coding;
pub mod content;
pub mod dates;
pub mod heading_rules;
pub mod label;
pub mod measure;
pub mod role;
pub mod scope;
pub mod values;
pub mod vocabulary;
pub mod words;
pub mod years;
