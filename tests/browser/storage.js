// Stored places, as the tests set them up and read them. Every figure is made up.

/** Stores sets of places once, so that a reload keeps what the page has made of them. */
export async function storeSets(page, site, sets) {
  await page.goto(`${site}#/about`);
  await page.evaluate((sets) => {
    for (const [name, places] of Object.entries(sets)) {
      localStorage[`tumbuh.places.${name}`] = JSON.stringify({ format: 1, places });
    }
  }, sets);
  await page.goto("about:blank");
}

/** `stunting` gives each year's figure. */
export const place = (name, stunting) => ({
  name,
  surveys: Object.entries(stunting).map(([year, stunting]) => ({ year: Number(year), stunting })),
});

/** Gives each year's stunting, by set and place. */
export function storedFigures(page) {
  return page.evaluate(() => {
    const byYear = ({ surveys }) => Object.fromEntries(surveys.map(({ year, stunting }) => [year, stunting]));
    const byName = (json) => Object.fromEntries(JSON.parse(json).places.map((place) => [place.name, byYear(place)]));
    const sets = Object.entries(localStorage).filter(([key]) => key.startsWith("tumbuh.places."));
    return Object.fromEntries(sets.map(([key, json]) => [key.slice("tumbuh.places.".length), byName(json)]));
  });
}
