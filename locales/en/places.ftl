# The views about places and their surveys.

view-surveys = Surveys
    .title = What have the surveys found?
    .method = Each figure is a [prevalence](prevalence) among children under five. [Wasting](wasting) includes severe wasting, as in every
        published table. Gaps are fine: one survey of [stunting](stunting) is enough for a projection, and whatever is borrowed is marked.
surveys-lead = { $place } had { $output } of { $value } in { $year }, which counts as { $class }.
surveys-unit = Percent of children under five
surveys-source = Source and limits
surveys-project = See the projection
surveys-table = The surveys
    .about = Untick a survey to leave it out of the fit, or type over any year or figure.
surveys-fitted = Use
surveys-fit-year = Use the survey of { $year }
surveys-remove = Remove the survey of { $year }
surveys-add = Add a year
surveys-name = Name of the place
surveys-keep = Keep in this browser
    .saved = Changes are saved in this browser as you make them, in “{ $set }”.
    .unsaved = These figures are only in the link so far.
    .differs = These figures differ from those saved in “{ $set }”.
    .these = Save these instead
    .open = Show the saved ones
surveys-year-of = Year of the survey of { $year }
surveys-restore = Restore the bundled figures
surveys-modelled-mark = modelled
surveys-boundary-mark = new boundary
surveys-routine-mark = routine weighing

view-compare = Compare places
    .title = How do places compare?
    .method = Every place is [fitted](fit) to all its own surveys, and gets the same figure as in its own
        projection. Provinces and districts are held to the national target, and other places to the
        global one, unless you type your own. Each projection is uncertain by several [points](points), so small differences in rank mean little.
        The gap is from the projection to the target, and the chance is that a survey then finds the target met.
        Such a survey would fall inside the range 95 times in 100. Where two ranges overlap widely, the order of the two places is in doubt.
compare-lead = { $met } of { $count ->
        [1] 1 place
       *[other] { $count } places
    } would meet { $target }, if { $future }.
compare-none = No place would meet { $target }, if { $future }.
compare-by-progress = The places are ranked by progress: the yearly change over their last ten years of surveys.
compare-fastest = The surveys of { $place } show the fastest fall in { $output }: { $points } points a year.
compare-slowest-rise = No place’s surveys show a fall in { $output }. It has risen least in { $place }, by { $points } points a year.
compare-may-be-error = Survey error alone could explain that change.
compare-bars = The bars assume that { $future }.
    .ranges = The lines are 95% ranges.
compare-search = Find a place
compare-found = The search finds { $found } of { $count }.
compare-in-province = { $province }: { $answer }
compare-listed = The table has { $count } rows.
compare-direction = direction
    .falling = ↓ falling
    .rising = ↑ rising
    .unclear = unclear
    .one-survey = one survey
    .about = The direction is that of a place’s last ten years of surveys, or of its last two. “Unclear” means that survey error could explain the change.
compare-cautions = * What to know about the marked places
compare-spread = In { $year }, { $output } would range from { $low } in { $lowest } to { $high } in { $highest }.
    .alone = In { $year }, { $output } would be { $low } in { $lowest }.
compare-no-target = No official target applies to that year. You can type one.
compare-nothing = No place in this set could be projected. The table says why.
compare-table = Every place
compare-on-loan = { $value } (borrowed rate)
compare-ranks = Ranks to chart
compare-shown = Percent of children under five. Ranks { $first }–{ $last } of { $count }.

view-import = Add my place
    .title = What about my own place?
    .method = Tumbuh looks for places, years and indicators under headings in English, Indonesian, Spanish or French, in long or wide tables. It takes
        totals and not subgroups, prefers surveys to modelled estimates, and asks when a file could be read in two ways. Counts become percentages of the children
        measured. A list of children gets WHO’s z-scores, rates with intervals and checks on its measuring, and no child’s row is kept. The template has one
        row for each survey, with figures in percent.
import-lead = One survey is enough for a forecast.
import-support = Type your figures, or bring any table of stunting or wasting. Nothing leaves your device.
import-type = Type a few figures
    .about = The place’s name, then a year and a percentage for each survey.
    .start = Type my surveys
import-files = Or bring a table
    .about = Percentages, a clinic’s tally, or a row for each child. Downloads from the World Bank, UNICEF, WHO, DHS, Our World in Data and
        Indonesian open-data portals open as they are.
import-drop = Drop CSV, Excel, ods or zip files here. Several merge.
import-pick = Choose files
import-paste = Or paste from a spreadsheet
import-pasted = Pasted table
import-template = Download a template
import-clear = Start again
import-reading = Reading…
import-preview = What was understood
import-found = { $places ->
        [1] One place
       *[other] { $places } places
    }, { $surveys ->
        [1] one survey
       *[other] { $surveys } surveys
    }
import-use = Use these surveys
import-limits = Up to { $megabytes } MB a file, and { $values } values in all.
import-result = What it gives
    .first = The first { $count } surveys are shown.
import-remembered = The answers that you gave for a table with the same headings have been used here too.
    .forget = Forget them
import-sheet = Your sheet
    .which = Sheet to show
    .about = About this sheet
    .hint = Green cells are used. Tap a column, a row or a cell to see why, or to change it.
    .children = Each row is a child, so its cells are masked. Names, addresses, dates of birth and identity numbers are never shown. Tap a column to see how it is read, or to change it.
    .hidden = hidden
    .unread = gives nothing
    .values = { $count ->
        [1] one value
       *[other] { $count } values
    }
    .gave = { $count ->
        [1] One value was read from it.
       *[other] { $count } values were read from it.
    }
    .gap = { $count ->
        [1] One more row
       *[other] { $count } more rows
    }
    .columns = Show the other columns ({ $count })
    .numbers = What became of the sheet’s numbers ({ $count }):
import-column = Column { $column }
    .button = Column { $letters }, “{ $heading }”: { $reading }
    .unread = Not read
    .year = Year of column { $column }
import-row = Row { $line }
import-cell = Cell { $cell }
    .column = Its column: { $reading }
    .to-column = Change column { $column }
    .to-row = Change row { $line }
import-tell = Say what it is
    .figures = It holds figures
    .keys = It says what each row is about
    .children = It is about one child in each row
    .all = For all its figures
    .nothing = Let Tumbuh decide
    .skip-row = Leave this row out
    .read-row = Read this row
    .headings = The headings end with this row
    .no-headings = The sheet has no headings
    .like-rows = Change all the rows that have
    .rows = All the rows with “{ $text }” in this column
    .only = Read only these
    .read-sheet = Read this sheet
    .across = The headings over the figures are places
    .add = Add up the columns of one indicator
    .hidden = Read hidden rows and columns
    .done = Done
import-default = Where the table does not say
    .year = Year
    .place = Place
    .indicator = Indicator
    .unit = The figures are
    .percent = Percentages
    .fractions = Fractions, from 0 to 1
    .counts = Counts of children
    .severe = Stunting and wasting
    .zeros = A zero means
    .real = No child has it
    .missing = Not surveyed
import-answer-indicator = The values are { $indicator }
import-answer-column = Use column { $column }
import-answer-rows = Use the rows with “{ $text }”
import-answer-blank-rows = Use the rows where it is blank
import-answer-places = They are different places
import-answer-add = They are parts: add them up
import-answer-show = Show that sheet
import-ask-duplicates = Some figures conflict. Choose which to keep, or go on without them.
import-answer-fractions = They are fractions
import-answer-percent = They are percentages
import-answer-counts = They are counts of children
import-answer-included = Severe cases are included
import-answer-separate = Severe cases are separate
import-answer-first = Keep the first
import-answer-last = Keep the last
import-answer-mean = Take their mean
import-answer-skip = Leave them out
import-stored = Kept in this browser
    .places = Open or delete a place
    .none = Places that you add are kept here, for as long as the browser allows.
    .lasting = The browser has agreed to keep these until you clear its data.
    .may-go = The browser may clear these: Safari does after a week without a visit. Save a CSV of any that you need.
import-places = { $count ->
        [1] One place
       *[other] { $count } places
    }
import-delete = Delete
    .question = Delete “{ $name }” from this browser?
    .keep = Keep it
import-delete-sure = Yes, delete it
role-ignore = Ignore
role-place = Place
role-code = Place code
role-year = Year
role-indicator = Indicator name
role-value = Value
role-subgroup = Subgroup
role-status = Status
role-unit = Unit
role-survey = Survey name
role-boundary = Boundary
role-measured = Children measured
role-class = Another class
role-parent = Larger area
role-haz = Height-for-age z-score
role-whz = Weight-for-height z-score
role-weight = Sampling weight
role-own_year = The figure’s own year
role-under_five = Children under five
role-breakdown = Kind of subgroup
role-oedema = Oedema
role-age = Age

world-bank = Every country
    .about = Fetches the latest surveys and child populations from the World Bank. Tumbuh contacts no other site, and this one only when you ask.
    .load = Load from the World Bank
    .failed = Try again later, or download its files and drop them above.
    .offer = The World Bank may have its surveys. Tumbuh can fetch every country from that site, and then open this one. It can take a few minutes.
    .later = Try again later, or type the surveys.
    .open = Open the World Bank’s figures
    .lacks = The figures that were loaded from the World Bank have no survey of this country.
world-bank-loaded = Loaded { $count } countries: find them under Place.{ $impossible ->
        [0] {""}
       *[other] {" "}Impossible surveys left out: { $impossible }.
    }
