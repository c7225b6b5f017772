//! What a reader must know of a plan.

use super::evidence::{MOST_BY_POINTS, is_limited};
use super::setting::Setting;
use crate::data::programmes::{Ages, CONTESTED, Programme, TREAT_SEVERE};
use crate::data::{Indicator, bundled};
use crate::message;
use crate::message::{Message, ids};
use crate::study::{Aim, Method, Planning};
use crate::table::one_decimal;

impl Setting<'_> {
    /// Gives the programmes whose coverage a plan raises, each with its index.
    pub fn raised(&self, coverage: &[f64]) -> Vec<(usize, &Programme)> {
        let all = self.combination.programmes.iter().enumerate();
        all.filter(|&(at, _)| coverage[at] > self.combination.today[at]).collect()
    }

    /// Says so where a programme's effect rests on an indicator that the place has never surveyed.
    pub fn borrowing(&self, programme: &Programme) -> Option<Message> {
        let indicator = self.burden.unsurveyed.iter().find(|indicator| programme.acts_on(**indicator))?;
        Some(self.loan(ids::PROGRAMME_BORROWS, *indicator))
    }

    fn loan(&self, id: &str, indicator: Indicator) -> Message {
        let share = match indicator {
            Indicator::Stunting => self.burden.latest.stunting,
            Indicator::Wasting => self.burden.latest.wasting(),
            Indicator::SevereWasting => self.burden.latest.severe_wasting,
            _ => self.burden.low_birth_weight,
        };
        message!(id, indicator = indicator.term(), value = one_decimal(100.0 * share))
    }

    /// Gives what changes how the answer is to be read.
    pub fn caveats(&self, coverage: &[f64]) -> Vec<Message> {
        let (raised, planning) = (self.raised(coverage), &self.study.planning);
        let any = |holds: &dyn Fn(&Programme) -> bool| raised.iter().any(|(_, programme)| holds(programme));
        let mut caveats = Vec::new();
        if self.burden.counted.is_none() {
            caveats.push(message!(ids::PLAN_NO_POPULATION));
        }
        if self.mortality.is_none() && self.study.options().lists_lives() {
            caveats.push(message!(ids::LIVES_NEED_DEATHS, place = self.study.place.as_str()));
        }
        if any(&|programme| planning.of(&programme.id).today.is_none()) {
            caveats.push(message!(ids::PLAN_TODAY_UNKNOWN));
        }
        if any(&|programme| programme.id == CONTESTED) {
            caveats.push(message!(ids::PLAN_COUNSELLING_CONTESTED));
        }
        if !raised.is_empty() {
            caveats.extend(untreated(coverage[self.position(TREAT_SEVERE)], planning));
        }
        if any(&Programme::is_treatment) {
            caveats.push(message!(ids::PLAN_TREATMENT_SAVES_LIVES));
        }
        if any(&|programme| programme.is_only_for_survival() && planning.of(&programme.id).death_ratio.is_none()) {
            caveats.push(message!(ids::LIVES_VITAMIN_A));
        }
        let borrowed =
            self.burden.unsurveyed.iter().filter(|indicator| any(&|programme| programme.acts_on(**indicator)));
        caveats.extend(borrowed.map(|indicator| self.loan(ids::PLAN_BORROWS, *indicator)));
        for &(at, programme) in &raised {
            let name = programme.term();
            if programme.effects.iter().any(|effect| is_limited(effect, programme.group, &self.burden)) {
                caveats.push(message!(ids::PROGRAMME_LIMITED, programme = name.clone(), most = 100.0 * MOST_BY_POINTS));
            }
            if programme.sizes().all(|size| size.low == size.high) {
                caveats.push(message!(ids::PROGRAMME_NO_INTERVAL, programme = name.clone()));
            }
            let start = self.timing(at).0;
            if start >= self.goal.by && !caveats.iter().any(|caveat| caveat.id == ids::PLAN_STARTS_LATE) {
                caveats.push(message!(ids::PLAN_STARTS_LATE, start = start, year = self.goal.by));
            }
        }
        caveats
    }

    /// Gives the first future's notices, and any caution that only the forecast has.
    pub fn notices(&self) -> Vec<Message> {
        let first = &self.futures[0].notices;
        let cautions = self.futures[1..].iter().flat_map(|future| &future.cautions).map(|caution| &caution.message);
        first.iter().chain(cautions.filter(|caution| !first.contains(caution))).cloned().collect()
    }

    /// Gives what else a reader should know: what was borrowed, set aside or assumed.
    pub fn assumptions(&self, coverage: &[f64]) -> Vec<Message> {
        let (raised, planning) = (self.raised(coverage), &self.study.planning);
        let mut notices = Vec::new();
        for programme in &self.combination.programmes {
            let (own, today) = (planning.of(&programme.id), planning.today(&programme.id));
            if [own.cover, own.lock].into_iter().flatten().any(|coverage| coverage < today) {
                notices.push(message!(ids::COVERAGE_UNDER_TODAY, programme = programme.term(), today = today));
            }
        }
        let asked_start = |programme: &Programme| planning.of(&programme.id).start.or(planning.start);
        if raised.iter().any(|(_, programme)| asked_start(programme).is_some_and(|start| start < self.start())) {
            notices.push(message!(ids::PLAN_STARTS_EARLY, year = self.start()));
        }
        if raised.iter().any(|(_, programme)| asked_start(programme).is_none()) {
            notices.push(message!(ids::PLAN_USUAL_START, year = Planning::USUAL_START.max(self.start())));
        }
        let named = self.study.target.iter().map(|(output, _)| output).chain(&self.study.output).next();
        let named =
            self.study.options().aim().and_then(Aim::indicator).map(Indicator::name).or(named.map(String::as_str));
        if let Some(name) = named.filter(|name| *name != self.aim.name()) {
            let name = self.futures[0].setup.spec().term(name);
            notices.push(message!(ids::PLAN_OTHER_AIM, asked = name, aim = self.aim.term()));
        }
        if raised.iter().any(|(_, programme)| programme.ages == Ages::SixTo23Months) {
            notices.push(message!(if planning.lasting { ids::PLAN_GAINS_LAST } else { ids::PLAN_GAINS_END }));
        }
        if self.futures[0].setup.method() == Some(Method::Constant) {
            notices.push(message!(ids::PLAN_CONSTANT_RATES));
        }
        notices.extend(planning.currency.as_ref().map(|_| message!(ids::PLAN_DOLLARS)));
        if self.mortality.is_some() {
            notices.push(message!(ids::LIVES_ROUGH));
            let is_borrowed = planning.deaths.is_none() && !bundled::is_national(&self.study.place);
            notices.extend(is_borrowed.then(|| message!(ids::LIVES_NATIONAL, deaths = Planning::INDONESIAN_DEATHS)));
        }
        let is_published = |(_, programme): &(usize, &Programme)| planning.of(&programme.id).price.is_none();
        if raised.iter().any(is_published) {
            let are_all = raised.iter().all(is_published);
            notices.push(message!(if are_all { ids::PLAN_PRICES } else { ids::PLAN_PRICES_SOME }));
        }
        notices.extend([message!(ids::PLAN_FIGURES_BORROWED), message!(ids::PLAN_STACKING)]);
        notices
    }
}

/// Says so where a mix, with this coverage of its treatment, leaves severe wasting untreated.
pub fn untreated(coverage: f64, planning: &Planning) -> Option<Message> {
    let coverage_shown = one_decimal(coverage);
    match coverage {
        _ if coverage_shown >= Planning::USUAL_MOST => None,
        _ if coverage_shown <= planning.today(TREAT_SEVERE) => Some(message!(ids::PLAN_UNTREATED)),
        _ => Some(message!(ids::PLAN_UNTREATED_PART, coverage = coverage_shown)),
    }
}
