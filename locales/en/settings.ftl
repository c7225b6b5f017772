# A study's settings, and what the page says when one is refused.

view-settings = Your settings
    .title = What have you set?
settings-lead = { $count ->
        [0] Nothing has been changed from its default.
        [1] This study has one setting of its own.
       *[other] This study has { $count } settings of its own.
    }
    .about = Your settings are saved in the link. If a setting affects a view, that view shows it in a field or lists it above the answer.
settings-in-force = Settings that affect this answer
settings-affects = Affects: { $views }.
    .none = Affects no view at present.
settings-reset = Reset
undo = Undo
removed = Removed: { $name }.
left-behind = The what-if for { $place } was not carried over to this place.
    .surveys = The surveys of { $place } were not saved, because they were only in the link.

setting =
    .edition = Edition of the bundled surveys
    .skip = Surveys left out
    .usual-trend = Usual yearly fall
    .fit = Rates to fit
    .times = Times to report
    .at = Time of the result
    .lever = Levers
    .axes = Axes of the map
    .title = Title
    .note = Note
    .own-fit = Fit each place to all its surveys
    .held = Set by you
    .future = What-if
    .guess = Starting guess
    .range = Range
    .most = Highest coverage
    .exclude = Excluded
    .weight = Wasting’s weight
    .cautious = Cautious
    .today = Today’s coverage
    .price = Price
    .lock = Locked coverage
    .effect = Effect
    .survey = Surveys
    .edited = edited by you or by the link’s author
    .programmes = { $count } programmes
    .values = { $count } values
    .lives = A column for lives
    .floor = Floor for fairness
setting-of =
    .outputs = An indicator
    .threshold = The threshold number
values-fitted = Fitted to your observations
    .from = { $values }, then fitted
values-changed = Changed by sliders

input =
    .window = Years to fit
    .time = Time of an observation
    .view = View
    .files = Files
    .figures = Numbers in the files
    .format = Format
    .link = Link
    .study-file = Study file
input-lever =
    .change = Size of the lever
    .start = Start of the lever
    .ramp = Ramp of the lever
    .end = End of the lever

error =
    .type-a-whole-number = “{ $text }” is not a whole number.
    .not-a-percentage = This is not a percentage. Type the number itself, without the % sign.
    .empty-window = There is no survey to fit in these years.
    .ramp-too-long = Type how long the change takes to reach its full size, from 0 to { $most }.
    .split-number = { $sheet }, line { $line } has more cells than headings. A comma inside a number may have split the number in two. Remove that
        comma, or separate the cells with tabs.
    .type-a-number = “{ $text }” is not a number. Type a number such as 12.5.
    .type-an-amount = “{ $text }” is not a number. Type a number such as 850,000 or 150 million.
    .not-a-number = { $name } must be a number, but is “{ $value }”.
    .out-of-range = { $name } must be between { $low } and { $high }{ $unit }, but is { $value }{ $unit }.
    .too-low = { $name } must be at least { $low }{ $unit }, but is { $value }{ $unit }.
    .range-backwards = The low end of { $name }, { $low }{ $unit }, is above its high end, { $high }{ $unit }.
    .too-many = { $name }: there can be { $limit } at most, and this would make { $size }.
    .too-many-characters = { $name } can have { $limit } characters at most, but has { $size }.
    .too-many-bytes = { $name } can hold { $limit } bytes at most, but has { $size }.
    .needs-a-rate = This amount is in rupiah, but the currency here is { $currency }. First set the currency to Rp, and give its exchange rate.
    .outside-the-projection = Type a number from { $first } to { $last }, the start and the end of the projection.
    .year-to-come = { $year } is in the future. A survey’s year must be { $now } or earlier.
    .year-taken = There is already a survey for { $year }.
    .last-rate = Keep at least one rate to fit. Tick another before you untick this one.
    .last-survey = Keep at least one survey ticked.
    .other-area = This survey was made before the area’s boundary changed, so it cannot be used with the later surveys.
read-as = Read as { $number }.
    .other = I meant { $number }
series-read-as = “{ $text }” was read as { $read }, not as { $other }. Similar numbers were read the same way.
year-alone = An official target has a fixed year. To aim at another year, type a target value too.
import-years-to-come = These years are in the future, so their surveys were left out: { $years }.
