// Nothing typed is lost. Every figure here is made up.
import { readFileSync } from "node:fs";
import { place, storeSets, storedFigures } from "./storage.js";
import {
  answer,
  button,
  choosePlace,
  errorOf,
  expect,
  field,
  menu,
  open,
  paste,
  settle,
  test,
  type,
} from "./support.js";

const FIGURES = { 2021: 53, 2022: 31, 2024: 28 };
const expectStored = (page, sets) => expect.poll(() => storedFigures(page)).toEqual(sets);

async function openStored(page, site, sets, set) {
  await storeSets(page, site, sets);
  await open(page, site, "surveys?trend=1");
  await choosePlace(page, "Desa Uji", set);
}

async function pasteLines(page, lines) {
  await page.locator(".chip").first().click();
  await paste(page.getByRole("searchbox"), lines);
  await page.getByRole("dialog").locator("button.primary").click();
  await settle(page);
}

test("a correction, a new year and an unticked survey are there after a restart, and in Compare", async ({
  page,
  site,
}) => {
  await openStored(page, site, { Mine: [place("Desa Uji", FIGURES)] });
  await type(field(page, "Stunting 2021"), "35");
  await type(field(page, "Year of the survey of 2022"), "2023");
  await page.getByLabel("Use the survey of 2024").uncheck();
  await button(page, "Remove the survey of 2021").dblclick();
  await type(field(page, "Wasting 2023"), "7");
  await button(page, "Undo").click();
  await expectStored(page, { Mine: { "Desa Uji": { 2021: 35, 2023: 31, 2024: 28 } } });
  await page.goto("about:blank");
  await open(page, site, "compare?among=Mine");
  await expect(page.getByRole("row", { name: /^Desa Uji/ }).first()).toContainText("31.0%");
  await button(page, "Desa Uji").click();
  await expect(page.locator(".in-force")).toHaveText("Surveys left out: 2024");
  await expect(page).toHaveURL(/survey=2021:35&survey=2023:31:7&survey=2024:28/);
});

test("an edit or a new name goes to the set that the place came from", async ({ page, site }) => {
  const twin = place("Desa Uji", FIGURES);
  await openStored(page, site, { First: [twin], Second: [twin, place("Desa Lain", { 2024: 9 })] }, "Second");
  await page.reload();
  const name = field(page, "Name of the place");
  await type(name, "Desa Lain");
  await expect(errorOf(name)).toContainText("“Second” already has a place called “Desa Lain”");
  await type(name, "Desa Baru");
  await type(field(page, "Stunting 2021"), "35");
  // An edit to an older version leaves the later one's correction alone.
  await page.goBack();
  await expect(page.getByText("These numbers differ from the numbers saved in “Second”")).toBeVisible();
  await type(field(page, "Stunting 2024"), "27");
  await expectStored(page, {
    First: { "Desa Uji": FIGURES },
    Second: { "Desa Baru": { 2021: 35, 2022: 31, 2024: 27 }, "Desa Lain": { 2024: 9 } },
  });
});

test("someone else's link never changes a stored place of the same name", async ({ page, site }) => {
  await storeSets(page, site, { "My places": [place("Desa Uji", FIGURES)] });
  await open(page, site, "surveys?place=Desa+Uji&survey=2024:12");
  await type(field(page, "Stunting 2024"), "13");
  await button(page, "Keep in this browser").click();
  await expectStored(page, { "My places": { "Desa Uji": FIGURES, "Desa Uji (2)": { 2024: 13 } } });
});

test("pasted lines correct a stored place, and both languages share one set", async ({ page, site }) => {
  await open(page, site, "project?lang=id");
  await pasteLines(page, "Desa Uji\n2021: 53\n2022: 31");
  await open(page, site, "project?lang=en");
  await pasteLines(page, "Desa Lain\n2024: 9");
  await pasteLines(page, "desa uji\n2021: 35\n2024: 28");
  await expect(page.getByText("“Desa Uji” was updated in “My places”")).toBeVisible();
  const stored = (figures) => ({ "Wilayah saya": { "Desa Uji": figures, "Desa Lain": { 2024: 9 } } });
  await expectStored(page, stored({ 2021: 35, 2022: 31, 2024: 28 }));
  await button(page, "Undo").click();
  await expectStored(page, stored({ 2021: 53, 2022: 31 }));
});

test("a double tap deletes nothing, and a deleted place or set can be brought back", async ({ page, site }) => {
  await storeSets(page, site, { Mine: [place("Desa Uji", FIGURES), place("Desa Lain", { 2024: 9 })] });
  await open(page, site, "import");
  const all = await storedFigures(page);
  await button(page, "Delete").dblclick();
  await button(page, "Keep it").click();
  await page.getByText("Open or delete a place").click();
  await expect(button(page, "Desa Lain")).toBeVisible();
  await button(page, "Delete").last().click();
  await button(page, "Yes, delete it").click();
  await expectStored(page, { Mine: { "Desa Uji": FIGURES } });
  await button(page, "Delete").first().click();
  await button(page, "Yes, delete it").click();
  await expectStored(page, {});
  await menu(page, "Outlook");
  await menu(page, "Add my place");
  await button(page, "Undo").last().click();
  await button(page, "Undo").click();
  await expectStored(page, all);
});

test("a lesson leaves the reader's model and study alone, and so does another starter", async ({ page, site }) => {
  const addLine = async (line) => {
    await page.locator(".cm-content").click();
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.insertText(`\n${line}`);
    await settle(page);
  };
  const lastText = () => page.evaluate(() => localStorage["tumbuh.model-text"]);
  await open(page, site, `edit?text=${encodeURIComponent(`model "Mine"\ncompartment x = 1\nx' = -x`)}`);
  await addLine("# my own");
  const own = await lastText();
  await page.locator(".sections button").click();
  await page.locator("[aria-controls=door-teaching]").click();
  await page.locator('.directory a[href^="#/s/learn"]').click();
  await page.locator(".lessons a").last().click();
  await expect(page.locator(".lesson")).toBeVisible();
  await addLine("# for the lesson");
  await button(page.locator(".lesson"), /^Leave/).click();
  await expect(page).toHaveURL(/#\/s\/learn.*my\+own/);
  expect(await lastText()).toBe(own);
  await open(page, site, `edit?text=${encodeURIComponent("compartment y = 1\ny' = -y")}`);
  await addLine("# another");
  await page.reload();
  await button(page, "Your “Mine”").click();
  await expect(page.locator(".cm-content")).toContainText("# my own");
  await expect(answer(page).last()).toContainText("x: from 1");
});

test("the sample of what a browser stores opens whole", async ({ page, site }) => {
  const sample = JSON.parse(readFileSync("tests/samples/storage/local-storage.json", "utf8"));
  await page.addInitScript((sample) => {
    for (const [key, value] of Object.entries(sample)) localStorage[key] = JSON.stringify(value);
  }, sample);
  await open(page, site, "fit?trend=1");
  await choosePlace(page, "Desa Uji");
  await expect(page).toHaveURL(/skip=2021.*today\.iron=30.*survey=2021:35&survey=2024:28/);
  await button(page, /^Model/).click();
  await expect(button(page, "Your “Decay”")).toBeVisible();
});

test("a figure that is still being typed is saved by a reload", async ({ page, site }) => {
  await openStored(page, site, { Mine: [place("Desa Uji", FIGURES)] });
  await field(page, "Stunting 2021").fill("35");
  await page.reload();
  await expect(field(page, "Stunting 2021")).toHaveValue("35");
  await expectStored(page, { Mine: { "Desa Uji": { ...FIGURES, 2021: 35 } } });
});
