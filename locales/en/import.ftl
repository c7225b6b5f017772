# Reading other people's files.

indicator-stunting = Stunting
indicator-wasting = Wasting
indicator-severe_wasting = Severe wasting
indicator-overweight = Overweight
indicator-low_birth_weight = Low birth weight

import-too-large = { $file } is larger than the limit of { $limit } MB.
import-too-large-unpacked = With { $file }, the import unpacks to more than the limit of { $limit } MB.
import-too-long = { $file } has more rows than the limit of { $limit }.
import-too-wide = { $file } has more columns than the limit of { $limit }.
import-damaged = { $file } is damaged and cannot be opened ({ $cause }).
import-locked = { $file } is protected by a password. Save a copy without one first.
import-not-a-table = { $file } is not a table. Tumbuh reads CSV, TSV, .xlsx, .xls, .ods, and zip files of those.
import-empty = { $file } holds no table with a row of headings.

import-no-year-or-indicator = { $sheet }: no year and no known indicator were found among its columns ({ $columns }).
import-no-indicator = { $sheet }: no known indicator, such as the percentage stunted or wasted, was found among its columns ({ $columns }).
import-no-year = { $sheet }: no year was found among its columns ({ $columns }).
import-other-indicator = { $sheet } holds { $found }, not the prevalence of stunting or wasting among all children under five.
import-only-subgroups = { $sheet } has figures only for subgroups, such as one sex, and no total.
import-only-counts = { $sheet } counts the children who have a condition, but not how many were measured, so it gives no percentage.
import-only-parts = The data give only the severe or only the moderate part of a condition, which is not its prevalence.
import-no-figures = { $sheet } has headings but no figures.
import-undated = { $sheet }: the column “{ $column }” has figures but no year, though others have one. It may be the latest survey.
import-needs-scores = { $sheet } lists children’s heights and weights. Tumbuh needs their z-scores, or each child’s status: export those
    from e-PPGBM, or work them out with WHO Anthro.
import-needs-status = { $sheet } has a row for each child, but no z-scores, and no status in words or as 0 and 1.
import-only-single-children = { $sheet } has only one child in each place and year, which makes no prevalence.
import-which-weight = { $sheet }: the column “{ $column }” could be each child’s weight, or a sampling weight.

import-fractions = { $sheet }: { $indicator } is never above { $value }. These could be fractions (0.21 for 21%) or percentages.
import-count-or-percent = { $sheet }: the numbers under “{ $column }”, as on line { $line }, could be counts of children or percentages.
import-severe = { $place }, { $year }: it is not clear whether { $indicator } ({ $value }) includes the severe cases ({ $severe }).
import-severe-class = { $sheet }: it is not clear whether the children under “{ $column }” include the severe cases.
import-conflict = { $place }, { $year }, { $indicator }: { $first }, but { $second } on line { $line }
import-conflicts = Conflicting duplicates ({ $count }). The first is { $first }.
import-conflicts-settled = Conflicting duplicates ({ $count }) were settled as you chose. The first is { $first }.
import-conflicts-left-out = Conflicting duplicates ({ $count }) were left out. The first is { $first }.
import-invalid = Figures that cannot be used ({ $count }). The first: { $first }
import-invalid-skipped = Skipped figures that cannot be used ({ $count }). The first: { $first }
import-not-percent = { $sheet }, line { $line }: { $value } is not a percentage between 0 and 100.
import-not-a-number = { $sheet }, line { $line }: “{ $text }” is not a number.
import-not-a-year = { $sheet }, line { $line }: “{ $text }” is not a year.
import-too-many-cases = { $sheet }, line { $line }: { $cases } cases are more than the { $children } children measured.
import-child-no-year = { $sheet }, line { $line } has no year.
import-child-unreadable = { $sheet }, line { $line } has a z-score or a status that cannot be read.
import-row-too-long = { $sheet }, line { $line } has more cells than the heading. A decimal comma may have split a number.

import-in-sheet = { $sheet }: { $notice }
import-code-page = { $file } is not sound UTF-8, and was read as { $encoding }. Check any names that have accents or another script.
import-series-skipped = Other series ({ $count }) were skipped: { $found }.
import-subgroups-skipped = Rows for subgroups ({ $count }) were skipped.
import-counts-skipped = Counts of children ({ $count }) were skipped, since they have a percentage beside them, or no number measured.
import-yearless-skipped = Rows with no year ({ $count }) were skipped. The first: { $first }
import-sheets-skipped = Sheets with no survey figures ({ $count }) were skipped: { $found }.
import-columns-unused = Columns of numbers ({ $count }) were not used: { $found }.
import-indicator-from-name = The indicator was taken from a title or a name: { $found }.
import-year-from-name = The year was taken from a title or a name: { $found }.
import-year-carried = Rows with a blank year ({ $count }) were given the year above.
import-typed-as-stunting = The figures in { $found } were taken to be stunting.
import-typed-two-columns = In { $file }, each year’s first figure was taken to be stunting, and its second wasting.
import-from-counts = Counts of children ({ $count }) were turned into percentages of the number measured.
import-routine = Tallies ({ $count }) are marked as routine weighing, which is not a survey: it misses the children who do not come, and often finds less stunting.
import-children = Rows for single children ({ $count }) were summed up by place and year, without sampling weights, and were not kept.
    If they come from routine weighing, they are not a survey.
import-children-weighted = Rows for single children ({ $count }) were summed up by place and year, with their sampling weights, and were not kept.
import-children-implausible = Z-scores that WHO counts as implausible ({ $count }) were left out: height-for-age beyond ±6, or weight-for-height beyond ±5.
import-children-older = Children aged five or over ({ $count }) were left out.
import-children-unweighted = Children with no sampling weight ({ $count }) were left out.
import-children-too-few = Years in which a place measured only one child ({ $count }) were left out.
import-modelled-dropped = Modelled estimates ({ $count }) were left out where the place has surveys.
import-modelled-used = Modelled estimates ({ $count }) are used where a place has no survey, and are marked as modelled.
import-parts-skipped = Figures for only the severe or only the moderate part of a condition ({ $count }) were skipped.

import-hint-Layout = Name the columns with --column HEADING=ROLE, or give --year or --indicator.
    .page = Say below what each column holds.
import-hint-Year = Give it with --year YEAR, or one column’s with --column HEADING=YEAR. --column HEADING=ignore leaves a column out.
    .page = Give the year below, or set the column to be ignored.
import-hint-Measured = If a column holds the number measured, name it with --column HEADING=measured.
    .page = If a column holds the number measured, mark it below as “Children measured”.
import-hint-Weight = For a sampling weight give --column HEADING=weight, and otherwise --column HEADING=ignore.
    .page = Mark it below as “Sampling weight”, or as one to ignore.
import-hint-Scores = If a column holds z-scores, name it with --column HEADING=haz or --column HEADING=whz.
    .page = If a column holds z-scores, mark it below.
import-hint-Counts = Say which with --unit count or --unit percent.
import-hint-Fractions = Say which with --unit fraction or --unit percent.
import-hint-Severe = Say which with --severe included or --severe separate.
import-hint-Duplicates = Choose with --duplicates first, last or mean.
import-hint-Invalid = Mend them, or leave them out with --skip-invalid.
import-doubt = { $cause } { $hint }

series-columns = { $sheet } needs a column “time”, and a column for any of: { $known }.

world-bank-unreadable = The World Bank’s service gave an answer that cannot be read: “{ $start }”.
world-bank-refused = The World Bank’s service refused: { $cause }.
world-bank-unreachable = The World Bank’s service could not be reached ({ $cause }).
world-bank-empty = The World Bank’s service has no surveys for any country.
world-bank-retrying = { $cause } Trying again in { $seconds } s.
world-bank-without = The World Bank did not give { $series }, so the countries are without it. { $cause }
world-bank-population = the population under five
world-bank-impossible = Impossible surveys ({ $count }) were left out.
world-bank-address = “{ $address }” is not a web address. It must start with https:// or http://.
world-bank-and-files = --world-bank cannot be given together with files.
import-nested = { $file } is a zip file inside another, and was not opened. Unpack it first.
