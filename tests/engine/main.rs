//! The engine, tested through its public interface. One binary, since linking is slow.

mod archives;
mod catalogue;
mod cohort;
mod command_line;
mod control;
mod fitting;
mod forecast;
mod formats;
mod importing;
mod models;
mod outside;
mod properties;
mod published;
mod sensitivity;
mod support;
mod uncertainty;
mod world_bank;
