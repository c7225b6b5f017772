# The map of a comparison.

map-shows = The map shows
    .latest = Latest survey
    .forecast = Forecast
    .chance = Chance
map-title =
    .latest = { $output } in the latest survey
    .forecast = { $output } in { $year }
    .chance = Chance of meeting the { $year } { $lower } target
map-unit = Percent of children under five.
    .classed = Percent of children under five, in WHO’s classes.
map-if = This assumes that { $future }.
map-no-chance = The paper’s constant rates give no chances. Build on the forecast to see them.
map-no-figure = no figure
chance-class-0 = very unlikely
chance-class-1 = unlikely
chance-class-2 = about even
chance-class-3 = likely
chance-class-4 = very likely
map-label = Map: { $title }. The arrow keys move between places, and Enter opens one.
map-how = Tap a place to open it.
map-zoom = Zoom in
    .out = Zoom out
map-no-position = Boundaries imply no position on any territory.

map-none = Put these places on a map
    .about = Drop a GeoJSON file of their boundaries here. Its areas are matched by name or code, and it never leaves your device.
map-pick = Use a GeoJSON file
map-remove = Remove the file
map-unmatched = Not on the map ({ $count }): { $names }.
    .areas = In the file, but not in this set ({ $count }): { $names }.
map-not-stored = This map is too large for the browser to keep, and lasts for this visit.
map-not-loaded = The map could not be loaded ({ $cause }). Check the connection, and reload the page.
map-unreadable = { $file } is not a GeoJSON file ({ $cause }).
map-not-a-collection = { $file } is a “{ $kind }”, not a GeoJSON FeatureCollection. Export it as GeoJSON, with one feature for each area.
map-no-areas = { $file } has no polygons, so there are no areas to colour.
map-too-detailed = Even simplified, the outlines in { $file } take more than the limit of { $limit } MB. Keep only the areas that you need.
