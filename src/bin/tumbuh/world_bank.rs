//! `--world-bank`: fetching every country's surveys.

use std::collections::BTreeMap;

use tumbuh::data::Place;
use tumbuh::data::world_bank::{Download, TIMEOUT};
use tumbuh::message;
use tumbuh::message::{Result, ids};
use ureq::Agent;
use ureq::http::Uri;

/// Gives the countries, and the deaths of each by its name.
pub fn places(address: &str, mut download: Download) -> Result<(Vec<Place>, BTreeMap<String, f64>)> {
    let is_web_address = |uri: Uri| uri.host().is_some() && matches!(uri.scheme_str(), Some("http" | "https"));
    if !address.parse().is_ok_and(is_web_address) {
        return Err(message!(ids::WORLD_BANK_ADDRESS, address = address));
    }
    let agent: Agent = Agent::config_builder().timeout_global(Some(TIMEOUT)).build().into();
    while let Some(path) = download.next_path() {
        let answer = fetch(&agent, &format!("{}/{path}", address.trim_end_matches('/')));
        if let Err(cause) = answer.and_then(|body| download.take(&body)) {
            let wait = download.recover(cause.clone())?;
            if !wait.is_zero() {
                eprintln!("note: {}", message!(ids::WORLD_BANK_RETRYING, cause = cause, seconds = wait.as_secs_f64()));
            }
            std::thread::sleep(wait);
        }
    }
    download.notices().iter().for_each(|notice| eprintln!("note: {notice}"));
    let deaths = download.deaths();
    let (places, impossible) = download.places()?;
    if impossible > 0 {
        eprintln!("note: {}", message!(ids::WORLD_BANK_IMPOSSIBLE, count = impossible));
    }
    Ok((places, deaths))
}

fn fetch(agent: &Agent, address: &str) -> Result<String> {
    agent.get(address).call().and_then(|mut response| response.body_mut().read_to_string()).map_err(|error| match error
    {
        ureq::Error::StatusCode(status) => message!(ids::WORLD_BANK_REFUSED, cause = format!("HTTP {status}")),
        _ => message!(ids::WORLD_BANK_UNREACHABLE, cause = error.to_string()),
    })
}
