import {
  answer,
  button,
  chartCsv,
  closeWorkers,
  csvFile,
  expect,
  field,
  open,
  pick,
  showRates,
  test,
  tumbuh,
  type,
  VIEWS,
} from "./support.js";

for (const [link, words] of VIEWS) {
  test(`#/${link} opens on its answer`, async ({ page, site }) => {
    await open(page, site, link);
    await expect(page.locator(".answer:not(:empty)").first()).toContainText(words);
    for (const figure of await page.locator("figure:visible:has(.tools:visible)").all()) {
      await expect(figure.locator(".main-svg .trace, .map [data-area]").first()).toBeAttached();
      await button(figure, "Table").click();
      await expect(figure.locator("tbody tr").first()).toBeVisible();
    }
    await expect(page.locator("body")).not.toContainText(/⟦|NaN/);
  });
}

test("the model picker offers the teaching examples, and keeps the view", async ({ page, site }) => {
  await open(page, site, "model");
  for (const model of ["mother-toddler", "bsir", "tb-stunting", "child-cohort"]) {
    await button(page, /^(Model|Teaching example)/).click();
    await page.locator(`.examples + .models [data-model=${model}] button`).first().click();
    await expect(page).toHaveURL(new RegExp(`#/s/model\\?model=${model}`));
  }
});

test("Sobol gives the same numbers with threads, without them, and on the command line", async ({ page, host }) => {
  const results = [];
  for (const [isolated, threads] of [
    [true, /on [2-9] threads/],
    [false, /on 1 thread\./],
  ]) {
    await open(page, (await host({ folder: "dist", isolated })).url, "sobol?samples=65536");
    await expect(page.locator(".effort")).toHaveText(threads);
    results.push(await chartCsv(page));
  }
  expect(results).toEqual(Array(2).fill(tumbuh("sobol", "--samples", "65536")));
});

test("a long run marks the old result, shows progress, and can be cancelled", async ({ page, site }) => {
  await open(page, site, "sobol?at=2100&spread=0.9");
  await page.getByText("Sample size and seed").click();
  await type(field(page, "Sample size"), "2000000");
  await expect(page.locator(".result:has(figure)")).toHaveAttribute("aria-busy", "true");
  await expect(page.locator(".result:has(figure)")).toContainClass("dimmed");
  await expect(button(page, /as CSV/)).toBeDisabled();
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, "Cancel").click();
  await expect(page.getByRole("alert")).toContainText("Cancelled");
  await expect(page.locator("figure:visible")).toHaveCount(0);
  await type(field(page, "Sample size"), "64");
  await button(page, "Use 256 samples").click();
  await expect(page.getByText("The model was run 2560 times")).toBeVisible();
});

test("a link does not start minutes of work unasked", async ({ page, site }) => {
  await page.goto(`${site}#/sobol?samples=2000000&at=2200&range.phi_w=0:2`);
  await expect(page.getByRole("alert")).toContainText("long calculation");
  await button(page, "Run it anyway").click();
  await expect(button(page, "Cancel")).toBeVisible();
});

test("workers that die are started again, and the study survives", async ({ page, site }) => {
  await open(page, site, "project?title=Kept");
  expect(await closeWorkers(page)).toBe(2);
  await showRates(page);
  await type(field(page, "Becoming stunted"), "0.02");
  expect(await chartCsv(page)).toBe(tumbuh("project", "--set", "future.lambda_0=0.02"));
  await expect(page).toHaveURL(/title=Kept/);
});

test("threads that cannot start fall back to one", async ({ page, site }) => {
  await page.route("**/threads.wasm*", (route) => route.abort());
  await open(page, site, "sobol");
  await expect(page.locator(".effort")).toContainText("on 1 thread.");
});

test("Sobol's ranges and output can be changed", async ({ page, site }) => {
  await open(page, site, "sobol?preset=published");
  await page.getByText("The range of each input").click();
  await type(field(page, "Recovery from stunting: High"), "0.1");
  await expect(answer(page)).toContainText("“recovery from stunting”");
  await page.getByLabel("Explain").selectOption("Severe wasting");
  await expect(answer(page)).toContainText("severe wasting in 2024");
});

test("the diagram has live values, and a helper turns a share into a rate", async ({ page, site }) => {
  await open(page, site, "model?preset=published");
  await expect(page.locator(".diagram")).toContainText("19.8%");
  await type(field(page, "Year"), "2045");
  await expect(page.locator(".diagram")).toContainText("18.7%");
  await expect(page.locator(".equations math").first()).toBeVisible();
  await type(field(page, "Recovered (%)"), "50");
  await button(page, "Use this rate").click();
  await expect(page).toHaveURL(/#\/s\/project.*phi_w=0.6931/);
});

test("another model is fitted to a user's series", async ({ page, site }) => {
  await open(page, site, "fit?model=tb-stunting");
  const series = tumbuh("project", "--model", "tb-stunting", "--set", "beta=0.00004", "--times", "2,5,9");
  await pick(page, csvFile("series.csv", series));
  await expect(page).toHaveURL(/series=/);
  await page.getByRole("checkbox", { name: "Transmission" }).check();
  await expect(page.getByRole("row", { name: /Transmission/ })).toContainText("0.00004");
});

test("compared places sort, and open", async ({ page, site }) => {
  await open(page, site, "compare?edition=2");
  const first = page.locator("tbody tr").first();
  await expect(first).toContainText("Papua Pegunungan");
  await button(page, /^In 2029/).click();
  await button(first, "Bali").click();
  await expect(answer(page)).toContainText("Bali is very likely to meet");
});

test("many places are charted forty at a time", async ({ page, site }) => {
  const rows = Array.from({ length: 45 }, (_, at) => `Made-up ${at},2020,${at + 5}\nMade-up ${at},2024,${at + 5}`);
  await open(page, site, "import");
  await pick(page, csvFile("many.csv", `place,year,stunting\n${rows.join("\n")}`));
  await button(page, "Use these surveys").click();
  await expect(page.getByRole("searchbox")).toBeVisible();
  await page.keyboard.press("Escape");
  await button(page, "Compare places").click();
  const names = page.locator(".plot .textpoint").filter({ hasText: "Made-up" });
  await expect(names).toHaveCount(40);
  await page.getByLabel("Ranks").selectOption("41–45");
  await expect(names).toHaveText([4, 3, 2, 1, 0].map((at) => `Made-up ${at}`));
  await expect(page.locator("tbody:visible tr")).toHaveCount(45);
});

test("close scenarios are drawn as differences, and a ranking's slivers share one row", async ({ page, site }) => {
  const labels = page.locator(".plot").first().locator("text");
  await open(page, site, "scenarios?preset=published");
  await expect(labels.filter({ hasText: /^−0\.(13|24)$/ })).toHaveCount(2);
  await page.getByRole("radio", { name: "Values" }).check();
  await expect(page).toHaveURL(/differences=0/);
  const widths = () => page.locator(".js-line").evaluateAll((all) => all.map((of) => getComputedStyle(of).strokeWidth));
  await expect.poll(widths).toEqual(["10px", "2px", "2px"]);

  await open(page, site, "sobol?preset=published");
  await expect(labels.filter({ hasText: ":" })).toHaveText([/^Becoming stunted/, /^Largest of the other 7/]);
  await button(page, "Table").click();
  await expect(page.locator("figure tbody tr")).toHaveCount(8);
});
