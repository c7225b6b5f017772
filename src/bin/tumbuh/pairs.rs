//! Options of the form `NAME=VALUE`.

use tumbuh::message;
use tumbuh::message::{Result, ids};

pub fn name_and_value<'a>(option: &str, pair: &'a str) -> Result<(&'a str, &'a str)> {
    pair.split_once('=').ok_or_else(|| message!(ids::NEEDS_NAME_AND_VALUE, option = option, text = pair))
}
