//! The second place that a projection is drawn beside.

use super::fields::Study;
use super::settings::Owner;
use crate::message::Result;

impl Study {
    /// Returns the study of [the second place](super::Options::beside), as that place's own page has it.
    ///
    /// It shares this study's method and model. It has no scenario, and none of this study's window, skipped surveys,
    /// target or what-if. Returns `None` if there is no second place, or if it has the first place's name and surveys.
    ///
    /// # Examples
    ///
    /// ```
    /// let study = tumbuh::study::Study::from_query("trend=1&skip=2021&beside=Bali")?;
    /// let second = study.beside_study().unwrap();
    /// assert_eq!((second.place.as_str(), second.skip.len()), ("Bali", 0));
    /// # Ok::<(), tumbuh::message::Message>(())
    /// ```
    pub fn beside_study(&self) -> Option<Self> {
        let options = self.options();
        let place = options.beside().filter(|_| self.takes_a_second_place())?;
        let unchanged = self.before_what_if().unwrap_or_else(|| self.clone());
        let mut second = Self {
            from: options.beside_from,
            to: options.beside_to,
            skip: options.beside_skip.clone(),
            scenarios: Some(Vec::new()),
            ..unchanged.without_those_of(Owner::Place).at_place(place)
        };
        second.options_mut().set_beside(None);
        second.choose(self.method());
        let is_the_first = second.place.eq_ignore_ascii_case(&self.place)
            && second.all_surveys() == self.all_surveys()
            && second.fitted_years() == self.fitted_years();
        (!is_the_first).then_some(second)
    }

    /// Returns whether it is a projection of equations that are fitted to a place's surveys.
    pub(crate) fn takes_a_second_place(&self) -> bool {
        self.uses_surveys() && self.spec().is_ok_and(|spec| spec.has_compartments())
    }

    /// Returns the second place's name, with a number after it if the first place has that name too.
    pub(crate) fn beside_name(&self) -> Option<String> {
        let name = &self.options().beside()?.name;
        Some(if name.eq_ignore_ascii_case(&self.place) { format!("{name} (2)") } else { name.clone() })
    }

    /// A second place must be valid as the subject of a study.
    pub(super) fn check_beside(&self) -> Result<()> {
        let Some(place) = self.options().beside() else { return Ok(()) };
        let mut alone = Self { place: place.name.clone(), surveys: place.surveys.clone(), ..Self::default() };
        alone.options_mut().set_code(&place.code);
        alone.check()
    }
}
