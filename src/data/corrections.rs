//! Carrying a user's corrections over to a stored place, without touching what they did not change.

use super::survey::{Indicator, Place, Survey};
use crate::message;
use crate::message::{Result, ids};

impl Place {
    /// Makes the change that turned `before` into `after`. Either may be an older copy of this place.
    #[doc(hidden)]
    pub fn follow_edit(&mut self, before: &Self, after: &Self) {
        fn follow<T: Clone + PartialEq>(own: &mut T, before: &T, after: &T) {
            if before != after {
                own.clone_from(after);
            }
        }
        follow(&mut self.name, &before.name, &after.name);
        follow(&mut self.code, &before.code, &after.code);
        follow(&mut self.population, &before.population, &after.population);
        self.surveys.retain(|own| after.survey_of(own.year).is_some() || before.survey_of(own.year).is_none());
        for new in after.surveys.iter().filter(|new| before.survey_of(new.year) != Some(new)) {
            let blank = Survey::default();
            let old = before.survey_of(new.year).unwrap_or(&blank);
            let mut merged = self.survey_of(new.year).unwrap_or(new).clone();
            for indicator in Indicator::ALL {
                follow(merged.slot(indicator), &old.get(indicator), &new.get(indicator));
            }
            follow(&mut merged.measured, &old.measured, &new.measured);
            // Severe wasting that was stored may be above wasting that has just been typed.
            let survey = if merged.check().is_ok() { merged } else { new.clone() };
            self.surveys.retain(|own| own.year != survey.year);
            self.surveys.insert(self.surveys.partition_point(|own| own.year < survey.year), survey);
        }
    }

    /// Returns the place with these surveys' figures in place of its own. Its other figures stay.
    #[doc(hidden)]
    pub fn corrected(&self, surveys: &[Survey]) -> Self {
        let mut place = self.clone();
        place.follow_edit(&Self::default(), &Self { surveys: surveys.to_vec(), ..Self::default() });
        place
    }

    fn survey_of(&self, year: i32) -> Option<&Survey> {
        self.surveys.iter().find(|survey| survey.year == year)
    }
}

impl Survey {
    /// Checks that it is not of a year that is still to come. The caller gives the year, so no result needs a clock.
    #[doc(hidden)]
    pub fn check_is_past(&self, this_year: i32) -> Result<()> {
        if self.year > this_year {
            Err(message!(ids::ERROR_YEAR_TO_COME, year = self.year, now = this_year))
        } else {
            Ok(())
        }
    }
}
