// Moving between a set of districts and one of them. Every figure is made up.
import { place, storeSets } from "./storage.js";
import { answer, button, expect, field, menu, open, settle, test, type } from "./support.js";

const DISTRICTS = [
  place("Dompu", { 2022: 34, 2024: 20 }),
  place("Sumbawa", { 2022: 30, 2024: 29 }),
  place("Lombok Timur", { 2022: 35, 2024: 33 }),
].map((district) => ({ ...district, population: 40_000 }));

async function follow(page, name) {
  await page.getByRole("link", { name, exact: true }).click();
  await settle(page);
}

test.beforeEach(async ({ page, site }) => {
  await storeSets(page, site, { Mine: DISTRICTS });
  await open(page, site, "compare?among=Mine");
});

test("a district's target and coverage are not its set's, and return with it", async ({ page }) => {
  const compared = await answer(page).textContent();
  await button(page, "Dompu").click();
  await button(page, "Set a local target instead").click();
  await type(field(page, "Target (%)"), "27");
  await menu(page, "Compare");
  await expect(answer(page)).toHaveText(compared);
  await menu(page, "What helps");
  await expect(page).toHaveURL(/target=stunting:27/);

  await follow(page, "Budget");
  await type(field(page, "Feeding counselling"), "40");
  await follow(page, "Among places");
  await expect(page).toHaveURL(/allocate\?.*today\.iron=77\.9/);
  await expect(page).not.toHaveURL(/today\.counselling|target=/);
  await type(field(page, /^Budget for a year/), "2 billion");
  await button(page, "Go on with these figures").click();
  await expect(page.getByText("Part of Nusa Tenggara Barat: 3 places together")).toBeVisible();
  await follow(page, "Budget");
  await expect(page).toHaveURL(/target=stunting:27.*today\.counselling=40/);
});

test("an answer says so when Back has led to a district's surveys before their correction", async ({ page, site }) => {
  const notice = page.getByText("This answer uses surveys that differ from those saved in “Mine”.");
  await button(page, "Dompu").click();
  await expect(answer(page)).toContainText("Dompu");
  await open(page, site, new URL(page.url()).hash.replace("#/s/project", "s/surveys"));
  await type(field(page, "Stunting 2024"), "30");
  await menu(page, "Outlook");
  await expect(notice).toBeHidden();
  await page.evaluate(() => history.go(-3));
  await expect(notice).toBeVisible();
});
