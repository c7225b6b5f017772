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

view-check = Check the paper
    .title = Does Tumbuh reproduce the paper?
    .method = Each figure was computed again just now, in your browser, with the paper’s values and the same code as every other view. It
        agrees when it is within a tolerance that allows for the paper’s rounding and sampling error.
check-lead = { $agree } of { $count } published figures are reproduced.
check-table = { $title }: { $agree } of { $count } within { $tolerance }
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
