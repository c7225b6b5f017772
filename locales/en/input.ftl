# What is wrong with a link, a study file or an option.

not-a-number = { $name } must be a number, such as 12, but is “{ $value }”.
not-whole = { $name } must be a whole number, zero or more, but is “{ $value }”.
far-too-large = { $name } is far too large: { $value }.
out-of-range = { $name } must be between { $low } and { $high }, but is { $value }.
too-low = { $name } must be at least { $low }, but is { $value }.
too-many = { $name } is too large: { $size }, where the limit is { $limit }.
unknown-choice = There is no { $name } called “{ $value }”. Choose from: { $known }.
unknown-parameter = Unknown parameter “{ $name }”. This model has: { $known }.
unknown-parameter-close = Unknown parameter “{ $name }”. Did you mean { $closest }?
unknown-place = There are no surveys for “{ $place }”. The closest built-in name is { $closest }.
place-ambiguous = “{ $place }” could be more than one place. Which is it: { $names }?
place-without-figures = Tumbuh knows { $place }, but has no surveys for it. Type them in, or import a file.
is-a-choice = { $name } is not a number. Choose from: { $known }.
range-backwards = The range of { $name } runs backwards, from { $low } to { $high }.
link-damaged = This part of the link is damaged: “{ $part }”.
link-cut-short = The link is damaged or was cut short: it should carry { $count } surveys, but has { $found }.
link-places-cut-short = The link is damaged or was cut short, so some of its places are missing. Places that could be read: { $found }.
newer-format = This was made by a newer version of Tumbuh (format { $format }; this version reads up to { $known }). Update Tumbuh to open it.
newer-edition = This was made with newer built-in surveys (edition { $edition }) than this copy of Tumbuh has. Update Tumbuh to open it.
study-file-damaged = This is not a complete Tumbuh study file: { $cause }.
json =
    .cut = it is empty, or was cut short
    .missing = it lacks “{ $name }”
    .unknown = line { $line } has “{ $name }”, which this version does not know
    .line = line { $line } cannot be read
surveys-out-of-order = Surveys must go from oldest to newest, one a year; { $year } is repeated or out of order.
populations-out-of-order = Populations must go from the earliest year to the latest; { $year } is repeated or out of order.
severe-over-total = In { $year }, severe wasting ({ $severe }%) is more than all wasting ({ $wasting }%), which includes it.
scenario-name-taken = Each scenario needs a different name, but “{ $name }” is blank or already used.
lever-ends-early = A lever must end after it starts, but this one starts at { $start } and ends at { $end }.
cannot-read = Cannot read { $file }: { $cause }.
needs-name-and-value = { $option } needs NAME=VALUE, but got “{ $text }”.
which-place = The data hold { $count } places. Choose one with --place, such as: { $examples }.
place-not-in-data = The data have no place called “{ $place }”. They hold: { $examples }.
place-chosen = The data hold { $count } places; using { $place }. Choose another with --place.
unknown-set = There is no set of places called “{ $name }” here. A large set does not fit in a link, so ask the sender for its file. The set
    “provinces” is built in.
none-within = No place of this set is known to be in a province called “{ $name }”.
axes-the-same = A map needs two different parameters, but both are { $name }.
needs-compartments = This analysis needs a compartment model, and { $model } follows individual children. Use its projection.
needs-surveys = This analysis needs a model that is fitted to places’ surveys, and { $model } is not.
no-controls = The model { $model } has no controls to optimise. Try tb-stunting or wasting-stunting.
fit-needs-series = To fit the chosen parameters, give some observations after the start.
