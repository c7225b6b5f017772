//! What makes a plan's inputs valid.

use std::collections::BTreeMap;

use super::currency::Currency;
use super::edits::{Edits, OwnProgramme};
use super::fields::Planning;
use crate::data::programmes::{Ages, CATALOGUE, EffectSize, Programme, VITAMIN_A};
use crate::limits::{self, at_most, within, within_named};
use crate::message;
use crate::message::{Message, Result, excerpt, ids};
use crate::models::choice;

const PERCENT: (f64, f64) = (0.0, 100.0);
const PRICE: (f64, f64) = (0.0, 1e6);
const LARGEST_BUDGET: f64 = 1e15;
const YEARS: (f64, f64) = (*limits::YEARS.start() as f64, *limits::YEARS.end() as f64);
const RAMP: (f64, f64) = (0.0, 50.0);
const EXCHANGE_RATE: (f64, f64) = (1e-6, 1e9);
const SYMBOL_CHARACTERS: usize = 8;
const ID_CHARACTERS: usize = 30;
/// Coverages that were worked out may pass each other by a rounding error.
const SLACK: f64 = 1e-6;

impl Planning {
    /// Checks each figure alone, so that a link's keys may come in any order.
    pub(crate) fn check(&self) -> Result<()> {
        if self.is_default() {
            return Ok(());
        }
        at_most("programme", self.own.len(), limits::OWN_PROGRAMMES)?;
        self.own.iter().try_for_each(|(id, own)| check_own(id, own))?;
        // A wrong rate makes a wrong sum, and is the better thing to name.
        let typed = self.edits.values().map(|edits| &edits.typed_price).chain([&self.typed_budget]).flatten();
        typed.filter_map(|sum| sum.currency.as_ref()).chain(&self.currency).try_for_each(check_currency)?;
        let programmes: Vec<_> = self.unedited().collect();
        for (id, edits) in &self.edits {
            check_edits(find(&programmes, id)?, edits)?;
        }
        for id in &self.exclude {
            let programme = find(&programmes, id)?;
            if self.of(id).lock.is_some() {
                return Err(message!(ids::PROGRAMME_LOCKED_AND_EXCLUDED, programme = named(programme)));
            }
        }
        for (key, value, range) in [
            ("start", self.start, YEARS),
            ("ramp", Some(self.ramp), RAMP),
            ("most", Some(self.most), PERCENT),
            ("weight", self.weight, PERCENT),
            ("floor", self.floor, PERCENT),
            ("deaths", self.deaths, limits::DEATHS),
        ] {
            if let Some(value) = value {
                within_named(&|| message!(format!("plan-input.{key}")).into(), value, range)?;
            }
        }
        match self.budget {
            Some(budget) if budget <= 0.0 => return Err(message!(ids::BUDGET_NOT_POSITIVE)),
            Some(budget) => within("budget", budget, (0.0, LARGEST_BUDGET))?,
            None => {}
        }
        check_by_place("population", &self.children_by_place, (1.0, 1e10))?;
        check_by_place("deaths", &self.deaths_by_place, limits::DEATHS)?;
        self.show.iter().try_for_each(|name| choice("show", name, &Self::SHOWN).map(drop))
    }

    /// Checks that coverages can hold together. `coverage` gives each programme's by its id.
    pub(crate) fn check_together(coverage: impl Fn(&str) -> f64) -> Result<()> {
        for programme in CATALOGUE.iter() {
            let Some(other) = programme.part_of.as_ref().or(programme.instead_of.as_ref()) else { continue };
            let (own, others) = (coverage(&programme.id), coverage(other));
            let (id, room) = match programme.part_of {
                Some(_) => (ids::COVERAGE_OVER_WHOLE, others),
                None => (ids::COVERAGE_OVERLAPS, 100.0 - others),
            };
            if own > room + SLACK {
                let other = named(find(&CATALOGUE, other)?);
                return Err(message!(id, programme = named(programme), own = own, other = other, others = others));
            }
        }
        Ok(())
    }
}

/// Gives a programme's name with its id, so that both a reader and a link's writer know it.
fn named(programme: &Programme) -> Message {
    message!(ids::PROGRAMME_NAMED, name = programme.term(), id = programme.id.as_str())
}

fn find<'a>(programmes: &'a [Programme], id: &str) -> Result<&'a Programme> {
    programmes.iter().find(|programme| programme.id == id).ok_or_else(|| {
        let known: Vec<_> = programmes.iter().map(|programme| programme.id.as_str()).collect();
        message!(ids::UNKNOWN_CHOICE, name = "programme", value = excerpt(id), known = known.join(", "))
    })
}

fn check_own(id: &str, own: &OwnProgramme) -> Result<()> {
    let is_plain = id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let is_taken = id == "total" || (id != VITAMIN_A && CATALOGUE.iter().any(|programme| programme.id == id));
    if id.is_empty() || id.len() > ID_CHARACTERS || !is_plain || is_taken {
        return Err(message!(ids::PROGRAMME_ID_UNFIT, id = excerpt(id), limit = ID_CHARACTERS));
    }
    if own.name.trim().is_empty() {
        return Err(message!(ids::PROGRAMME_NEEDS_NAME));
    }
    if !Ages::OF_PREVENTION.contains(&own.ages) {
        let known = Ages::OF_PREVENTION.map(Ages::name).join(", ");
        return Err(message!(ids::UNKNOWN_CHOICE, name = "ages", value = own.ages.name(), known = known));
    }
    at_most("programme", own.name.chars().count(), limits::NAME_CHARACTERS)
}

fn check_edits(programme: &Programme, edits: &Edits) -> Result<()> {
    let name =
        |key: &str| message!(format!("programme-input.{key}"), name = programme.term(), id = programme.id.as_str());
    if edits.price.is_some_and(|price| price < 0.0) {
        return Err(message!(ids::PRICE_NEGATIVE, programme = named(programme)));
    }
    for (key, value, range) in [
        ("cover", edits.cover, PERCENT),
        ("today", edits.today, PERCENT),
        ("most", edits.most, PERCENT),
        ("lock", edits.lock, PERCENT),
        ("price", edits.price, PRICE),
        ("start", edits.start, YEARS),
        ("ramp", edits.ramp, RAMP),
    ] {
        if let Some(value) = value {
            within_named(&|| name(key).into(), value, range)?;
        }
    }

    if let Some(indicator) = edits.effects.keys().find(|indicator| !programme.acts_on(**indicator)) {
        return Err(message!(ids::PROGRAMME_LACKS_EFFECT, programme = named(programme), indicator = indicator.term()));
    }
    if edits.death_ratio.is_some() && programme.death_ratio.is_none() {
        let indicator = message!(ids::LIVES_DEATHS);
        return Err(message!(ids::PROGRAMME_LACKS_EFFECT, programme = named(programme), indicator = indicator));
    }
    for EffectSize { measure, value, low, high } in edits.applied_to(programme.clone()).sizes() {
        within_named(&|| name("effect").into(), value, measure.limits())?;
        let (lowest, highest) = measure.interval_limits();
        within_named(&|| name("low").into(), low, (lowest, value))?;
        within_named(&|| name("high").into(), high, (value, highest))?;
    }
    Ok(())
}

fn check_by_place(key: &str, figures: &BTreeMap<String, f64>, range: (f64, f64)) -> Result<()> {
    at_most(key, figures.len(), limits::ALLOCATED_PLACES)?;
    figures.iter().try_for_each(|(place, &value)| {
        at_most("place", place.chars().count(), limits::NAME_CHARACTERS)?;
        within_named(&|| message!(format!("place-input.{key}"), place = place.as_str()).into(), value, range)
    })
}

fn check_currency(Currency { symbol, rate }: &Currency) -> Result<()> {
    if symbol.trim().is_empty() || symbol.chars().count() > SYMBOL_CHARACTERS {
        return Err(message!(ids::CURRENCY_SYMBOL_UNFIT, symbol = excerpt(symbol), limit = SYMBOL_CHARACTERS));
    }
    within_named(&|| message!(ids::PLAN_INPUT_CURRENCY).into(), *rate, EXCHANGE_RATE)
}
