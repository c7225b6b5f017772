//! Making a setup from a study.

use std::collections::BTreeMap;

use super::inputs::Setup;
use crate::data::Observation;
use crate::fitting::given::given_values;
use crate::message::{Message, Result, ids};
use crate::models::Scale;
use crate::models::surveys::{Reading, SurveyRules};
use crate::study::{Errors, Method, Study};
use crate::{limits, message};

impl Setup {
    /// The parameters that are left to a search still have their preset values.
    pub fn new(study: &Study, notices: &mut Vec<Message>) -> Result<Self> {
        study.check()?;
        let model = study.find_model()?;
        let spec = model.spec();
        let (preset, values, status) = given_values(study)?;
        let mut setup = Self {
            model,
            preset,
            initial: preset.start.1.to_vec(),
            rules: spec.surveys.filter(|_| study.uses_surveys()),
            has_series: !study.uses_surveys() && !study.series.is_empty(),
            errors: Errors::default(),
            ties: Vec::new(),
            values,
            status,
            curves: Vec::new(),
            readings: Vec::new(),
            measured: BTreeMap::new(),
            parents: BTreeMap::new(),
            first: preset.past.unwrap_or(preset.start).0,
            last: preset.start.0,
            start: preset.start.0,
            until: preset.until,
            trend: None,
            forecast: None,
        };
        if setup.rules.is_none() {
            setup.take_initial(study, notices)?;
        }
        if let Some(rules) = setup.rules {
            setup.take_surveys(study, rules, notices)?;
        } else if setup.has_series {
            setup.take_series(study, notices)?;
        } else if let Some(rules) = spec.surveys {
            setup.take_preset_place(study, rules, notices);
        }
        if study.trend && setup.method() != Some(Method::Trend) {
            notices.push(message!(ids::TREND_NEEDS_SURVEYS));
        }
        notices.extend(setup.unused_inputs(study));
        notices.extend_from_slice(model.warnings());
        if !study.fit.is_empty() && setup.compared().is_empty() {
            return Err(message!(ids::FIT_NEEDS_SERIES));
        }
        setup.until = study.until.unwrap_or(if setup.start < preset.until { preset.until } else { setup.start + 20.0 });
        limits::within("until", setup.until, (setup.start, setup.start + spec.clock.horizon()))?;
        Ok(setup)
    }

    fn take_initial(&mut self, study: &Study, notices: &mut Vec<Message>) -> Result<()> {
        let spec = self.spec();
        for (index, compartment) in spec.compartments.iter().enumerate() {
            let Some(&value) = study.options().initial().get(compartment.name) else { continue };
            if self.derives_start_of(index) {
                return Err(message!(ids::INITIAL_IS_DERIVED, name = spec.term(compartment.name)));
            }
            self.initial[index] = value;
        }
        // A compartment that has a rest of its own, as stunting has, is no part of the others' total.
        let parts = || (0..spec.compartments.len()).filter(|&index| spec.compartments[index].rest_cell.is_none());
        let [total, usual] = [&self.initial, self.preset.start.1].map(|state| {
            let mut state = state.to_vec();
            self.model.start(&self.values, &mut state);
            100.0 * parts().map(|index| state[index]).sum::<f64>()
        });
        if spec.scale == Scale::Share && (usual - 100.0).abs() < 1e-6 && (total - usual).abs() > 0.005 {
            notices.push(message!(ids::INITIAL_TOTAL, total = total));
        }
        Ok(())
    }

    /// A preset is its paper's own study, so its place's surveys are there only to be compared with.
    fn take_preset_place(&mut self, study: &Study, rules: &dyn SurveyRules, notices: &mut Vec<Message>) {
        let place = rules.preset_place();
        let surveys = place.iter().flat_map(|place| &place.surveys);
        self.readings = surveys.flat_map(|survey| rules.readings(survey)).collect();
        if place.is_some_and(|place| place.name != study.place) || !study.surveys.is_empty() {
            notices.push(message!(ids::PRESET_IGNORES_PLACE, preset = self.preset.name));
        }
    }

    fn take_series(&mut self, study: &Study, notices: &mut Vec<Message>) -> Result<()> {
        let spec = self.spec();
        for Observation { time, output, value } in &study.series {
            limits::within("time", *time, (self.first, self.first + spec.clock.horizon()))?;
            self.readings.push(Reading {
                time: *time,
                output: spec.output(output)?,
                value: value / spec.scale.shown_factor(),
            });
            self.last = self.last.max(*time);
        }
        self.readings.sort_by(|a, b| a.time.total_cmp(&b.time));
        if self.readings[0].time == self.first {
            notices.push(message!(ids::SERIES_AT_START, time = self.first));
        }
        self.choose_free(&study.fit);
        self.errors = study.options().errors();
        match (self.errors, study.first_uncountable()) {
            (Errors::Counts, Some(Observation { time, output, value })) => {
                return Err(message!(ids::COUNTS_NOT_WHOLE, output = spec.term(output), time = *time, value = *value));
            }
            (Errors::Measured, None) if !self.free().is_empty() => notices.push(message!(ids::COUNTS_OFFERED)),
            _ => {}
        }
        Ok(())
    }
}
