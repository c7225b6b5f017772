//! Wasting and stunting among children under five, after Rahmi et al., doi:10.19139/soic-2310-5070-3543.

mod equations;
mod parameters;
mod response;
mod spec;
mod surveys;
mod tracks;

pub use self::equations::WastingStunting;
pub use self::parameters::COLOURS;
pub use self::spec::SPEC;
pub use self::tracks::STUNTING_PRIOR;
