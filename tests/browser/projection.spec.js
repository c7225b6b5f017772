import { place, storeSets } from "./storage.js";
import {
  answer,
  button,
  chartCsv,
  expect,
  field,
  goTo,
  open,
  settle,
  sharedLink,
  showRates,
  test,
  tumbuh,
  type,
} from "./support.js";

const onset = (page) => page.getByRole("slider", { name: "Becoming stunted" });

test("it opens on Indonesia's forecast, and its CSV is the command line's", async ({ page, site }) => {
  await page.goto(site);
  await settle(page);
  await expect(answer(page)).toHaveText("Indonesia is unlikely to meet the 2029 stunting target of 14.2%.");
  await expect(page.locator("figure h2")).toHaveText(["Stunting", "Wasting", "Severe wasting"]);
  const figure = page.locator("figure").first();
  await expect(page.locator(".support")).toHaveText("The 2024 survey found 19.8%. The forecast for 2029 is 17.2%.");
  const labels = ["The forecast", "No further progress", "20.4%", "9.6%", "14.2%", "5.0%"];
  await expect(figure.locator(".line-labels text")).toHaveText(labels);
  await expect(figure.getByText("2010", { exact: true })).toBeVisible();
  await expect(figure.locator(".legend li")).toHaveText(["Surveys", "National targets", "95% range"]);
  await expect(figure.locator(".js-fill")).toHaveCount(1);
  expect(await chartCsv(page)).toBe(tumbuh("project", "--trend"));
  await button(figure, "Table").click();
  await expect(figure.getByRole("row", { name: /^2029/ })).toContainText("14.2%");
  await figure.locator(".plot").hover();
  await expect(figure.locator(".hoverlayer")).toContainText(/The forecast : \d+\.\d%/);
});

test("the chart's chance is the one that goal seeking gives", async ({ page, site }) => {
  await open(page, site, "project?edition=2&place=Jawa+Timur");
  const [chance] = (await page.locator(".caption").first().textContent()).match(/about \d+%/);
  await goTo(page, "seek");
  await expect(page.getByRole("row", { name: /^The forecast/ })).toContainText(chance);
});

test("each future can be built on, and the paper's says when it reverses the surveys", async ({ page, site }) => {
  await open(page, site, "project?place=Made-up&survey=2001:50&survey=2008:43&survey=2016:32&survey=2024:24");
  await expect(answer(page)).toContainText("Made-up is likely to meet the 2030 stunting target");
  await page.getByText("More settings").click();
  await page.getByRole("radio", { name: "No further progress" }).check();
  await expect(answer(page)).toContainText("With no further progress, Made-up is unlikely");
  expect(await chartCsv(page)).toBe(tumbuh("project", page.url()));
  await page.getByRole("radio", { name: "The paper’s constant rates" }).check();
  await expect(answer(page)).toContainText("but the surveys point the other way");
});

test("an old survey, an odd one and a missing indicator are each named", async ({ page, site }) => {
  await open(page, site, "project?place=X&survey=1996:45&survey=2000:42&survey=2004:12&survey=2008:36&survey=2012:33");
  await expect(page.locator(".support")).toContainText("latest value is from 2012");
  await expect(page.locator(".support")).toContainText("12% in 2004 is out of line");
  await expect(page.locator("figure:visible")).toHaveCount(1);
  await expect(page.locator("figure:visible .legend")).toContainText("Survey out of line");
  await page.getByRole("link", { name: "Add a number for wasting" }).click();
  await type(field(page, "Wasting 2012"), "9");
  await page.getByRole("link", { name: "See the projection" }).click();
  await expect(page.locator("figure:visible h2")).toHaveText(["Stunting", "Wasting"]);
});

test("an old link keeps its surveys, and offers the newer ones", async ({ page, site }) => {
  await open(page, site, "project?place=Bali");
  await expect(page.locator(".support")).toContainText("The 2023 survey found 7.2%");
  await button(page, "Use the 2024 surveys").click();
  await expect(page.locator(".support")).toContainText("The 2024 survey found 8.7%");
  await expect(page).toHaveURL(/edition=2&place=Bali\/end$/);
  await expect(button(page, "Use the 2024 surveys")).toHaveCount(0);
});

test("a slider redraws as it is dragged, and its link gives the same numbers", async ({ page, site, browser }) => {
  await open(page, site);
  const lines = (name) =>
    page
      .locator(".plot")
      .first()
      .evaluate((plot, name) => plot.data.find((trace) => trace.name === name)?.y[5], name);
  const [before, box] = [await lines("The forecast"), await onset(page).boundingBox()];
  await page.mouse.move(box.x + 0.5 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.12 * box.width, box.y + box.height / 2, { steps: 8 });
  await expect.poll(() => lines("What-if")).toBeLessThan(before - 5);
  await page.mouse.up();
  await expect(answer(page)).toContainText("fewer children became stunted");
  expect(await lines("The forecast")).toBe(before);

  const csv = await chartCsv(page);
  expect(page.url()).toBe(await sharedLink(page));
  const other = await browser.newPage();
  await other.goto(page.url());
  expect(await chartCsv(other)).toBe(csv);
  await other.close();
  expect(tumbuh("project", page.url())).toBe(csv);
});

test("typed entry, reset, back and forward", async ({ page, site }) => {
  await open(page, site, "project?preset=published");
  await showRates(page);
  const input = field(page, "Recovery from wasting");
  await type(input, "0,25");
  await expect(page).toHaveURL(/#\/s\/project\?preset=published&phi_w=0.25\/end$/);
  await goTo(page, "fit");
  await expect(page).toHaveURL(/#\/s\/fit\?preset=published&phi_w=0.25\/end$/);
  await page.goBack();
  await page.goBack();
  await expect(input).toHaveValue("0.19");
  await page.goForward();
  await expect(input).toHaveValue("0.25");
  await button(page, "Reset “Recovery from wasting”").click();
  await expect(page).toHaveURL(/preset=published\/end$/);
});

test("bad input is named, and the page stays usable", async ({ page, site }) => {
  await open(page, site, "project?phi_w=-1&nope=2&title=%E0%A4&eta=1");
  await expect(page.getByRole("alert").getByRole("listitem")).toHaveText([
    /title=%E0%A4/,
    /“Recovery from wasting” \(phi_w\) must be between/,
    /Unknown parameter “nope”/,
  ]);
  await expect(answer(page)).toContainText("Indonesia");
  await type(field(page, "Becoming stunted"), "-130");
  await expect(page.locator("[data-parameter=lambda_0] .error")).toContainText("must be between -100 and");
  await showRates(page);
  for (const [text, words] of [
    ["-3", "must be between 0 and 20"],
    ["NaN", "“NaN” is not a number"],
    ["4.2%", "not a percentage"],
  ]) {
    await type(field(page, "Becoming stunted"), text);
    await expect(page.locator("[data-parameter=lambda_0] .error")).toContainText(words);
  }
  await type(field(page, "Becoming stunted"), "0.03");
  await expect(page).toHaveURL(/eta=1&future.lambda_0=0.03\/end$/);
  await expect(page.getByRole("alert")).toHaveCount(0);

  await open(page, site, "project?v=2&future=x");
  await expect(page.getByRole("alert")).toContainText("newer version");
});

test("values that cannot be run show their cause in place of the chart", async ({ page, site }) => {
  await open(page, site, "project?model=bsir&steps=monthly");
  await showRates(page);
  await type(field(page, "Becoming stunted"), "50");
  await expect(page.getByRole("alert")).toContainText("With these values");
  await expect(page.locator("figure:visible")).toHaveCount(0);
  await button(page, "Reset all").click();
  await expect(page.locator("figure:visible")).toHaveCount(3);
});

test("going back to another model, with a field half typed, leaves the page working", async ({ page, site }) => {
  await open(page, site, "project?model=bsir");
  await open(page, site, "project?model=child-cohort&children=600");
  await page.getByText("Change other values").click();
  await field(page, "Odds at the start: boys").fill("2");
  await page.goBack();
  await expect(answer(page)).toContainText("Stunted: from 20.0%");
});

test("a place is one search away, and a survey can be left out", async ({ page, site }) => {
  await open(page, site);
  await button(page, /^Place/).click();
  await page.getByRole("searchbox").fill("tenggara timur");
  await button(page, /Nusa Tenggara Timur.*very high/).click();
  await expect(answer(page)).toContainText("Nusa Tenggara Timur is very unlikely to meet");
  await page.getByRole("link", { name: "Add my place" }).click();
  await page.getByRole("link", { name: "Surveys", exact: true }).click();
  await page.getByRole("checkbox", { name: "Use the survey of 2018" }).uncheck();
  await expect(page).toHaveURL(/skip=2018/);
  await open(page, site, "project?place=Papua");
  await expect(page.locator(".caveat")).toContainText("The area of Papua changed in 2023");
  await expect(page.locator(".notes")).toContainText("borrowed");
});

test("goal seeking finds what reaches 14.2% by 2029, and it can be shared and tried", async ({
  page,
  site,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, site);
  await goTo(page, "seek");
  await expect(answer(page)).toContainText("To bring stunting to 14.2% by 2029");
  const sentence = await answer(page).textContent();
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  const other = await context.newPage();
  await other.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(answer(other)).toHaveText(sentence);

  await button(other.locator("[data-lever=lambda_0]"), "Try as a scenario").click();
  await expect(answer(other)).toContainText("stunting is 14.2% in 2029");
  await expect(other.locator(".support")).toContainText("fewer children");
});

test("a scenario is built from a lever that starts, ramps and stops", async ({ page, site }) => {
  await open(page, site, "scenarios?preset=published&scenario=none");
  await button(page, "Add a scenario").click();
  const values = {
    "Scenario name": "Pilot",
    "Cut by (%)": "50",
    Starts: "2026",
    "Ramp (years)": "2",
    "Ends (optional)": "2035",
  };
  for (const [name, text] of Object.entries(values)) await type(field(page, name), text);
  await expect(page).toHaveURL(/scenario=lambda_0:-0.5:2026:2:2035;Pilot\/end$/);
  expect(await chartCsv(page)).toBe(tumbuh("project", page.url()));
  for (let more = 0; more < 5; more++) await button(page, "Add a scenario").click();
  await expect(page.getByText("There is room for 6 scenarios")).toBeVisible();
  await page.locator("summary", { hasText: "Pilot" }).click();
  await button(page, "Remove scenario").first().click();
  await settle(page);
  await expect(page.locator(".legend")).not.toContainText("Pilot");
});

test("a stored place is drawn beside another, and its link opens in a clean profile", async ({ page, site }) => {
  await storeSets(page, site, { Villages: [place("Desa Uji", { 2021: 44, 2022: 43, 2024: 41 })] });
  await open(page, site, "project?trend=1");
  await button(page, "Compare with another place").click();
  await page.getByLabel("Second place").selectOption({ label: "Desa Uji" });
  await expect(answer(page)).toContainText(
    /for Indonesia and [\d.]+% for Desa Uji, and their 95% ranges do not overlap/,
  );
  await expect(page.locator(".line-labels").first()).toContainText("Desa Uji");
  await expect(page.locator(".chart-caveat:visible").first()).toContainText("Desa Uji has no survey of wasting");
  const [link, sentence] = [page.url(), await answer(page).textContent()];
  expect(await chartCsv(page)).toBe(tumbuh("project", link));

  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(answer(page)).toHaveText(sentence);
  await button(page, "Remove").click();
  await expect(answer(page)).toContainText("Indonesia is unlikely to meet");

  // The global target for stunting is a cut from the place's own level, so it is not the second place's.
  await open(page, site, "project?place=Uji&trend=1&survey=2012:37&survey=2023:27&beside=Indonesia");
  await expect(page.locator(".legend").first()).toContainText("Uji: global target");
});
