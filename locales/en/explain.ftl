# The views that explain a model, and Tumbuh itself.

view-model = How it works
    .title = How does the model work?
    .method = The diagram and the equations are made from the model that Tumbuh runs, so they always match it. Each box is a [state](compartment), and
        each arrow a flow at some [rate](rate).
    .method-simulated = These rules are applied to every child of the [cohort](cohort) once a month, with the values that are listed. The model has
        no equations.
model-flows = Who moves where
    .shares = Arrows are flows, in percent of all children { $per }. Inside a box, + marks who enters and − marks who leaves.
    .counts = Arrows are flows, in people { $per }. Inside a box, + marks who enters and − marks who leaves.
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
    .about = If you know the share who recovered, the rate is −ln(1 − share) ÷ period. If you know coverage and effectiveness, it is coverage ×
        effectiveness ÷ period.
    .months = Period (months)
    .recovered = Recovered (%)
    .coverage = Coverage (%)
    .effectiveness = Effectiveness (%)
    .use = Use this rate

view-check = The paper
    .title = What is in the paper, and does Tumbuh reproduce it?
    .method = Every picture and number here was just computed in your browser, by the same code as the other views. Our number agrees with the paper’s
        if the difference is within a tolerance. The tolerance is always smaller than the number, unless the paper prints zero. The pictures are drawn
        by Tumbuh, not copied from the paper.
check-lead = { $agree } of { $count } published numbers are reproduced.
check-table = { $title }: { $agree } of { $count } agree
check-numbers = The printed numbers, computed again
paper-lead = Of its { $count } figures, tables and results, { $reproduced } are reproduced. Open any of them to change it.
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
paper-changed = You have made changes, so this is no longer the paper’s version.
paper-restore = Undo my changes
paper-maps = The paper’s maps
paper-save = Save this list as CSV
paper-none = A typed model has no paper. Name a built-in model with --model.
setting-item = Item of the paper
column-tolerance = Tolerance
check-recovered = Inputs that we worked out from the paper
check-unchecked = What cannot be checked
check-departure = Where we differ from the paper
check-our-fit = See our fit beside the paper’s

view-about = About
    .title = About Tumbuh
about-lead = An open laboratory for child undernutrition.
about-support = Tumbuh is Indonesian for “to grow”. It fits published models to a place’s surveys, and says how far they can be trusted.
about-limits = What it cannot know
    .text = The models are simple, and there are few surveys. Several rates come from one paper about one country. A lever is a change in a model’s
        rate, not the measured effect of a programme. Nothing here is an official forecast, or advice about any one child.
about-privacy = Private by design
    .text = Everything is computed on your device. There is no account and no tracking, and the part of a link that holds your study is never sent to a server.
about-offline = Without a network
    .text = After one visit, Tumbuh works offline, and your browser can install it. Under Share you can also download it as one file, to carry to a
        classroom. A browser may delete its copy, as Safari does after a week without a visit, but a downloaded file stays.
about-language = Languages
    .text = The Indonesian text is model-translated from the English. If the two differ, follow the English.
about-licence = Licence
    .text = Tumbuh is free software under the MIT licence. It draws with plotly.js and edits with CodeMirror (both MIT), in the typeface Plus Jakarta Sans (SIL Open Font License).
about-cite = How to cite
    .text = Tumbuh { $version }: an open laboratory for child undernutrition. Give the link to your study, and credit the paper and the data that it uses.
    .papers = The papers
    .data = The data
