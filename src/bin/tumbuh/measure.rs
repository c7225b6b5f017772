//! `tumbuh measure`.

use clap::Args;
use tumbuh::data::import::Measurements;
use tumbuh::message::{Message, Result};

#[derive(Args)]
#[group(multiple = false)]
pub struct Output {
    /// Print each row's z-scores and flags instead
    #[arg(long)]
    scores: bool,
    /// Print the checks on the measuring instead
    #[arg(long)]
    quality: bool,
    /// Print the rows to measure again instead
    #[arg(long)]
    recheck: bool,
    /// Print your own file instead, names and all, with the z-scores added
    #[arg(long)]
    with_scores: bool,
}

impl Output {
    pub fn print(&self, measured: &Measurements) -> Result<String> {
        let text = match self {
            Self { scores: true, .. } => measured.scores().to_csv(),
            Self { quality: true, .. } => measured.quality().to_csv(),
            Self { recheck: true, .. } => measured.recheck().to_csv(),
            Self { with_scores: true, .. } => measured.scored_file(&Message::to_string)?,
            _ => measured.rates()?.to_csv(),
        };
        measured.notices().iter().for_each(|notice| eprintln!("note: {notice}"));
        Ok(text)
    }
}
