//! What was measured of one child at one visit.

/// The length of WHO's month, in days.
const DAYS_IN_A_MONTH: f64 = 30.4375;
/// From this age, the standards are of standing height and not of length.
const FIRST_DAY_STANDING: u32 = 731;
/// A younger child cannot be measured standing.
const FIRST_MONTH_ABLE_TO_STAND: f64 = 9.0;
/// A child is this much longer lying down than standing, in centimetres.
const LYING_GAIN: f64 = 0.7;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sex {
    Boy,
    Girl,
}

/// How a child's length or height was measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Position {
    Lying,
    Standing,
}

/// A child's age.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Age {
    days: u32,
    months: f64,
}

impl Age {
    /// Returns the age of this many days, or `None` if that is negative. Half a day is rounded up.
    pub fn in_days(days: f64) -> Option<Self> {
        (days >= 0.0).then(|| Self { days: (days + 0.5) as u32, months: days / DAYS_IN_A_MONTH })
    }

    /// Returns the age of this many months, or `None` if that is negative.
    pub fn in_months(months: f64) -> Option<Self> {
        Self::in_days(months * DAYS_IN_A_MONTH).map(|age| Self { months, ..age })
    }

    /// Returns the age in whole days.
    pub fn days(self) -> u32 {
        self.days
    }

    /// Returns the age in months of 30.4375 days, without rounding.
    pub fn months(self) -> f64 {
        self.months
    }

    /// Returns the position that the standards assume at this age.
    pub(crate) fn position(self) -> Position {
        if self.days < FIRST_DAY_STANDING { Position::Lying } else { Position::Standing }
    }
}

/// One child's measurements at one visit. Start from `Measurement::default()`. `None` means not known.
///
/// # Examples
///
/// ```
/// use tumbuh::data::growth::{Age, Index, Measurement, Position, Sex};
///
/// let mut boy = Measurement::default();
/// (boy.sex, boy.age) = (Some(Sex::Boy), Age::in_days(730.0));
/// (boy.height, boy.position) = (Some(82.0), Some(Position::Standing));
///
/// assert_eq!(boy.score(Index::HeightForAge).map(|score| score.value()), Ok(-1.67));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    pub sex: Option<Sex>,
    pub age: Option<Age>,
    /// Weight in kilograms.
    pub weight: Option<f64>,
    /// Length or height in centimetres, as it was measured.
    pub height: Option<f64>,
    pub position: Option<Position>,
    /// Whether both feet are swollen with fluid.
    pub has_oedema: bool,
    /// Mid-upper arm circumference in centimetres.
    pub muac: Option<f64>,
}

impl Measurement {
    /// Returns the height that the child would have had in the position that the standards assume.
    pub(super) fn corrected_height(&self) -> Option<f64> {
        let correction = match (self.age, self.position) {
            (Some(age), Some(position)) if position != age.position() => match position {
                Position::Standing if age.months < FIRST_MONTH_ABLE_TO_STAND => 0.0,
                Position::Standing => LYING_GAIN,
                Position::Lying => -LYING_GAIN,
            },
            _ => 0.0,
        };
        // Without rounding, 109.3 + 0.7 would fall just outside a table that ends at 110.
        self.height.filter(|height| *height > 0.0).map(|height| ((height + correction) * 1e6).round() / 1e6)
    }
}
