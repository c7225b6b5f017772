//! What would real programmes do and cost, and what is the best use of a budget? `docs/programmes.md` has the method.

mod allocation;
mod budget;
mod burden;
mod caveats;
mod corners;
mod costs;
mod course;
mod evidence;
mod frontier;
mod impact;
mod lives;
mod locks;
mod outcome;
mod plan;
mod ranges;
mod setting;
mod target;
mod worth;

#[cfg(feature = "page")]
pub(crate) use self::allocation::Recipient;
pub use self::allocation::{Allocation, Purchase, Share, Totals};
pub use self::budget::{Alternative, Budget};
pub use self::course::Course;
pub use self::lives::Lives;
pub use self::outcome::{Gain, Outcome};
pub use self::plan::{Plan, Row};
#[cfg(feature = "page")]
pub(crate) use self::setting::{AIMS, asked_aim};
pub use self::target::LeastBudget;
#[cfg(feature = "page")]
pub(crate) use self::worth::weighed_aims;
