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
import-old-excel = { $file } is an old or password-protected Excel file. Save it as .xlsx or CSV first.
import-not-a-table = { $file } is not a table. Tumbuh reads CSV, TSV, .xlsx, and zip files of those.
import-empty = { $file } holds no table with a row of headings.

import-no-year-or-indicator = { $sheet }: no year and no known indicator were found among its columns ({ $columns }).
import-no-indicator = { $sheet }: no known indicator, such as the percentage stunted or wasted, was found among its columns ({ $columns }).
import-no-year = { $sheet }: no year was found among its columns ({ $columns }).
import-other-indicator = { $sheet } holds { $found }, not the prevalence of stunting or wasting among all children under five.
import-only-subgroups = { $sheet } has figures only for subgroups, such as one sex, and no total.
import-only-counts = { $sheet } has numbers of children, not percentages.
import-only-parts = The data give only the severe or only the moderate part of a condition, which is not its prevalence.
import-no-figures = { $sheet } has headings but no figures.

import-fractions = { $sheet }: { $indicator } is never above { $value }. These could be fractions (0.21 for 21%) or percentages.
import-severe = { $place }, { $year }: it is not clear whether { $indicator } ({ $value }) includes the severe cases ({ $severe }).
import-conflict = { $place }, { $year }, { $indicator }: { $first }, but { $second } on line { $line }
import-conflicts = Conflicting duplicates ({ $count }). The first is { $first }.
import-conflicts-settled = Conflicting duplicates ({ $count }) were settled as you chose. The first is { $first }.
import-invalid = Figures that cannot be used ({ $count }). The first: { $first }
import-invalid-skipped = Skipped figures that cannot be used ({ $count }). The first: { $first }
import-not-percent = { $sheet }, line { $line }: { $value } is not a percentage between 0 and 100.
import-not-a-number = { $sheet }, line { $line }: “{ $text }” is not a number.
import-not-a-year = { $sheet }, line { $line }: “{ $text }” is not a year.
import-row-too-long = { $sheet }, line { $line } has more cells than the heading. A decimal comma may have split a number.

import-in-sheet = { $sheet }: { $notice }
import-code-page = { $file } is not sound UTF-8, and was read as { $encoding }. Check any names that have accents or another script.
import-sheet-skipped = { $sheet } has no survey figures, and was skipped.
import-series-skipped = skipped other series ({ $count }), such as { $found }.
import-subgroups-skipped = skipped rows for subgroups ({ $count }).
import-counts-skipped = skipped rows that count children instead of giving a percentage ({ $count }).
import-yearless-skipped = skipped rows with no year ({ $count }). The first: { $first }
import-indicator-from-title = the figures were taken to be { $indicator }, from the title.
import-year-from-title = the year was taken to be { $year }, from the title.
import-modelled-dropped = Modelled estimates ({ $count }) were left out where the place has surveys.
import-modelled-used = Modelled estimates ({ $count }) are used where a place has no survey, and are marked as modelled.
import-parts-skipped = Figures for only the severe or only the moderate part of a condition ({ $count }) were skipped.

import-hint-Layout = Name the columns with --column HEADING=ROLE, or give --year or --indicator.
import-hint-Fractions = Say which with --unit fraction or --unit percent.
import-hint-Severe = Say which with --severe included or --severe separate.
import-hint-Duplicates = Choose with --duplicates first, last or mean.
import-hint-Invalid = Mend them, or leave them out with --skip-invalid.
import-doubt = { $cause } { $hint }
import-conflict-left-out = Conflicting duplicates were left out: { $conflict }.

series-columns = { $sheet } needs a column “time”, and a column for any of: { $known }.

world-bank-unreadable = The World Bank’s service gave an answer that cannot be read: “{ $start }”.
world-bank-refused = The World Bank’s service refused: { $cause }
world-bank-empty = The World Bank’s service has no surveys for any country.
import-nested = { $file } is a zip file inside another, and was not opened. Unpack it first.
