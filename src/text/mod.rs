//! Messages and numbers in each language of the catalogue.

pub(crate) mod amounts;
mod catalogue;
#[doc(hidden)]
pub mod chat;
pub(crate) mod errors;
pub mod numbers;
#[doc(hidden)]
pub mod reading;

pub use self::catalogue::{GLOSSARY, Language};
#[doc(hidden)]
pub use self::errors::Beside;
