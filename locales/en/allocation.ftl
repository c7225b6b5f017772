# One budget, divided among places.

view-allocate = Among places
    .title = Which places should get the money?
    .method = The money goes to the places and programmes where it spares the most children, or saves the most lives. The number of children spared is the long-run fall in [prevalence](prevalence) multiplied by the number of children under five. It assumes no other progress. Prices, effects and today’s [coverage](coverage) are taken to be the same everywhere, so money for prevention goes first to the places with the highest prevalence. Money for treatment may not, because treatment is paid for by the case.
view-allocate-brief = Brief
    .title = One-page brief
allocate-from-compare = Divide a budget among these places
allocate-subject = { $set }: { $count } places together
allocate-start = Type a yearly budget to divide among these places.
    .about = Tumbuh works out how much each place should get, and compares that with giving the same amount per child everywhere.
    .how = Type an amount, such as “150 billion”.
allocate-districts = To divide a budget among the districts of { $place }, first
    .add = add their figures.
allocate-nothing = A budget of { $budget } a year raises no programme’s coverage in these places, within your limits.
allocate-verdict-met = It meets the { $target }.
allocate-gain = { $children } children spared { $output }
allocate-funded = Money goes to { $funded } of the { $count } places.
    .all = Money goes to every place.
allocate-equal = With this division: { $own }. With the same amount per child everywhere: { $equal }.
    .same = Giving the same amount per child everywhere would do about as well.
allocate-floor = Minimum share for each place (%)
    .about = An equal share is the same amount per child everywhere. Each place gets at least this percentage of its equal share. At 100%, every place gets the same amount per child.
    .set = Each place gets at least { $floor }% of an equal share, if it can use that much.
allocate-year = Year to report
allocate-show = Show
    .per_child = For each child
    .money = Money
    .spared = Children
    .lives = Lives
allocate-title =
    .per_child = Money a year for each child under five
    .money = Money a year
    .spared = Children spared, in the long run
    .lives = Lives saved a year, roughly
    .weighted = Children spared in the long run: stunting and wasting, averaged by your weights
allocate-none = None
allocate-mark = The mark on each bar, and the number in brackets, show the result of giving the same amount per child everywhere.
allocate-beside = { $own } ({ $equal })
allocate-mean = Each coverage is an average over the children of all the places.
allocate-caption = The lines are for the children of all the places together.
allocate-places-title = What each place gets a year
allocate-others = { $count } other places
allocate-ask =
    .children = How many children under five live in each place? The budget cannot be divided without these numbers. Still missing: { $count }.
    .deaths = To count lives saved, enter each place’s death rate. Still missing: { $count }.
    .done = Every place is filled in.
    .close = Done
    .lives = Lives saved are not counted, because the death rate of some places is not known.
    .give = Enter death rates
allocate-figures = Children in each place
    .deaths = Death rate in each place
    .paste = You can paste a column from a spreadsheet. Keep the order shown here, or copy the column of names with it.
    .no-row = Nothing was pasted, because “{ $line }” matches no place in this list.
    .all = One rate for all these places
allocate-places = { $places }
    .more = { $places } and { $more } more
place-input =
    .population = The number of children in “{ $place }”
    .deaths = The rate of deaths in “{ $place }”
allocate-needs-a-budget = Enter a yearly budget to divide (budget).
allocate-needs-children = The number of children under five is not known for { $places }. Give it in a column of the data, or as population.NAME.
allocate-needs-deaths = Lives cannot be counted for { $places }, where the death rate at 1–59 months is not known (deaths).
allocate-no-place = { $output }: no place in this set has data.
allocate-failed = { $place }: { $cause }
# @decisive
allocate-holders = Left out so that no child is counted twice: { $places }. Each contains other places in this list.
# @decisive
allocate-unsurveyed = { $output } data are missing for { $places }, so no money goes there.
# @decisive
allocate-poor = In { $places }, the latest measurements failed the quality checks, so the amounts there may be far off.
# @decisive
allocate-tiny = In { $places }, the latest survey measured very few children, so the amounts there are very rough.
# @decisive
allocate-old = In { $places }, the latest survey is more than { $years } years old, so even today’s level is a guess.
# @decisive
allocate-odd = In { $places }, a survey result looks unusual. Check that it is right.
# @decisive
allocate-doubtful = In { $places }, constant rates do not follow the surveys well. Do not rely on the result there.
# @decisive
allocate-departs = In { $places }, the forecast differs from the latest surveys, because other surveys count too.
# @decisive
allocate-boundary = In { $places }, the boundaries changed, so earlier surveys are not used.
# @decisive
allocate-caution = { $places }: { $caution }
allocate-borrows = { $indicator }: there are no data for { $places }. Programmes that depend on it use Indonesia’s value there.
allocate-drawn = District surveys are small, so each district’s rates are moved closer to its province’s before the money is divided.
# @decisive
allocate-uneven = Each district’s rates are moved closer to its province’s. This was not done for { $places }, which Tumbuh does not recognise as districts. That can shift the money, so enter their full names or codes.
# @decisive
allocate-passed-over = { $output } is highest in { $place }, but it gets no money. Treatment is paid for by the case, so it is no better value where there are more cases. To fund every place, set a minimum share.
allocate-alike = Two places with similar rates can get very different amounts. Their surveys have sampling error, and prices and today’s coverage are taken to be the same everywhere.
allocate-unknown-places = A number was given for { $places }, but this set has no place of that name.
