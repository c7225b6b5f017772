//! How each setting is read from a link, written to one, and cleared.

use std::sync::LazyLock;

use crate::data::programmes::DEATHS;
use crate::data::{Indicator, Place, bundled};
use crate::message::{Result, excerpt, ids};
use crate::models::choice;
use crate::study::fields::Study;
use crate::study::members;
use crate::study::method::Method;
use crate::study::planning::{Edits, Estimate};
use crate::study::values::{LinkValue, damaged, joined, optional};
use crate::{limits, message};

pub(super) static DEFAULT: LazyLock<Study> = LazyLock::new(Study::default);

#[derive(Clone, Copy)]
pub(crate) struct Form {
    pub read: fn(&mut Study, Given) -> Result<()>,
    /// Returns each name after the key's dot, with its text. A default value is not written.
    pub write: fn(&Study) -> Vec<(String, String)>,
    /// Takes the name after the key's dot.
    pub clear: fn(&mut Study, &str),
}

/// One key and value of a link.
#[derive(Clone, Copy)]
pub(crate) struct Given<'a> {
    pub key: &'a str,
    /// What follows the key's dot.
    pub name: &'a str,
    pub text: &'a str,
}

impl Given<'_> {
    pub fn value<T: LinkValue>(self) -> Result<T> {
        T::read(self.key, self.text)
    }
}

pub(super) fn unnamed(texts: impl IntoIterator<Item = String>) -> Vec<(String, String)> {
    texts.into_iter().map(|text| (String::new(), text)).collect()
}

/// The form of a field that holds one [`LinkValue`].
macro_rules! field {
    ($($field:ident).+) => {{
        use $crate::study::settings::forms::{DEFAULT, Form, unnamed};
        use $crate::study::values::LinkValue;
        Form {
            read: |study, given| given.value().map(|value| study.$($field).+ = value),
            write: |study| unnamed((study.$($field).+ != DEFAULT.$($field).+).then(|| study.$($field).+.write())),
            clear: |study, _| study.$($field).+.clone_from(&DEFAULT.$($field).+),
        }
    }};
}

/// The form of a map from names to [`LinkValue`]s.
macro_rules! named {
    ($($field:ident).+) => {
        Form {
            read: |study, given| given.value().map(|value| _ = study.$($field).+.insert(given.name.into(), value)),
            write: |study| study.$($field).+.iter().map(|(name, value)| (name.clone(), value.write())).collect(),
            clear: |study, name| _ = study.$($field).+.remove(name),
        }
    };
}

/// The form of a map from parameters to their values, of which some are choices.
macro_rules! parameters {
    ($field:ident) => {
        Form {
            read: |study, Given { name, text, .. }| {
                let value = read_parameter(study, name, text)?;
                study.$field.insert(name.into(), value);
                Ok(())
            },
            write: |study| {
                study.$field.iter().map(|(name, &value)| (name.clone(), write_parameter(study, name, value))).collect()
            },
            clear: |study, name| _ = study.$field.remove(name),
        }
    };
}

/// The form of a number that each programme may have.
macro_rules! of_programme {
    ($field:ident) => {{
        use $crate::study::settings::forms::Form;
        use $crate::study::values::{LinkValue, optional};
        Form {
            read: |study, given| {
                let value = optional(given.key, given.text)?;
                study.planning.edit(given.name, |edits| edits.$field = value);
                Ok(())
            },
            write: |study| {
                let edits = study.planning.edits.iter();
                edits.filter_map(|(id, edits)| Some((id.clone(), edits.$field?.write()))).collect()
            },
            clear: |study, id| study.planning.edit(id, |edits| edits.$field = None),
        }
    }};
}

pub(super) use {field, of_programme};

pub(super) const HELD: Form = parameters!(held);
pub(super) const FUTURE: Form = parameters!(future);
pub(super) const GUESS: Form = parameters!(guess);
pub(super) const RANGE: Form = named!(ranges);

pub(super) const CHILDREN_BY_PLACE: Form = named!(planning.children_by_place);
pub(super) const DEATHS_BY_PLACE: Form = named!(planning.deaths_by_place);

pub(super) const CURRENCY: Form = Form {
    read: |study, given| given.value().map(|currency| study.planning.set_currency(currency)),
    clear: |study, _| study.planning.set_currency(None),
    ..field!(planning.currency)
};

pub(super) const BUDGET: Form = Form {
    read: |study, given| given.value().map(|sum| study.planning.set_budget(sum)),
    write: |study| unnamed(study.planning.budget_sum().map(|sum| sum.write())),
    clear: |study, _| study.planning.set_budget(None),
};

pub(super) const PRICE: Form = Form {
    read: |study, given| optional(given.key, given.text).map(|sum| study.planning.set_price(given.name, sum)),
    write: |study| {
        let ids = study.planning.edits.keys();
        ids.filter_map(|id| Some((id.clone(), study.planning.price_sum(id)?.write()))).collect()
    },
    clear: |study, id| study.planning.set_price(id, None),
};

pub(super) const INITIAL: Form = named!(planning.options.initial);

/// It is written as `beta` or `beta:0:3`, and the command line's `beta=0:3` is read too.
pub(super) const VARY: Form = Form {
    read: |study, Given { key, text, .. }| {
        let (name, range) = text.split_once([':', '=']).unwrap_or((text, ""));
        if !range.is_empty() && (range.split(':').count() != 2 || range.contains(',')) {
            return Err(message!(ids::SWEEP_NEEDS_A_RANGE, text = excerpt(text)));
        }
        study.options_mut().set_vary(name.trim(), optional(key, range)?);
        Ok(())
    },
    write: |study| unnamed(study.options().vary().map(|(name, range)| joined(&[name.into(), range.write()]))),
    clear: |study, _| study.options_mut().vary = None,
};

pub(super) const PROGRAMME: Form = Form { clear: |study, id| study.planning.remove_own(id), ..named!(planning.own) };

pub(super) const MODEL: Form = Form {
    read: |study, Given { text, .. }| {
        if text != study.model {
            (study.model, study.text) = (text.into(), String::new());
        }
        Ok(())
    },
    // A text says by itself that the model is typed.
    write: |study| unnamed((!study.is_typed() && study.model != DEFAULT.model).then(|| study.model.clone())),
    ..field!(model)
};

pub(super) const TEXT: Form = Form {
    read: |study, given| study.retyped(given.text).map(|retyped| *study = retyped),
    write: |study| unnamed(study.is_typed().then(|| study.text.clone())),
    ..field!(text)
};

pub(super) const PRESET: Form = Form {
    read: |study, Given { text, .. }| {
        study.preset = (text != "fitted").then(|| text.into());
        Ok(())
    },
    ..field!(preset)
};

pub(super) const CODE: Form = Form {
    read: |study, given| {
        study.options_mut().set_code(given.text);
        Ok(())
    },
    ..field!(planning.options.code)
};

/// A link writes it, since only a link knows which edition goes without saying.
pub(super) const EDITION: Form = Form { write: |_| Vec::new(), ..field!(edition) };

pub(super) const TREND: Form = Form {
    read: |study, given| {
        given.value().map(|is_wanted| if is_wanted { study.choose(Method::Trend) } else { study.decline_trend() })
    },
    ..field!(trend)
};

pub(super) const METHOD: Form =
    Form { read: |study, given| given.value().map(|method| study.choose(method)), ..field!(method) };

pub(super) const SURVEY: Form = Form {
    read: |study, given| given.value().map(|survey| study.surveys.push(survey)),
    write: |study| unnamed(study.surveys.iter().map(LinkValue::write)),
    clear: |study, _| study.surveys.clear(),
};

pub(super) const MEMBER: Form = Form {
    read: |study, given| {
        limits::at_most(given.key, study.places.len() + 1, limits::LINKED_PLACES)?;
        given.value().map(|place| study.places.push(place))
    },
    write: |study| unnamed(members::texts(&study.places)),
    clear: |study, _| study.places.clear(),
};

/// The edition of the bundled surveys that a second place's bare name means. A new edition must leave this as it is.
const BESIDE_EDITION: u32 = 2;

/// A bundled place is written as its name, and any other place as a member of a set is.
pub(super) const BESIDE: Form = Form {
    read: |study, given| {
        let place = match bundled::find_in(BESIDE_EDITION, given.text) {
            Some(place) => place.clone(),
            None if given.text.contains(':') => given.value()?,
            None => return Err(message!(ids::BESIDE_UNKNOWN, place = excerpt(given.text))),
        };
        let options = study.options_mut();
        let years = (options.beside_from, options.beside_to, options.beside_skip.clone());
        let is_the_first_given = options.beside.is_none();
        options.set_beside(Some(&place));
        // A link may give the years before their place, but those of a place that is replaced go with it.
        if is_the_first_given {
            (options.beside_from, options.beside_to, options.beside_skip) = years;
        }
        Ok(())
    },
    write: |study| {
        let text = |place: &Place| {
            let is_it =
                |own: &Place| (&own.name, &own.code, &own.surveys) == (&place.name, &place.code, &place.surveys);
            let mut all = bundled::NATIONAL.iter().chain(bundled::provinces_in(BESIDE_EDITION));
            if all.any(is_it) { place.name.clone() } else { place.write() }
        };
        unnamed(study.options().beside().map(text))
    },
    clear: |study, _| study.options_mut().beside = None,
};

pub(super) const SCENARIO: Form = Form {
    read: |study, given| {
        match given.text {
            "none" => study.scenarios = Some(Vec::new()),
            _ => study.scenarios.get_or_insert_default().push(given.value()?),
        }
        Ok(())
    },
    write: |study| match study.scenarios.as_deref() {
        Some([]) => unnamed(["none".into()]),
        scenarios => unnamed(scenarios.into_iter().flatten().map(LinkValue::write)),
    },
    clear: |study, _| study.scenarios = None,
};

/// Its name is a programme's id, a dot, and then an indicator or `deaths`.
pub(super) const EFFECT: Form = Form {
    read: |study, given| {
        let (id, name) = given.name.split_once('.').ok_or_else(|| damaged(given.key, given.text))?;
        let at = choice("indicator", name, &[&Indicator::ALL.map(Indicator::name)[..], &[DEATHS]].concat())?;
        let estimate: Estimate = given.value()?;
        study.planning.edit(id, |edits| edits.set_estimate(Indicator::ALL.get(at).copied(), Some(estimate)));
        Ok(())
    },
    write: |study| {
        let of = |(id, edits): (&String, &Edits)| {
            let on_growth = edits.effects.iter().map(|(indicator, estimate)| (indicator.name(), *estimate));
            let all = on_growth.chain(edits.death_ratio.map(|estimate| (DEATHS, estimate)));
            all.map(|(name, estimate)| (format!("{id}.{name}"), estimate.write())).collect::<Vec<_>>()
        };
        study.planning.edits.iter().flat_map(of).collect()
    },
    clear: |study, name| {
        if let Some((id, name)) = name.split_once('.') {
            study.planning.edit(id, |edits| edits.set_estimate(Indicator::named(name), None));
        }
    },
};

fn read_parameter(study: &Study, name: &str, text: &str) -> Result<f64> {
    let spec = study.spec()?;
    match spec.parameters[spec.parameter(name)?].options() {
        Some(options) => Ok(choice(name, text, options)? as f64),
        None => f64::read(&excerpt(name), text),
    }
}

fn write_parameter(study: &Study, name: &str, value: f64) -> String {
    let options = study.spec().ok().and_then(|spec| spec.parameters[spec.parameter(name).ok()?].options());
    options.and_then(|options| options.get(value as usize)).map_or_else(|| value.write(), |option| (*option).into())
}
