# A second place in the same chart.

beside = Second place
    .add = Compare with another place
    .choose = Choose a place
    .remove = Remove
    .more = For other countries, such as Kenya, download their surveys first.
    .from = Second place’s first year
    .to = Second place’s last year
    .skip = Second place’s surveys left out
    .note = { $place }: { $note }
    .both = { $first } and { $second }
    .sources = { $first } The surveys of { $place } come from elsewhere, and may have used other methods. { $second }
    .same = { $place } is both the first and the second place, so it is shown once.
    .unknown = Tumbuh has no surveys of its own for “{ $place }”. Name Indonesia or one of its provinces, or give the place with its surveys.
    .unsurveyed = { $place } has no survey of { $output }, so only one place is drawn for { $output }.
    .not-drawn = { $place } cannot be drawn with these settings.
    .one-survey = { $place } has only one survey of { $output }, so its pace of change is borrowed from other places.
    .if-old = Going only by old surveys of { $place }, { $sentence }
    .without-what-if = Without the what-if, { $sentence }
beside-compared =
    .trend = { $output } in { $year } is forecast at { $first_value } for { $first } and { $second_value } for { $second }{ $ending }
    .level = With no further progress, { $output } in { $year } is about { $first_value } for { $first } and { $second_value } for { $second }{ $ending }
    .constant = At the paper’s constant rates, { $output } in { $year } is { $first_value } for { $first } and { $second_value } for { $second }{ $ending }
beside-ranges = Values for { $year }, with their 95% ranges: { $first }; { $second }.
    .close = , but either could turn out lower.
    .overlap = , though their 95% ranges overlap.
    .apart = , and their 95% ranges do not overlap.
