//! How is one budget best divided among places?

mod cautions;
mod division;
mod notices;
mod recipients;
mod result;
mod run;
mod share;

#[cfg(feature = "page")]
pub(crate) use self::recipients::Recipient;
pub use self::result::{Allocation, Purchase, Share, Totals};
