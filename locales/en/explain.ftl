# The views that explain a model, and Tumbuh itself.

view-model = How it works
    .title = How does the model work?
    .method = The diagram and the equations are drawn from the same definition that is run, so they cannot differ from it. Each box is
        a [state](compartment), and each arrow a flow at some [rate](rate).
    .method-simulated = These rules are applied to every child of the [cohort](cohort) once a month, with the values that are listed. The model has
        no equations.
model-flows = Who moves where
    .shares = Arrows are flows, in percent of all children { $per }. Inside a box, + is those who enter and − is those who leave.
    .counts = Arrows are flows, in people { $per }. Inside a box, + is those who enter and − is those who leave.
model-influence = “{ $by }” raises the flow from “{ $from }” to “{ $to }” by { $rise }.
    .wholly = “{ $by }” drives the flow from “{ $from }” to “{ $to }”.
    .key = Raises a flow
    .flow = Flow
model-equations = The equations
    .about = A prime (′) is a rate of change. The other symbols are in the list of parameters.
model-origin = Where it comes from
model-parameters = Every parameter
model-rules = One month in a child’s life
model-outside = Outside the group
model-onset = onset
model-worsens = worsens
model-improves = improves
helper = From a programme’s results to a rate
    .about = A share recovered becomes the rate −ln(1 − share), and coverage and effectiveness become their product, each over the period.
    .months = Period (months)
    .recovered = Recovered (%)
    .coverage = Coverage (%)
    .effectiveness = Effectiveness (%)
    .use = Use this rate

view-check = The paper
    .title = What is in the paper, and does Tumbuh reproduce it?
    .method = Every picture and number here was computed just now, in your browser, by the same code as every other view. A number agrees when it is
        within its tolerance, which is always smaller than the number itself, unless that is printed as zero. The pictures are our own, not copies of
        the paper’s.
check-lead = { $agree } of { $count } published numbers are reproduced.
check-table = { $title }: { $agree } of { $count } agree
check-numbers = The printed numbers, computed again
paper-lead = Of its { $count } figures, tables and results, { $reproduced } are reproduced. Each opens a view where you can change it.
paper-others = The other papers
paper-show = Show
    .all = All
    .figure = Figures
    .table = Tables
    .other = Theory and text
paper-kind =
    .figure = Figure { $number }
    .table = Table { $number }
    .theorem = Theorem { $number }
    .lemma = Lemma { $number }
    .equation = Equation { $number }
    .equations = Equations { $number }
paper-status =
    .reproduced = Reproduced
    .differs = Differs
    .cannot_be_rebuilt = Cannot be rebuilt
paper-caption = The paper’s { $item } ({ $status })
paper-back = Back to the paper
paper-changed = You have changed it, so this is no longer the paper’s version.
paper-restore = Undo my changes
paper-maps = The paper’s maps
paper-save = Save this list as CSV
paper-none = A typed model has no paper. Name a built-in model with --model.
setting-item = Item of the paper
column-tolerance = Tolerance
check-recovered = Inputs that we recovered
check-unchecked = What cannot be checked
check-departure = Where we depart from the printed text
check-our-fit = See our fit beside the paper’s

view-about = About
    .title = About Tumbuh
about-lead = An open laboratory for child undernutrition.
about-support = Tumbuh is Indonesian for “to grow”. It fits published models to a place’s surveys, and says how far they can be trusted.
about-limits = What it cannot know
    .text = The models are simple, the surveys few, and several rates come from one paper about one country. A lever is a change in a
        model’s rate, not the measured effect of a programme. Nothing here is an official forecast, or advice about any one child.
about-privacy = Private by design
    .text = Everything is computed on your device. There is no account and no tracking, and the part of a link that holds your study is never sent to a server.
about-offline = Without a network
    .text = After one visit, Tumbuh works offline, and your browser can install it. Under Share you can also download it as one file, to carry to a classroom. A browser may clear its copy, as Safari does after a week without a visit; the file stays yours.
about-language = Languages
    .text = The Indonesian text is model-translated from the English. Where they differ, the English stands.
about-licence = Licence
    .text = Tumbuh is free software under the MIT licence. It draws with plotly.js and edits with CodeMirror (both MIT), in the typeface Plus Jakarta Sans (SIL Open Font License).
about-cite = How to cite
    .text = Tumbuh { $version }: an open laboratory for child undernutrition. Give the link to your study, and credit the paper and the data that it uses.
    .papers = The papers
    .data = The data
