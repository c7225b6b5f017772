//! The translation catalogue: the Fluent files under `locales/`.

use std::cell::RefCell;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use crate::message::{Arg, Message};

/// These are the terms that the catalogue defines, each as `term-NAME`.
pub const GLOSSARY: &[&str] = &[
    "stunting",
    "wasting",
    "underweight",
    "z-score",
    "low-birth-weight",
    "prevalence",
    "points",
    "coverage",
    "aarr",
    "compartment",
    "rate",
    "lever",
    "fit",
    "interval",
    "bootstrap",
    "profile",
    "backtest",
    "elasticity",
    "sobol",
    "prcc",
    "equilibrium",
    "threshold",
    "control",
    "cohort",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    Indonesian,
}

impl Language {
    pub const ALL: [Self; 2] = [Self::English, Self::Indonesian];

    /// Reads a code such as `id` or `en-GB`.
    pub fn of_code(code: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|language| code.split('-').next().is_some_and(|head| head.eq_ignore_ascii_case(language.code())))
    }

    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Indonesian => "id",
        }
    }

    /// `build.rs` joins each language's files into one. The page's copy is only a small part.
    fn source(self) -> &'static str {
        match self {
            Self::English => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
            Self::Indonesian => include_str!(concat!(env!("OUT_DIR"), "/id.ftl")),
        }
    }

    fn load(self) -> FluentBundle<FluentResource> {
        let mut bundle = FluentBundle::new(vec![self.code().parse().expect("a language code")]);
        // The marks that isolate right-to-left text would end up in terminals and chart labels.
        bundle.set_use_isolating(false);
        bundle.set_formatter(Some(match self {
            Self::English => |value, _| number(value, Self::English),
            Self::Indonesian => |value, _| number(value, Self::Indonesian),
        }));
        bundle.add_resource_overriding(FluentResource::try_new(self.source().into()).expect("the build parsed it"));
        bundle
    }

    fn with_bundle<T>(self, work: impl FnOnce(&mut FluentBundle<FluentResource>) -> T) -> T {
        thread_local!(static BUNDLES: RefCell<[Option<FluentBundle<FluentResource>>; Language::ALL.len()]> = RefCell::default());
        BUNDLES.with_borrow_mut(|bundles| work(bundles[self as usize].get_or_insert_with(|| self.load())))
    }

    /// Takes the whole catalogue, which the page fetches. It tells whether that could be read.
    #[cfg(feature = "page")]
    pub(crate) fn learn(self, source: String) -> bool {
        FluentResource::try_new(source)
            .map(|all| self.with_bundle(|bundle| bundle.add_resource_overriding(all)))
            .is_ok()
    }

    /// Gives none where the catalogue lacks the message, or the message lacks an argument.
    pub fn try_say(self, message: &Message) -> Option<String> {
        let mut args = FluentArgs::new();
        for (name, arg) in &message.args {
            match arg {
                Arg::Text(text) => args.set(name, text),
                Arg::Number(number) if self.hides_a_difference(*number, message) => {
                    args.set(name, self.significant(*number, 15))
                }
                Arg::Number(number) => args.set(name, *number),
                Arg::Nested(inner) => args.set(name, self.try_say(inner)?),
            }
        }
        self.with_bundle(|bundle| {
            let pattern = match message.id.split_once('.') {
                Some((id, attribute)) => bundle.get_message(id)?.get_attribute(attribute)?.value(),
                None => bundle.get_message(&message.id)?.value()?,
            };
            let mut errors = Vec::new();
            let text = bundle.format_pattern(pattern, Some(&args), &mut errors);
            // Lines in the catalogue are wrapped for its readers only.
            errors.is_empty().then(|| text.replace('\n', " "))
        })
    }

    /// Tells whether another of a message's numbers would be written as this one is, though it differs.
    fn hides_a_difference(self, number: f64, message: &Message) -> bool {
        let is_twin = |other: f64| other != number && self.general(other) == self.general(number);
        message.args.iter().any(|(_, arg)| matches!(arg, Arg::Number(other) if is_twin(*other)))
    }

    /// A gap in the catalogue shows as `⟦id⟧`, which the tests look for.
    pub fn say(self, message: &Message) -> String {
        self.try_say(message).unwrap_or_else(|| format!("⟦{}⟧", message.id))
    }
}

fn number(value: &FluentValue, language: Language) -> Option<String> {
    if let FluentValue::Number(number) = value { Some(language.general(number.value)) } else { None }
}

impl std::fmt::Display for Message {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&Language::English.say(self))
    }
}

impl std::error::Error for Message {}
