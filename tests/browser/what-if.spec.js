import { answer, button, expect, field, goTo, open, settle, test, type } from "./support.js";
import { slideText } from "./travelling.js";

async function slideOf(page, nth = 0) {
  await settle(page);
  return slideText(page, page.locator("figure:visible").nth(nth));
}

test("a what-if is a comparison on the page, on its slides and after a reload", async ({ page, site }) => {
  await open(page, site);
  await type(field(page, "Becoming stunted"), "-30");
  const sentence =
    "If 30% fewer children became stunted, stunting in Indonesia would be 2.8 points lower in 2029: about 610,000 fewer children.";
  await expect(answer(page)).toHaveText(sentence);
  await page.reload();
  await expect(answer(page)).toHaveText(sentence);
  const figure = page.locator("figure").first();
  await expect(figure.locator(".line-labels")).toContainText(/What-ifThe forecastNo further progress20.4%9.6%7.\d%/);
  await expect(figure.locator(".caption")).toContainText("14.4% with the what-if, and 17.2% without it");
  expect(await slideOf(page)).toMatch(/If 30% fewer children became stunted.*A what-if made with Tumbuh/);
  expect(await slideOf(page, 1)).toContain("If 30% fewer children became stunted, wasting in Indonesia");
  await page.getByRole("link", { name: "What would reach" }).click();
  await expect(page.locator(".caption").first()).toContainText(/as in your what-if.*The chance/);
  await expect(page.locator(".legend").first()).not.toContainText("forecast");
  await goTo(page, "scenarios");
  await expect(page.locator(".lead .caveat")).toContainText("This builds on a what-if");
  await expect(page.getByRole("row", { name: /^The forecast/ })).toHaveCount(0);
});

test("a wasting slider shows its effect on stunting without scrolling", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await open(page, site);
  await type(field(page, "Recovery from wasting"), "100");
  const note = page.locator(".knock-on").first();
  await expect(note).toContainText(/stunting would be 0\.\d\d points lower in 2029: about [\d,]+ fewer children/);
  await expect(note).toBeInViewport({ ratio: 1 });
});

test("a province is held to the national target until its own is typed", async ({ page, site }) => {
  await open(page, site, "project?edition=2&place=Jawa+Barat");
  await expect(answer(page)).toContainText("the national target for stunting, 14.2% by 2029");
  expect(await slideOf(page)).toContain("Stunting was 15.9% in the 2024 survey, but the forecast starts higher");
  expect(await slideOf(page)).toContain("Source: BPS and the Ministry of Health. Made with Tumbuh");
  await button(page, "Set a local target instead").click();
  await type(field(page, "Target (%)"), "20");
  await expect(answer(page)).toHaveText("Jawa Barat is very likely to meet your 2029 stunting target of 20.0%.");
  await type(field(page, "By"), "2060");
  await expect(page.locator(".own-target")).toContainText("Type a year from 2025 to 2045");
  await button(page, "Use the official target").click();
  await expect(page).toHaveURL(/edition=2&place=Jawa\+Barat\/end$/);
});

test("where no place would meet the target, they are ranked by progress", async ({ page, site }) => {
  await open(page, site, "compare?edition=2&target=stunting:3");
  // Papua Tengah fell by more, but in its only two surveys.
  await expect(answer(page)).toHaveText("The surveys of Lampung show the fastest fall in stunting: 1.9 points a year.");
  await expect(page.getByRole("group", { name: "Every place" }).getByRole("row").nth(1)).toContainText("Lampung");
  await page.getByText("What to know about the marked places").click();
  await expect(page.getByText("Jawa Barat: Stunting was 15.9% in the 2024 survey")).toBeVisible();
});

test("Sobol's chart and slide state the ranges, with the forecast's pace among them", async ({ page, site }) => {
  await open(page, site, "sobol?trend=1&samples=1024");
  const ranges =
    /“Yearly fall in stunting onset” ranges from 0.019 to 0.066 a year. The other inputs are varied by ±20%/;
  await expect(page.locator("figure .caption")).toHaveText(ranges);
  expect(await slideOf(page)).toMatch(ranges);
});

test("a low birth weight that no survey gave is not shown as the place's own", async ({ page, site }) => {
  const note = page.getByText("No survey of this place gives low birth weight");
  await open(page, site, "project?place=Desa&trend=1&survey=2021:30:7&survey=2024:26:6");
  await expect(note).toBeVisible();
  await open(page, site, "project?trend=1");
  await expect(note).toHaveCount(0);
});
