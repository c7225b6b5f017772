//! Fields for numbers. Left empty, each shows its default and gives `None`.

use leptos::prelude::*;

use super::fields::Bound;
use super::typing::{Doubt, Field, Outcome};
use crate::message;
use crate::message::{Result, excerpt, ids};
use crate::text::Beside;
use crate::text::reading::{Quantity, Reading};
use crate::ui::state::app;
use crate::ui::words::{LANGUAGE, digits, signed};

/// A field shows this many significant digits.
pub const FIELD_DIGITS: usize = 6;

type Number = Option<f64>;

/// How a field writes its number, and how it reads one.
#[derive(Clone, Copy)]
pub struct Notation {
    pub write: fn(f64) -> String,
    pub read: fn(&str) -> Result<Reading>,
}

impl Notation {
    pub const MEASURE: Self = Self {
        write: |number| LANGUAGE.get().significant(number, FIELD_DIGITS),
        read: |typed| read(typed, Quantity::Measure),
    };
    /// Money, which may be in words, as in "25 million".
    pub const AMOUNT: Self =
        Self { write: |number| LANGUAGE.get().amount(number, 9), read: |typed| read(typed, Quantity::Amount) };
    /// A count, in which "1,200" is never a decimal.
    pub const COUNT: Self = Self {
        write: |number| LANGUAGE.get().fixed(number, 0),
        read: |typed| match read(typed, Quantity::Count)? {
            reading if reading.value.fract() == 0.0 => Ok(reading),
            _ => Err(message!(ids::ERROR_TYPE_A_WHOLE_NUMBER, text = excerpt(typed))),
        },
    };
    /// A rate or a ratio, where "4.2%" must not be taken for 4.2.
    pub const RATE: Self = Self {
        read: |typed| {
            if typed.contains('%') {
                Err(message!(ids::ERROR_NOT_A_PERCENTAGE))
            } else {
                read(typed, Quantity::Measure)
            }
        },
        ..Self::MEASURE
    };
    /// A change, which shows its sign. A bare 0 beside "Becoming stunted" would read as no new cases.
    pub const CHANGE: Self = Self {
        write: |number| if number == 0.0 { "±0".into() } else { signed(digits(number, FIELD_DIGITS)) },
        read: |typed| read(typed.trim().trim_start_matches('±'), Quantity::Measure),
    };
}

fn read(typed: &str, quantity: Quantity) -> Result<Reading> {
    let id = if quantity == Quantity::Measure { ids::ERROR_TYPE_A_NUMBER } else { ids::ERROR_TYPE_AN_AMOUNT };
    LANGUAGE.get().read(typed, quantity).ok_or_else(|| message!(id, text = excerpt(typed)))
}

pub fn number_field(label: String, class: &'static str, default: Signal<Number>, bound: Bound<Number>) -> AnyView {
    numeric_field(label, class, default, bound, Notation::MEASURE)
}

pub fn numeric_field(
    label: String,
    class: &'static str,
    default: Signal<Number>,
    Bound { get, set, key }: Bound<Number>,
    notation: Notation,
) -> AnyView {
    let set = Callback::new(move |reading: Option<Reading>| set.run(reading.map(|reading| reading.value)));
    reading_field(label, class, [default, get], set, key, notation)
}

/// Does as [`numeric_field`] does, for a number whose currency matters too.
pub fn reading_field(
    label: String,
    class: &'static str,
    [default, get]: [Signal<Number>; 2],
    set: Callback<Option<Reading>, Result<()>>,
    key: Option<&'static str>,
    Notation { write, read }: Notation,
) -> AnyView {
    let written = |number: Signal<Number>| Signal::derive(move || number.get().map(write).unwrap_or_default());
    let name = label.clone();
    let enter = move |text: String| {
        let reading = match Some(text).filter(|text| !text.trim().is_empty()).as_deref().map(read).transpose() {
            Ok(reading) => reading,
            Err(cause) => return Outcome { error: Some(app().explain(&cause)), doubt: None },
        };
        let value = reading.map(|reading| reading.value);
        let beside = value.map_or(Beside::Nothing, |value| Beside::Field(&name, value));
        let doubt = |(value, other): (f64, f64)| Doubt {
            shown: write(value),
            read: unmistakable(value),
            other: unmistakable(other),
            other_typed: if other.fract() == 0.0 { other.to_string() } else { format!("{other}0") },
        };
        Outcome {
            error: set.run(reading).err().map(|cause| app().explain_beside(&cause, beside)),
            doubt: value.zip(reading.and_then(|reading| reading.other)).map(doubt),
        }
    };
    Field { label, class, placeholder: written(default), text: written(get), key, enter: Callback::new(enter) }.view()
}

/// Writes a number with no mark between its thousands, so that any mark is the decimal one.
pub fn unmistakable(number: f64) -> String {
    let language = LANGUAGE.get();
    language.amount(number, 9).replace(language.separators()[1], "")
}
