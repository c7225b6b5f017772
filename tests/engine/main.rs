//! The engine, tested through its public interface. One binary, since linking is slow.

mod archives;
mod backtest;
mod catalogue;
mod cohort;
mod command_line;
mod control;
mod editions;
mod every_place;
mod fitting;
mod forecast;
mod formats;
mod importing;
mod layers;
mod levers;
mod methods;
mod models;
mod outside;
mod properties;
mod published;
mod released_names;
mod sensitivity;
mod support;
mod uncertainty;
mod unused;
mod world_bank;
