//! The options that every command takes, and the study that they describe.

use std::path::Path;

use clap::Args;
use tumbuh::message::Result;
use tumbuh::study::{Link, Method, Route, file};

use crate::data::{DataOptions, read_file};
use crate::model_file;
use crate::pairs::name_and_value;

#[derive(Args)]
pub struct Options {
    /// A link or a saved study to start from [default: Indonesia, fitted to 2017-2024]
    #[arg(value_name = "LINK | STUDY.json")]
    pub study: Option<String>,
    /// A built-in model, or a file ending in .model
    #[arg(long, value_name = "ID | FILE")]
    model: Option<String>,
    /// Use a model's own values, and fit nothing
    #[arg(long, value_name = "ID")]
    preset: Option<String>,
    /// The first survey year to fit
    #[arg(long, value_name = "YEAR")]
    from: Option<String>,
    /// The last survey year to fit
    #[arg(long, value_name = "YEAR")]
    to: Option<String>,
    /// Use the forecast, as --method trend does
    #[arg(long, conflicts_with = "method")]
    trend: bool,
    /// The forecast, no further progress, or the paper's constant rates [default: trend; but constant in a fit,
    /// with --from or --fit, and for Indonesia's default window]
    #[arg(long, value_parser = Method::ALL.map(Method::name))]
    method: Option<String>,
    /// Fit these parameters, in place of the model's own choice
    #[arg(long, value_name = "NAME,NAME", value_delimiter = ',')]
    fit: Vec<String>,
    /// How a series errs: as measurements, or as counts of cases [default: measured]
    #[arg(long, value_name = "measured | counts")]
    errors: Option<String>,
    /// Hold a parameter at a value, or set any other key of a link
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    #[arg(long, value_name = "N")]
    seed: Option<String>,
    /// The result is the same with any number [default: every core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    pub threads: Option<u16>,
    #[command(flatten)]
    pub data: DataOptions,
}

/// Keys of a link, each with its value where the option was given.
pub type Keys = Vec<(&'static str, Option<String>)>;

pub fn list(items: &[String]) -> Option<String> {
    (!items.is_empty()).then(|| items.join(","))
}

impl Options {
    pub fn link(&self, route: Option<Route>, own: Keys) -> Result<Link> {
        let mut link = match &self.study {
            Some(text) if is_link(text) => Link::parse(text)?,
            Some(path) => file::read(&read_file(Path::new(path))?)?,
            None => Link::default(),
        };
        if let Some(model) = &self.model {
            model_file::choose(&mut link.study, model)?;
        }
        let shared = [
            ("preset", &self.preset),
            ("from", &self.from),
            ("to", &self.to),
            ("seed", &self.seed),
            ("method", &self.method),
            ("errors", &self.errors),
        ];
        let switches = [("trend", self.trend.then(String::new)), ("fit", list(&self.fit))];
        for (key, text) in shared.into_iter().map(|(key, text)| (key, text.clone())).chain(switches).chain(own) {
            if let Some(text) = text {
                // An option is never a typed model's parameter of the same name.
                link.study.set(&format!("study.{key}"), &text)?;
            }
        }
        self.data.put_into(&mut link.study, route)?;
        for pair in &self.set {
            let (key, text) = name_and_value("--set", pair)?;
            link.study.set(key, text)?;
        }
        Ok(link)
    }
}

fn is_link(text: &str) -> bool {
    (text.contains(['#', '?']) || text.contains("://")) && !Path::new(text).is_file()
}
