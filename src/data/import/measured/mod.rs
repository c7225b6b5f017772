//! What lists of children give beyond their surveys: rates with intervals, a verdict on quality, and what to do next.

pub mod measurements;
mod method;
mod parts;
mod recheck;
pub mod report;
pub mod report_tables;
pub mod scored_file;
mod wording;
