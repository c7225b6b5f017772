//! A model's and a study's own words: its labels, units and amounts.

use super::host;
use super::words::{digits, fixed, future_label, lower, maybe, percent, say};
use crate::analysis::outlook::Arrival;
use crate::data::growth::checks::FEWEST_TO_PASS;
use crate::data::{POORLY_MEASURED, Survey, bundled};
use crate::fitting::Caution;
use crate::limits;
use crate::message;
use crate::message::ids;
use crate::models::{Parameter, Scale, Spec, Unit};
use crate::study::goals::{Goal, Kind};
use crate::study::{Method, Scenario, Study};
use crate::table::round_significant;

impl Spec {
    pub(super) fn label(&self, name: &str) -> String {
        say(&self.term(name))
    }

    /// Names an output or the threshold within a sentence. The phrase is singular, though the label may not be.
    pub(super) fn phrase(&self, name: &str) -> String {
        let label = lower(&self.label(name));
        match self.scale {
            _ if name == self.threshold_key() => t!(ids::PHRASE_THRESHOLD, label = label),
            _ if self.is_typed() => t!(ids::PHRASE_TYPED, label = self.label(name)),
            Scale::Count => t!(ids::PHRASE_COUNT, label = label),
            Scale::Share if self.compartment(name).is_some() => t!(ids::PHRASE_SHARE, label = label),
            Scale::Share => label,
        }
    }

    pub(super) fn meaning(&self, name: &str) -> Option<String> {
        maybe(format!("{}.meaning", self.term(name).id))
    }

    /// The attribute is `about`, `question`, `paper`, `source` or `values`.
    pub(super) fn text(&self, attribute: &str) -> String {
        t!(format!("{}.{attribute}", self.id))
    }

    /// Gives what must be said beside any of this model's projections.
    pub(super) fn caveat(&self) -> Option<String> {
        maybe(format!("{}.caveat", self.id))
    }

    /// Gives what a programme that moves this parameter would be called.
    pub(super) fn lever_label(&self, name: &str) -> String {
        maybe(format!("{}-{name}.lever", self.id)).unwrap_or_else(|| self.label(name))
    }

    pub(super) fn scenario_label(&self, name: &str) -> String {
        let is_own = self.scenarios.iter().any(|(own, _)| *own == name);
        match name {
            crate::study::BASELINE => t!(ids::BASELINE),
            _ if is_own => self.label(&format!("scenario-{name}")),
            _ => name.into(),
        }
    }

    /// Says when a path meets its target, where it runs from `start` to `end`.
    pub(super) fn arrival(&self, arrival: Arrival, (start, end): (f64, f64)) -> String {
        match arrival {
            Arrival::From(time) if time <= start => t!(ids::MET_ALREADY),
            Arrival::From(time) => self.moment(time),
            Arrival::Until(time) => t!(ids::MET_UNTIL, year = self.moment(time)),
            Arrival::Never => t!(ids::NOT_BY, year = self.moment(end)),
        }
    }

    /// Writes an output's value.
    pub(super) fn amount(&self, value: f64) -> String {
        match self.scale {
            Scale::Share => percent(value),
            // A typed model may count in fractions of its population.
            Scale::Count if self.is_typed() && value.abs() < 10.0 => digits(value, 3),
            Scale::Count => fixed(value, usize::from(value.abs() < 100.0)),
        }
    }

    /// Writes a time within a sentence: "2029", or "day 2000".
    pub(super) fn moment(&self, time: f64) -> String {
        t!(format!("clock-{:?}.moment", self.clock), time = digits(time, 4))
    }

    /// Writes a time with its preposition: "in 2029", or "on day 2000".
    pub(super) fn when(&self, time: f64) -> String {
        t!(format!("clock-{:?}.when", self.clock), time = digits(time, 4))
    }

    pub(super) fn duration(&self, time: f64) -> String {
        let time = if time < 100.0 { round_significant(time, 2) } else { time.round() };
        t!(format!("clock-{:?}.duration", self.clock), time = time)
    }

    pub(super) fn clock_label(&self) -> String {
        t!(format!("clock-{:?}", self.clock))
    }

    pub(super) fn unit_label(&self, parameter: &Parameter) -> String {
        match parameter.unit {
            Unit::Share => "%".into(),
            _ => self.unit_term(parameter).map(|unit| say(&unit)).unwrap_or_default(),
        }
    }

    /// Writes a parameter's value with its unit.
    pub(super) fn quantity(&self, parameter: &Parameter, value: f64) -> String {
        match parameter.unit {
            Unit::Choice(options) => self.label(&format!("{}.v{}", parameter.name, options[value as usize])),
            Unit::Share => digits(100.0 * value, 3) + "%",
            // Three digits would round a year to its decade.
            _ if self.is_typed() && limits::YEARS.contains(&(value as i32)) => digits(value, 5),
            _ => format!("{} {}", digits(value, 3), self.unit_label(parameter)).trim_end().into(),
        }
    }
}

impl Study {
    /// Gives what must be said beside an answer about one output: an old survey, and the result's own cautions.
    pub(super) fn cautions(&self, cautions: &[Caution], output: &str) -> Vec<String> {
        let old = self.old_survey_notice(output, host::this_year());
        let own = cautions.iter().filter(|caution| caution.bears_on(output)).map(|caution| &caution.message);
        let routine = self.is_latest_routine(output).then(|| message!(ids::SURVEYS_ROUTINE));
        let poor = self.is_latest(output, |survey| survey.name == POORLY_MEASURED).then(|| message!(ids::SURVEYS_POOR));
        let is_tiny = |survey: &Survey| survey.measured.is_some_and(|children| children < FEWEST_TO_PASS);
        let tiny =
            self.is_latest(output, is_tiny).then(|| message!(ids::SURVEYS_TINY, count = FEWEST_TO_PASS as usize));
        poor.iter().chain(&tiny).chain(&old).chain(&routine).chain(own).map(say).collect()
    }

    /// Gives what must be said beside the model's projections, and beside its preset's while that is unchanged.
    pub(super) fn caveats(&self, spec: &Spec) -> Vec<String> {
        let preset = self.preset.as_deref().unwrap_or(spec.presets[0].name);
        let is_unchanged = self.held.is_empty() && self.series.is_empty() && self.options().initial().is_empty();
        let of_the_preset = maybe(format!("{}-preset-{preset}.caveat", spec.id)).filter(|_| is_unchanged);
        spec.caveat().into_iter().chain(of_the_preset).collect()
    }

    /// Names a path. A place's baseline goes by the name of its future, unless a what-if has changed it.
    pub(super) fn path_label(&self, spec: &Spec, name: &str, method: Option<Method>) -> String {
        match method.filter(|_| name == crate::study::BASELINE) {
            Some(_) if self.is_what_if() => t!(ids::MARK_WHAT_IF),
            Some(method) => future_label(method),
            None => spec.scenario_label(name),
        }
    }

    /// Tells whether a goal is the country's, and the place only a part of that country.
    pub(super) fn is_held_to_the_nation(&self, goal: &Goal) -> bool {
        goal.kind == Kind::National && self.uses_surveys() && !bundled::is_national(&self.place)
    }

    pub(super) fn is_latest_routine(&self, output: &str) -> bool {
        self.is_latest(output, |survey| survey.routine)
    }

    fn is_latest(&self, output: &str, test: fn(&Survey) -> bool) -> bool {
        let latest = self.latest_survey(output).map(|(year, _)| year);
        self.all_surveys().iter().any(|survey| test(survey) && Some(survey.year) == latest)
    }

    /// The paper's scenarios go with its own values. Beside a place's forecast they would only hide it.
    pub(super) fn shows_scenarios(&self) -> bool {
        self.scenarios.is_some() || !self.uses_surveys()
    }

    /// Gives the scenarios to change. The first change makes the model's own the study's.
    pub(super) fn own_scenarios(&mut self) -> &mut Vec<Scenario> {
        let shown = self.scenarios();
        self.scenarios.get_or_insert(shown)
    }

    pub(super) fn place_in_a_sentence(&self) -> String {
        if self.uses_surveys() { self.place.clone() } else { t!(ids::PLACE_OF_PAPER) }
    }

    /// Says whose numbers these are: a place, or a preset.
    pub(super) fn subject(&self, spec: &Spec) -> String {
        if self.uses_surveys() {
            return self.place.clone();
        }
        let values = spec.label(&format!("preset-{}", self.preset.as_deref().unwrap_or(spec.presets[0].name)));
        let is_fitted = !self.series.is_empty() && self.fit.iter().any(|name| !self.held.contains_key(name));
        match spec.is_typed() {
            true if is_fitted => t!(ids::VALUES_FITTED),
            true if !self.held.is_empty() || !self.future.is_empty() => t!(ids::VALUES_CHANGED),
            false if is_fitted => t!(ids::VALUES_FITTED_FROM, values = values),
            _ => values,
        }
    }
}

/// Gives the message `id` with the first number that no scenario has in its name.
pub(super) fn new_scenario_name(id: &str, scenarios: &[Scenario]) -> String {
    let is_free = |name: &String| scenarios.iter().all(|scenario| scenario.name != *name);
    (1_usize..).map(|number| t!(id, number = number)).find(is_free).unwrap_or_default()
}
