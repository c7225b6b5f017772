//! Messages and numbers in each language of the catalogue.

pub(crate) mod amounts;
mod catalogue;
pub mod numbers;

pub use self::catalogue::{GLOSSARY, Language};
