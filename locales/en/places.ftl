# The views about places and their surveys.

view-surveys = Surveys
    .title = What have the surveys found?
    .method = Each number is a [prevalence](prevalence) among children under five. [Wasting](wasting) includes severe wasting, as in every published
        table. Gaps are fine: one survey of [stunting](stunting) is enough for a projection. Any value that is borrowed to fill a gap is marked.
surveys-lead = { $place } had { $output } of { $value } in { $year }, which counts as { $class }.
surveys-unit = Percent of children under five
surveys-source = Source and limits
surveys-project = See the projection
surveys-table = The surveys
    .about = Untick a survey to leave it out of the fit, or type over any year or number.
surveys-fitted = Use
surveys-fit-year = Use the survey of { $year }
surveys-remove = Remove the survey of { $year }
surveys-add = Add a year
surveys-name = Name of the place
surveys-keep = Keep in this browser
    .saved = Changes are saved in this browser as you make them, in “{ $set }”.
    .unsaved = These numbers are not saved yet. They are only in the link.
    .differs = These numbers differ from the numbers saved in “{ $set }”.
    .outdated = This answer uses surveys that differ from those saved in “{ $set }”.
    .review = See the surveys
    .these = Save these instead
    .open = Show the saved numbers
surveys-year-of = Year of the survey of { $year }
surveys-restore = Restore the built-in numbers
surveys-modelled-mark = modelled
surveys-boundary-mark = new boundary
surveys-routine-mark = routine weighing

view-compare = Compare places
    .title = How do places compare?
    .method = The model is [fitted](fit) to all the surveys of each place, so a place has the same value here as in its projection. Provinces and
        districts are compared with the national target, and other places with the global target, unless you type a target. Each projection is
        uncertain by several [points](points), so small differences in rank mean little. The gap is the distance from the projection to the target.
        The chance is how likely a survey in that year is to find the target met. Such a survey would fall inside the range 95 times in 100. If two
        ranges overlap widely, the order of the two places is uncertain.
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
    .about = The direction comes from a place’s last ten years of surveys, or from its last two surveys. “Unclear” means that survey error could
        explain the change.
compare-cautions = * What to know about the marked places
compare-spread = In { $year }, { $output } would range from { $low } in { $lowest } to { $high } in { $highest }.
    .alone = In { $year }, { $output } would be { $low } in { $lowest }.
compare-no-target = No official target applies to that year. You can type a target.
compare-nothing = No place in this set could be projected. The table says why.
compare-table = Every place
compare-on-loan = { $value } (borrowed rate)
compare-ranks = Ranks to chart
compare-shown = Percent of children under five. Ranks { $first }–{ $last } of { $count }.

view-import = Add my place
    .title = What about my own place?
    .method = Tumbuh finds places, years and indicators by their headings, in English, Indonesian, Spanish or French. The years can run down or across
        the table. Tumbuh uses totals rather than subgroups, and surveys rather than modelled estimates. If a file could be read in two ways, it asks
        you. Counts become percentages of the children measured. For a list of children, it works out WHO’s z-scores and the rates with their
        intervals, and checks the measurements. No child’s row is kept. The template has one row for each survey, with values in percent.
import-lead = One survey is enough for a forecast.
import-support = Type your numbers, or open a file of children’s heights and weights, or any table of stunting or wasting. Nothing leaves your device.
import-type = Type a few numbers
    .about = Give the place’s name, then a year and a percentage for each survey.
    .start = Type my surveys
import-files = Or open a table
    .about = It can hold percentages, a clinic’s tally, or a row for each child. Downloads from the World Bank, UNICEF, WHO, DHS, Our World in Data
        and Indonesian open-data portals open as they are.
import-drop = Drop CSV, Excel, ods or zip files here. Several tables are combined.
import-pick = Choose files
import-paste = Or paste from a spreadsheet
import-pasted = Pasted table
import-template = Download a template
import-clear = Start again
import-reading = Reading…
import-preview = What Tumbuh read
import-limits = Up to { $megabytes } MB a file, and { $values } values in all.
import-stored = Kept in this browser
    .places = Open or delete a place
    .none = Places that you add are kept here, for as long as the browser allows.
    .lasting = The browser has agreed to keep these places until you clear its data.
    .may-go = The browser may delete these places, as Safari does after a week without a visit. Save the places that you need as CSV.
import-places = { $count ->
        [1] One place
       *[other] { $count } places
    }
import-delete = Delete
    .question = Delete “{ $name }” from this browser?
    .keep = Keep it
import-delete-sure = Yes, delete it
role-code = Place code
role-year = Year
role-measured = Children measured

world-bank = Every country
    .about = Fetches the latest surveys and child populations from the World Bank. Tumbuh contacts the World Bank only when you ask, and contacts no
        other site.
    .load = Load from the World Bank
    .failed = Try again later, or download the World Bank’s files and drop them above.
    .offer = The World Bank may have surveys of this country. Tumbuh can fetch the data for all countries, and then open this country. That can take a
        few minutes.
    .later = Try again later, or type the surveys.
    .open = Open the World Bank’s data
    .lacks = The data loaded from the World Bank have no survey of this country.
world-bank-loaded = Loaded { $count } countries: find them under Place.{ $impossible ->
        [0] {""}
       *[other] {" "}Impossible surveys left out: { $impossible }.
    }

indicator-stunting = Stunting
indicator-wasting = Wasting
indicator-severe_wasting = Severe wasting
indicator-overweight = Overweight
indicator-low_birth_weight = Low birth weight
import-too-large = { $file } is larger than the limit of { $limit } MB.
import-too-large-unpacked = Once { $file } is unpacked, the files together are larger than the limit of { $limit } MB.
world-bank-unreadable = The World Bank’s service gave an answer that cannot be read: “{ $start }”.
world-bank-refused = The World Bank’s service refused: { $cause }.
world-bank-unreachable = The World Bank’s service could not be reached ({ $cause }).
world-bank-empty = The World Bank’s service has no surveys for any country.
world-bank-retrying = { $cause } Trying again in { $seconds } s.
world-bank-without = The World Bank did not give { $series }, so it is missing for every country. { $cause }
world-bank-population = the population under five
world-bank-mortality = child mortality
world-bank-impossible = Impossible surveys ({ $count }) were left out.
world-bank-address = “{ $address }” is not a web address. It must start with https:// or http://.
world-bank-and-files = --world-bank cannot be given together with files.

# @decisive
compare-poor = In some places ({ $count }) the latest value comes from poor measurements, so their ranks cannot be trusted: { $places }.
# @decisive
surveys-poor = The latest value comes from measurements that failed the quality checks. Both that value and this forecast may be far from the truth.
    .mark = poorly measured
surveys-tiny = The latest value comes from fewer than { $count } children, so both that value and this forecast are very rough.
measure-start = Or start from heights and weights
    .about = Use a file with a row for each child, such as an e-PPGBM export, a posyandu sheet or a survey. Tumbuh works out WHO’s z-scores and the
        rates, and checks the measurements. To combine several files, choose them together.
    .pick = Choose a register
    .example = Try a made-up example
    .example-file = made-up-children.csv
    .template = Download a blank register
measure-private = No child’s row leaves your device or is stored.
