# Reading other people's files. The page fetches these words with the importer.

import-too-long = { $file } has more rows than the limit of { $limit }.
import-too-wide = { $file } has more columns than the limit of { $limit }.
import-too-many-values = The page reads up to { $limit } values at once. Import fewer places or years, or use the command line.
import-too-many-surveys = The page takes up to { $limit } surveys at once. Import fewer places or years, or use the command line.
import-no-such-sheet = No sheet is called “{ $name }”. The sheets are: { $sheets }.
import-no-sheet-read = No sheet was read, since each is hidden, left out or empty: { $sheets }.
import-damaged = { $file } is damaged and cannot be opened ({ $cause }).
import-locked = { $file } is protected by a password. Save a copy without the password, and open that copy.
import-not-a-table = { $file } is not a table. Tumbuh reads CSV, TSV, .xlsx, .xls, .ods, and zip files that contain them.
import-empty = { $file } holds no table with a row of headings.

import-no-year-or-indicator = { $sheet }: no year and no known indicator were found among its columns ({ $columns }).
import-no-indicator = { $sheet }: no known indicator, such as the percentage stunted or wasted, was found among its columns ({ $columns }).
import-no-year = { $sheet }: no year was found among its columns ({ $columns }).
import-other-indicator = { $sheet } holds { $found }, not the prevalence of stunting or wasting among all children under five.
import-only-subgroups = { $sheet } has numbers only for subgroups, such as one sex, and no total.
import-only-counts = { $sheet } counts the children who have a condition, but not how many were measured, so it gives no percentage.
import-only-old-terms = { $sheet } has “gizi kurang”, “gizi buruk” or “gizi lebih” from before 2020. At that time these terms meant weight-for-age,
    which is not wasting.
import-only-no-place = { $sheet } has numbers, but no row names its place: { $found }.
import-only-targets = { $sheet } holds targets or projections, not what was measured: { $found }.
import-only-parts = The data give only the severe cases or only the moderate cases. A prevalence needs both.
import-no-figures = { $sheet } has headings but no numbers.
import-undated = { $sheet }: the column “{ $column }” has numbers but no year, though other columns have a year. It may be the latest survey.
import-needs-status = { $sheet } has a row for each child, but no heights and weights, no z-scores, and no status in words or as 0 and 1.
import-only-single-children = Each place and year has only one child, which is too few for a prevalence.
import-which-weight = { $sheet }: the column “{ $column }” could be each child’s weight, or a sampling weight.

import-fractions = { $sheet }: { $indicator } is never above { $value }. These could be fractions (0.21 for 21%) or percentages.
import-count-or-percent = { $sheet }: the numbers under “{ $column }”, as on line { $line }, could be counts of children or percentages.
import-severe = { $place }, { $year }: it is not clear whether { $indicator } ({ $value }) includes the severe cases ({ $severe }).
import-severe-class = { $sheet }: it is not clear whether the children under “{ $column }” include the severe cases.
import-conflict = { $place }, { $year }, { $indicator }: { $first }, but { $second } on line { $line }
import-conflicts = Conflicting duplicates ({ $count }). The first is { $first }.
import-conflicts-columns = The columns “{ $one }” and “{ $other }” both seem to hold the same indicator, but they differ: { $first }.
import-conflicts-counts = The columns “{ $one }” and “{ $other }” both count cases of the same condition. As percentages: { $first }.
import-conflicts-labels = Rows with “{ $one }” and with “{ $other }” under “{ $column }” give different numbers: { $first }.
import-conflicts-total = Line { $line } looks like the total of other rows: { $first }.
import-conflicts-settled = Conflicting duplicates ({ $count }) were settled as you chose. The first is { $first }.
import-conflicts-left-out = Conflicting duplicates ({ $count }) were left out. The first is { $first }.
import-invalid = Some values cannot be used ({ $count }). The first: { $first }
import-invalid-skipped = Values that cannot be used ({ $count }) were skipped. The first: { $first }
import-not-percent = { $sheet }, line { $line }: { $value } is not a percentage between 0 and 100.
import-not-a-number = { $sheet }, line { $line }: “{ $text }” is not a number.
import-invalid-column = { $sheet }: many of the values under “{ $column }” cannot be percentages, so the column may hold something else.
import-unsaved-formula = { $sheet }, cell { $cell } has a formula with no saved result. Open the file in a spreadsheet program, and save it again.
import-spoiled = { $sheet }, line { $line } needs the number in cell { $cell }, which cannot be read.
import-not-a-year = { $sheet }, line { $line }: “{ $text }” is not a year.
import-too-many-cases = { $sheet }, line { $line }: { $cases } cases are more than the { $children } children measured.
import-child-no-year = { $sheet }, line { $line } has no year.
import-child-unreadable = { $sheet }, line { $line } has a z-score or a status that cannot be read.
import-row-too-long = { $sheet }, line { $line } has more cells than the heading. A decimal comma may have split a number.

import-in-sheet = { $sheet }: { $notice }
import-code-page = { $file } is not valid UTF-8, and was read as { $encoding }. Check any names that have accents or another script.
import-series-skipped = Other series ({ $count }) were skipped: { $found }.
import-subgroups-skipped = Rows for subgroups ({ $count }) were skipped.
import-counts-skipped = Counts of children ({ $count }) were skipped, because a percentage is already given, or the number of children measured is
    missing.
import-yearless-skipped = Rows with no year ({ $count }) were skipped. The first: { $first }
import-sheets-skipped = Sheets with no survey numbers ({ $count }) were skipped: { $found }.
import-hidden-sheets = Hidden sheets ({ $count }) were skipped: { $found }.
import-hidden-rows = Hidden rows ({ $count }) were skipped: { $found }.
import-hidden-columns = Hidden columns ({ $count }) were skipped: { $found }.
import-totals-skipped = Rows that add up other rows ({ $count }) were skipped: { $found }.
import-targets-skipped = Rows of targets or projections ({ $count }) were skipped: { $found }.
import-unknown-words = Some headings ({ $count }) have words that Tumbuh does not know: { $found }. Check that these columns are about all children under five.
import-no-place-skipped = Rows that name no place ({ $count }) were skipped: { $found }.
import-cells-skipped = Numbers of children that cannot be read ({ $count }) were skipped: { $found }.
import-other-table = Further tables under other headings ({ $count }) were skipped. They start at { $found }.
import-answers-unused = No sheet has these headings or texts ({ $count }), so nothing was done with them: { $found }.
import-old-terms = Values for “gizi kurang”, “gizi buruk” or “gizi lebih” ({ $count }) were skipped. Before 2020, and beside “kurus”, these terms mean
    weight-for-age.
import-old-reference = These columns ({ $count }) seem to use the NCHS reference: { $found }. Later surveys use WHO’s standards, which find more
    stunting.
import-zeros-skipped = Zeros ({ $count }) were taken to mean “not surveyed”, and were left out.
import-zeros-kept = Zeros ({ $count }) were kept as real results.
import-own-years = Some values ({ $count }) come with a year that differs from the year of their row. The value’s year was used.
import-populations = For some places ({ $count }), the number of children under five was taken from the table.
import-columns-unused = Columns of numbers ({ $count }) were not used: { $found }.
import-indicator-from-name = The indicator was taken from a title or a name: { $found }.
import-year-from-name = The year was taken from a title or a name: { $found }.
import-year-carried = Rows with a blank year ({ $count }) were given the year of the row above.
import-typed-as-stunting = The numbers in { $found } were taken to be stunting.
import-typed-two-columns = In { $file }, each year’s first number was read as stunting, and its second number as wasting.
import-from-counts = Counts of children ({ $count }) were turned into percentages of the number measured.
import-routine = Tallies ({ $count }) are marked as routine weighing, which is not a survey. Routine weighing misses the children who do not come, and
    often finds less stunting.
import-children = Rows for single children ({ $count }) were summed up by place and year, without sampling weights, and were not kept.
    If they come from routine weighing, they are not a survey.
import-children-weighted = Rows for single children ({ $count }) were summed up by place and year, with their sampling weights, and were not kept.
import-children-implausible = Z-scores that WHO counts as implausible ({ $count }) were left out: height-for-age beyond ±6, or weight-for-height beyond ±5.
import-children-older = Children aged five or over ({ $count }) were left out.
import-children-repeated = Rows ({ $count }) were left out because the same child appears again in that year. The child’s last row was used.
import-children-oedema = Children with oedema ({ $count }) were counted as severely wasted, whatever their score.
import-children-unweighted = Children with no sampling weight ({ $count }) were left out.
import-children-too-few = Years in which a place measured only one child ({ $count }) were left out.
import-modelled-dropped = Modelled estimates ({ $count }) were left out where the place has surveys.
import-modelled-used = Modelled estimates ({ $count }) are used where a place has no survey, and are marked as modelled.
import-parts-skipped = Values for only the severe cases or only the moderate cases ({ $count }) were skipped.

import-hint-Counts = Say which with --unit count or --unit percent.
import-hint-Fractions = Say which with --unit fraction or --unit percent.
import-hint-Severe = Say which with --severe included or --severe separate.
import-hint-Duplicates = Choose with --duplicates first, last or mean.
import-hint-Invalid = Correct them, or leave them out with --skip-invalid.
import-hint-Layout = Name the columns with --column HEADING=ROLE, or give --year or --indicator.
    .page = Tap the top of a column in your sheet, and say what it holds.
import-hint-Year = Give the year with --year YEAR, or one column’s year with --column HEADING=YEAR. --column HEADING=ignore leaves a column out.
    .page = Give the year here. Or tap the top of a column, to mark it as the column of years or to give it a year.
import-hint-Measured = If a column holds the number measured, name it with --column HEADING=measured.
    .page = If a column holds the number of children measured, tap the top of that column and choose “Children measured”.
import-hint-Weight = For a sampling weight give --column HEADING=weight, and otherwise --column HEADING=ignore.
    .page = Tap the top of that column, and choose “Sampling weight” or “Ignore”.
import-hint-Subgroups = If a column of places was mistaken for subgroups, say so with --column HEADING=place.
    .page = If a column of places was mistaken for subgroups, tap the top of that column and choose “Place”.
import-hint-Zeros = If they are real results, give --zeros real.
    .page = If they are real results, say so under “About this sheet”.
import-hint-Sheet = Name one with --sheet NAME.
    .page = To read a sheet, open “About this sheet” and choose “Read this sheet”.
import-hint-Column = Leave a column out with --column HEADING=ignore, or say what it holds with --column HEADING=ROLE.
    .page = Tap the top of the column, and say what it holds.
import-hint-Columns = Leave one out with --column HEADING=ignore. If they are parts of one number, such as boys and girls, give --add-columns.
import-hint-Targets = If they were measured after all, name their column with --column HEADING=ROLE, or a row with --row LINE=read.
    .page = If they were measured after all, tap the top of their column or the number of their row, and say so.
import-hint-Labels = Keep the rows that are about all children with --only HEADING=TEXT. If these are places, say so with --column HEADING=place.
    .page = Keep the rows that are about all children.
import-hint-Rows = Leave the parts out with --row LINE=ignore.
    .page = Tap the number of each row that is only a part of the total, and leave it out.
import-doubt = { $cause } { $hint }
import-rule = Why
    .told = You said so.
    .heading = Its heading says so.
    .unknown = Tumbuh does not know its heading.
    .not-confirmed = Its cells do not fit its heading, or another column holds the same thing.
    .subgroup = It is about some of the children, not all.
    .aside = It holds a limit, a rank, a gap or a note.
    .other-measure = It is not the share of all children who have one condition.
    .row-number = It numbers the rows.
    .other-code = Its codes are not those of places.
    .hidden = The workbook hides it.
    .indicator-cells = Its cells name indicators.
    .subgroup-cells = Its cells name subgroups, or parts of a total.
    .year-cells = Its cells are years, or the rounds of a survey.
    .own-year = It gives the year in which each value was measured.
    .smallest-area = Several columns name places, and this column has the smallest areas.
    .larger-area = It names the areas in which the places lie.
    .beside-code = Each of its names goes with one code.
    .known-places = Its cells are names of known places.
    .leading-text = It is the first column of text.
    .place-across = Its heading is taken for the name of a place.
    .classes = It holds classes, such as “high”, and not numbers.
    .old-reference = Another column has the same indicator, measured by WHO’s growth standards.
    .plainer-twin = Another column has the same indicator, with no extra words in its heading.
    .told-twin = You chose another column for this indicator.
    .of-larger-area = It is the value for a larger area, not for each place.
    .next-block = It starts a second table, beside the first.
    .part-of-total = With the severe cases, it adds up to another column.
    .one-sex = It counts only boys or only girls. The two counts are added up.
    .percent-of-count = It gives the count before it as a percentage.
    .count-of-class = It counts the children in the class that each row names.
    .too-few-for-population = Its numbers are too small to be all the children of these places.
    .personal = It is about a person, and is never read.
    .which-weight = It could be each child’s weight, or a sampling weight.
    .lists-children = It says how each child has grown.
    .beside-decimals = Whole numbers were read as percentages, since numbers with decimals stand beside them.
    .over-hundred = Whole numbers were read as counts, since some are over 100.
    .sum-to-hundred = Whole numbers were read as percentages, since the classes add up to 100.
    .over-children = Whole numbers were read as percentages, since most exceed the number of children.
    .usual-prevalence = Whole numbers were read as counts, since as counts they give a plausible prevalence.
    .count-or-percent = Whole numbers could be counts or percentages.
    .plain-percent = Whole numbers were read as percentages, since nothing suggests counts.

import-fate = What became of the numbers
    .prevalence = Used as a percentage
    .cases = Used as a count of cases
    .measured = Used as the number of children measured
    .population = Used as the number of children under five
    .added = Added to another number in its row
    .child = Used as one child’s result
    .key = Used as a year, a code or a name
    .heading = Part of the headings
    .note = In a title or a note
    .told = Left out by you
    .hidden = Hidden in the workbook
    .unread-sheet = Not read until you say what the sheet holds
    .unread-column = In a column that is not read
    .other-table = In another table
    .other-indicator = Another indicator
    .subgroup = Only some of the children
    .total = A total of other rows
    .target = A target or a projection
    .no-place = Has no place
    .no-year = Has no year
    .year-to-come = Its year is still to come
    .invalid = Cannot be used as it is written
    .bare-count = A count, without the number measured
    .beside-percent = A count, beside its percentage
    .not-needed = Not needed for any value that is used
    .zero = A zero for “not surveyed”
    .old-term = An old term for weight-for-age
    .modelled = Modelled, where there is a survey
    .less-exact = Less exact than another value
    .repeat = Repeats another value
    .conflict = Conflicts with another value
    .part = Only the severe or the moderate part
    .implausible = An implausible z-score
    .older = A child of five or over
    .earlier-visit = A child who was measured again later
    .unweighted = A child without a sampling weight
    .only-child = The only child of its place and year
    .entered-twice = A child who was entered twice
    .no-cluster = A child with a blank cluster or stratum
    .not-resident = A child who did not sleep in the household
    .no-child = A row without a child
    .unscored = A child who lacks something that a z-score needs

series-columns = { $sheet } needs a column “time”, and a column for any of: { $known }.

import-nested = { $file } is a zip file inside another, and was not opened. Unpack it first.

import-found = { $places ->
        [1] One place
       *[other] { $places } places
    }, { $surveys ->
        [1] one survey
       *[other] { $surveys } surveys
    }
import-use = Use these surveys
import-result = Surveys in your data
    .first = The first { $count } surveys are shown.
import-remembered = You once answered questions about a table with the same headings. Those answers have been used again.
    .forget = Forget them
import-sheet = Your sheet
    .which = Sheet to show
    .about = About this sheet
    .hint = Green cells are used. Tap a column, a row or a cell to see why, or to change it.
    .children = Each row is a child, so its cells are masked. Names, addresses, dates of birth and identity numbers are never shown. Tap a column to see how it is read, or to change it.
    .hidden = hidden
    .unread = nothing read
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
    .figures = It holds numbers
    .keys = It says what each row is about
    .children = It is about one child in each row
    .all = For all its numbers
    .nothing = Let Tumbuh decide
    .skip-row = Leave this row out
    .read-row = Read this row
    .headings = The headings end with this row
    .no-headings = The sheet has no headings
    .like-rows = Change all the rows that have
    .rows = All the rows with “{ $text }” in this column
    .only = Read only these
    .read-sheet = Read this sheet
    .across = The headings over the numbers are places
    .add = Add up the columns for the same indicator
    .hidden = Read hidden rows and columns
    .done = Done
import-default = If the table does not say
    .year = Year
    .place = Place
    .indicator = Indicator
    .unit = The numbers are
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
import-ask-duplicates = Some numbers conflict. Choose which to keep, or go on without them.
import-answer-fractions = They are fractions
import-answer-percent = They are percentages
import-answer-counts = They are counts of children
import-answer-included = Severe cases are included
import-answer-separate = Severe cases are separate
import-answer-first = Keep the first
import-answer-last = Keep the last
import-answer-mean = Use their average
import-answer-skip = Leave them out
role-ignore = Ignore
role-place = Place
role-indicator = Indicator name
role-value = Value
role-subgroup = Subgroup
role-status = Status
role-unit = Unit
role-survey = Survey name
role-boundary = Boundary
role-class = Another class
role-parent = Larger area
role-haz = Height-for-age z-score
role-whz = Weight-for-height z-score
role-weight = Sampling weight
role-own_year = Year of the value
role-under_five = Children under five
role-breakdown = Kind of subgroup
role-oedema = Oedema
role-age = Age
