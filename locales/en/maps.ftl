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
map-no-chance = The paper’s constant rates cannot give a chance. To see chances, choose “The forecast” under “Build on”.
map-no-figure = no data
chance-class-0 = very unlikely
chance-class-1 = unlikely
chance-class-2 = about even
chance-class-3 = likely
chance-class-4 = very likely
map-label = Map: { $title }. The arrow keys move between places, and Enter opens one.
map-how = Tap a place to open it.
map-zoom = Zoom in
    .out = Zoom out
map-no-position = The boundaries shown imply no opinion on the status of any territory.

map-none = Put these places on a map
    .about = Drop a GeoJSON file of their boundaries here. Areas are matched to places by code or name. The file never leaves your device.
map-pick = Use a GeoJSON file
map-remove = Remove the file
map-removed = The map’s file was removed.
map-replaced = The earlier map was replaced.
map-no-match = No area in this file has the name or code of any of these places, such as { $names }. The file was not used.
map-unmatched = Not on the map ({ $count }): { $names }.
    .areas = In the file, but not in this set ({ $count }): { $names }.
    .doubtful = Left blank ({ $count }): { $names }. Each name matches more than one area or place, or disagrees with its code. Give both files the
        same codes.
map-all-doubtful = The file was not used. Its names match more than one area or place, or disagree with their codes. Give both files the same codes.
map-unconfirmed = The areas were matched by code only, and no name confirms the match. If the map’s file uses a different system of codes, the values
    are shown on the wrong areas.
map-not-stored = This map is too large for the browser to store, so it lasts only for this visit.
map-not-loaded = The map could not be loaded ({ $cause }). Check the connection, and reload the page.
map-unreadable = { $file } is not a GeoJSON file ({ $cause }).
map-not-a-collection = { $file } is a “{ $kind }”, not a GeoJSON FeatureCollection. Export it as GeoJSON, with one feature for each area.
map-no-areas = { $file } has no polygons, so there are no areas to colour.
map-too-detailed = Even simplified, the outlines in { $file } take more than the limit of { $limit } MB. Keep only the areas that you need.
