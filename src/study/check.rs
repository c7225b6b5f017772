//! What makes a study valid, wherever it came from.

use std::collections::BTreeMap;

use super::fields::Study;
use super::scenario::{BASELINE, Lever, Scenario};
use crate::data::Observation;
use crate::data::bundled::{FIRST_EDITION, LATEST_EDITION};
use crate::limits::{self, ANY_TIME, at_most, within};
use crate::message;
use crate::message::{Result, ids};
use crate::models::{Parameter, Scale, Spec, Unit, choice};

/// A lever may do anything from switching a rate off to making it a thousand times as fast.
const LEVER_CHANGE: (f64, f64) = (-1.0, 1_000.0);

impl Study {
    /// Checks each field by itself. Errors that depend on the surveys are found when the study is run.
    pub fn check(&self) -> Result<()> {
        let spec = self.spec()?;
        if let Some(name) = &self.preset {
            spec.preset(name)?;
        }
        if let Some(name) = &self.output {
            spec.output(name)?;
        }
        self.check_surveys()?;
        [&self.held, &self.future, &self.guess].into_iter().try_for_each(|values| check_values(spec, values))?;
        check_scenarios(spec, self.scenarios.as_deref().unwrap_or_default())?;

        at_most("times", self.times.len(), limits::TIMES)?;
        self.times.iter().try_for_each(|&time| within("times", time, ANY_TIME))?;
        if let Some(time) = self.until {
            within("until", time, ANY_TIME)?;
        }
        if let Some(time) = self.at {
            within("at", time, ANY_TIME)?;
        }
        if let Some(size) = self.samples {
            at_most("samples", size, *limits::SOBOL_SAMPLES.end())?;
        }
        if let Some(spread) = self.spread {
            within("spread", spread, (0.0, 1.0))?;
        }
        self.ranges.iter().try_for_each(|(name, &range)| check_range(spec, name, range))?;
        self.check_questions(spec)?;
        self.planning.check()?;
        self.options().check()?;
        self.check_beside()?;
        self.check_dynamics(spec)?;
        at_most("draft", self.draft.as_ref().map_or(0, String::len), limits::MODEL_TEXT_BYTES)?;
        if !self.text.is_empty() && !spec.is_typed() {
            return Err(message!(ids::TEXT_WITHOUT_TYPED, model = spec.id));
        }
        at_most("title", self.title.chars().count(), limits::NAME_CHARACTERS)?;
        at_most("note", self.note.chars().count(), limits::NOTE_CHARACTERS)
    }

    fn check_questions(&self, spec: &Spec) -> Result<()> {
        let most = spec.scale.largest() * spec.scale.shown_factor();
        // A typed output may be a difference or a rate of growth.
        let largest = (if spec.is_typed() && spec.scale == Scale::Count { -most } else { 0.0 }, most);
        at_most("series", self.series.len(), limits::OBSERVATIONS)?;
        for Observation { time, output, value } in &self.series {
            spec.output(output)?;
            within("time", *time, ANY_TIME)?;
            within(output, *value, largest)?;
        }
        if let Some((output, value)) = &self.target {
            spec.output(output)?;
            within("target", *value, largest)?;
        }
        at_most("fit", self.fit.len(), limits::FITTED)?;
        at_most("lever", self.lever.len(), limits::LEVERS)?;
        let axes = self.axes.iter().flat_map(|(across, up)| [across, up]);
        self.fit
            .iter()
            .chain(&self.lever)
            .chain(axes)
            .try_for_each(|name| must_be_continuous(&spec.parameters[spec.parameter(name)?]))?;
        if let Some((name, _)) = self.axes.as_ref().filter(|(across, up)| across == up) {
            return Err(message!(ids::AXES_THE_SAME, name = name.as_str()));
        }
        if let Some(time) = self.by {
            within("by", time, ANY_TIME)?;
        }
        if let Some(years) = self.gap {
            within("gap", years.into(), (1.0, 50.0))?;
        }
        if let Some(trend) = self.usual_trend {
            within("usual_trend", trend, (-0.2, 0.2))?;
        }
        if let Some(children) = self.population {
            within("population", children, (1.0, 1e10))?;
        }
        self.check_populations()?;
        if let Some(size) = self.children {
            limits::count("children", size, limits::CHILDREN)?;
        }
        if let Some(name) = &self.among {
            at_most("among", name.chars().count(), limits::NAME_CHARACTERS)?;
        }
        at_most("places", self.places.len(), limits::PLACES)
    }

    fn check_dynamics(&self, spec: &Spec) -> Result<()> {
        let options = self.options();
        let compartments: Vec<_> = spec.compartments.iter().map(|compartment| compartment.name).collect();
        for (name, &value) in options.initial() {
            if compartments.is_empty() {
                return Err(message!(ids::NEEDS_COMPARTMENTS, model = spec.id));
            }
            choice("initial", name, &compartments)?;
            // A typed compartment may be a quantity with a sign.
            let lowest = if spec.is_typed() && spec.scale == Scale::Count { -spec.scale.largest() } else { 0.0 };
            within(&format!("initial.{name}"), value, (lowest, spec.scale.largest()))?;
        }
        at_most("outputs", options.outputs().len(), limits::OUTPUTS + limits::COMPARTMENTS)?;
        options.outputs().iter().try_for_each(|name| spec.output(name).map(drop))?;
        let Some((name, range)) = options.vary() else { return Ok(()) };
        must_be_continuous(&spec.parameters[spec.parameter(name)?])?;
        match range {
            Some((low, high)) if low == high => Err(message!(ids::SWEEP_NO_WIDTH, value = low)),
            Some(range) => check_range(spec, name, range),
            None => Ok(()),
        }
    }

    fn check_populations(&self) -> Result<()> {
        at_most("populations", self.populations.len(), limits::SURVEYS)?;
        for &(year, children) in &self.populations {
            limits::year("populations", year)?;
            within("populations", children, (1.0, 1e10))?;
        }
        match self.populations.windows(2).find(|pair| pair[0].0 >= pair[1].0) {
            Some(pair) => Err(message!(ids::POPULATIONS_OUT_OF_ORDER, year = pair[1].0)),
            None => Ok(()),
        }
    }

    fn check_surveys(&self) -> Result<()> {
        at_most("place", self.place.chars().count(), limits::NAME_CHARACTERS)?;
        if self.edition > LATEST_EDITION {
            return Err(message!(ids::NEWER_EDITION, edition = self.edition as usize));
        }
        within("edition", self.edition.into(), (FIRST_EDITION.into(), LATEST_EDITION.into()))?;
        at_most("surveys", self.surveys.len(), limits::SURVEYS)?;
        at_most("skip", self.skip.len(), limits::SURVEYS)?;
        if let Some(year) = self.from {
            limits::year("from", year)?;
        }
        if let Some(year) = self.to {
            limits::year("to", year)?;
        }
        self.surveys.iter().try_for_each(|survey| survey.check())?;
        match self.surveys.windows(2).find(|pair| pair[0].year >= pair[1].year) {
            Some(pair) => Err(message!(ids::SURVEYS_OUT_OF_ORDER, year = pair[1].year)),
            None => Ok(()),
        }
    }
}

fn check_values(spec: &Spec, values: &BTreeMap<String, f64>) -> Result<()> {
    values.iter().try_for_each(|(name, &value)| {
        let parameter = &spec.parameters[spec.parameter(name)?];
        within(name, value, parameter.limits)?;
        if value.fract() != 0.0 { must_be_continuous(parameter) } else { Ok(()) }
    })
}

fn must_be_continuous(parameter: &Parameter) -> Result<()> {
    match parameter.unit {
        Unit::Choice(options) => Err(message!(ids::IS_A_CHOICE, name = parameter.name, known = options.join(", "))),
        _ => Ok(()),
    }
}

fn check_range(spec: &Spec, name: &str, (low, high): (f64, f64)) -> Result<()> {
    let limits = if spec.compartment(name).is_some() {
        (0.0, spec.scale.largest())
    } else {
        let parameter = &spec.parameters[spec.parameter(name)?];
        must_be_continuous(parameter)?;
        parameter.limits
    };
    within(name, low, limits)?;
    within(name, high, limits)?;
    if low > high { Err(message!(ids::RANGE_BACKWARDS, name = name, low = low, high = high)) } else { Ok(()) }
}

fn check_scenarios(spec: &Spec, scenarios: &[Scenario]) -> Result<()> {
    at_most("scenarios", scenarios.len(), limits::SCENARIOS)?;
    for (index, Scenario { name, levers }) in scenarios.iter().enumerate() {
        at_most("scenario", name.chars().count(), limits::NAME_CHARACTERS)?;
        if name.trim().is_empty() || name == BASELINE || scenarios[..index].iter().any(|other| other.name == *name) {
            return Err(message!(ids::SCENARIO_NAME_TAKEN, name = name.as_str()));
        }
        at_most("levers", levers.len(), limits::SCENARIO_LEVERS)?;
        levers.iter().try_for_each(|lever| check_lever(spec, lever))?;
    }
    Ok(())
}

fn check_lever(spec: &Spec, Lever { parameter, change, start, ramp, end }: &Lever) -> Result<()> {
    must_be_continuous(&spec.parameters[spec.parameter(parameter)?])?;
    within(&format!("{parameter} change"), *change, LEVER_CHANGE)?;
    for (part, time) in [("start", *start), ("ramp", Some(*ramp)), ("end", *end)] {
        if let Some(time) = time {
            within(&format!("{parameter} {part}"), time, ANY_TIME)?;
        }
    }
    match (*start, *end) {
        (Some(start), Some(end)) if end <= start => Err(message!(ids::LEVER_ENDS_EARLY, start = start, end = end)),
        _ => Ok(()),
    }
}
