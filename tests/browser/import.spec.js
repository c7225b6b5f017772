// Every figure here is made up.
import { writeFileSync } from "node:fs";
import {
  answer,
  buildSite,
  button,
  chartCsv,
  csvFile,
  download,
  expect,
  field,
  open,
  pick,
  sharedLink,
  test,
  tumbuh,
  type,
} from "./support.js";
import { worldBank } from "./world-bank.js";

const VILLAGE = csvFile(
  "desa.csv",
  "Wilayah;Tahun;Stunting;Wasting\nDesa Contoh;2016;35,5%;9\nDesa Contoh;2020;31;8,1\nDesa Contoh;2024;26;7\n",
);

async function importVillage(page, site, file = VILLAGE) {
  await open(page, site, "import");
  await pick(page, file);
  await button(page, "Use these surveys").click();
  await expect(page).toHaveURL(/#\/s\/surveys/);
}

test("an imported file is edited, shared, and opens to the same numbers in a clean profile", async ({
  page,
  site,
  browser,
}) => {
  await importVillage(page, site);
  await type(field(page, "Stunting 2024"), "25,5");
  await type(field(page, "Wasting 2024"), "170");
  await expect(page.getByText("“Wasting 2024” must be between 0 and 100%")).toBeVisible();
  await page.getByRole("link", { name: "See the projection" }).click();
  await expect(page.locator(".support")).toContainText("The 2024 survey found 25.5%");
  const csv = await chartCsv(page);
  const clean = await browser.newPage();
  await clean.goto(await sharedLink(page));
  expect(await chartCsv(clean)).toBe(csv);
  await clean.close();
});

test("places stay across visits and tabs, and can be deleted", async ({ page, site, context }) => {
  const tab = await context.newPage();
  await open(tab, site, "import");
  await importVillage(page, site);
  await importVillage(tab, site, csvFile("b.csv", "place,year,stunting\nOther,2020,30\n"));
  await type(field(page, "Stunting 2024"), "22");
  await open(page, site, "import");
  await page.reload();
  await expect(page.locator(".sets b")).toHaveText(["Desa Contoh", "Other"]);
  await button(page, "Delete").last().click();
  await button(page, "Yes, delete it").click();
  await button(tab, /^Place/).click();
  await expect(button(tab, /Desa Contoh.*22.0%/)).toBeVisible();
  await expect(button(tab.getByRole("dialog"), /^Other/)).toHaveCount(0);
});

test("places stored in format 1 open, and a newer format says so", async ({ page, site }) => {
  await page.addInitScript(() => {
    const surveys = [{ year: 2020, name: "A", stunting: 30, wasting: 8, modelled: true }];
    localStorage["tumbuh.places.Old"] = JSON.stringify({
      format: 1,
      places: [{ name: "Kept", code: "K", surveys, population: 900 }],
    });
    localStorage["tumbuh.places.New"] = JSON.stringify({ format: 2, places: "other" });
  });
  await open(page, site, "import");
  await expect(page.locator(".sets")).toContainText("newer version");
  await button(page, /^Place/).click();
  await button(page, /^Kept/).click();
  await expect(page).toHaveURL(/place=Kept&population=900&surveys=1&survey=2020:30:8::::m;A\/end$/);
});

/** Taps the top of a column, and says what it holds. */
async function tell(page, letter, content) {
  await button(page, new RegExp(`^Column ${letter},`)).click();
  await page.getByRole("dialog").getByRole("button", { name: content, exact: true }).click();
  await expect(button(page, new RegExp(`^Column ${letter},.*: ${content}$`))).toBeFocused();
}

test("on a phone, a table with unknown headings is read by taps alone, and the next one at once", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await open(page, site, "import");
  await pick(page, csvFile("a.csv", "Qa;Qb;Qc;Qd\n7;A;Xa;0,31\n7;A;Xb;0,4\n8;B;Xa;0,22\n9;C;Xa;0,5\n"));
  await expect(page.getByRole("alert")).toContainText("no year and no known indicator");
  await tell(page, "D", "Stunting");
  await page.evaluate(() => (location.hash = "#/glossary"));
  await expect(page.locator(".grid")).toHaveCount(0);
  await page.goBack();
  await page.getByRole("combobox", { name: "Year" }).selectOption("2022");
  await button(page, "They are fractions").click();
  await button(page, "Use the rows with “Xa”").click();
  await expect(page.getByText("3 places, 3 surveys")).toBeInViewport();
  await button(page, "Row 5").click();
  await button(page, "Leave this row out").click();
  await expect(page.getByText("2 places, 2 surveys")).toBeInViewport();
  await expect(page.locator(".grid td.used")).toHaveText(["0,31", "0,22"]);
  await page.locator(".grid td.used").last().click();
  await expect(page.getByRole("dialog")).toContainText("B, 2022: Stunting");
  await page.keyboard.press("Escape");
  await button(page, "Use these surveys").click();
  await button(page, /^B.*22.0% in 2022/).click();
  await expect(answer(page)).toContainText("In B, stunting is heading for");

  await open(page, site, "import");
  await page.reload();
  await pick(page, csvFile("2023.csv", "Qa;Qb;Qc;Qd\n7;A;Xa;29,5\n7;A;Xb;40\n"));
  await expect(page.getByRole("row", { name: "A 2023 29.5" })).toBeInViewport();
  await button(page, "Forget them").click();
  await expect(page.getByRole("alert")).toContainText("no known indicator");
});

test("dropped files merge, and a failed import leaves the study as it was", async ({ page, site }) => {
  await open(page, site, "import?place=Bali");
  await pick(page, { name: "broken.xlsx", mimeType: "application/zip", buffer: Buffer.from("PK\x03\x04broken") });
  await expect(page.getByRole("alert")).toContainText("broken.xlsx is damaged");
  await expect(page).toHaveURL(/import\?place=Bali$/);
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    for (const [name, value] of [
      ["stunting", 30],
      ["wasting", 8],
    ])
      transfer.items.add(new File([`place,year,${name}\nA,2020,${value}`], `${name}.csv`));
    return transfer;
  });
  await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByRole("row", { name: /^A 2020 30 8/ })).toBeVisible();
  expect((await download(page, button(page, "Download a template"))).bytes.toString()).toMatch(
    /^place,code,year,stunting,/,
  );
});

test("a name from a file stays text in the page, the chart and the CSV", async ({ page, site }) => {
  const name = "=<a href='x'><b>B</b></a>";
  await open(page, site, "import");
  await pick(page, csvFile("set.csv", `place,year,stunting\n${name},2020,30\nPlain,2020,20\n`));
  await button(page, "Use these surveys").click();
  await expect(page.getByRole("searchbox")).toBeVisible();
  await page.keyboard.press("Escape");
  await button(page, "Compare places").click();
  expect(await chartCsv(page)).toContain(`\n'${name},`);
  await expect(page.locator(".support, .answer").filter({ hasText: name })).toBeVisible();
  await expect(page.locator(".plot")).toContainText("=<a href='x'><b>");
  await expect(page.locator(".plot a[href='x'], .lead a")).toHaveCount(0);
});

for (const [state, script] of [
  [
    "blocked",
    () =>
      Object.defineProperty(window, "localStorage", {
        get: () => {
          throw new DOMException("denied", "SecurityError");
        },
      }),
  ],
  [
    "full",
    () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException("full", "QuotaExceededError");
      }),
  ],
]) {
  test(`with storage ${state}, importing still works and says so`, async ({ page, site }) => {
    await page.addInitScript(script);
    await importVillage(page, site);
    await expect(page.getByText("storage is full or blocked")).toBeVisible();
    await expect(answer(page)).toContainText("Desa Contoh");
  });
}

test("the World Bank is asked only when the button is pressed", async ({ page, host }, info) => {
  const service = await worldBank();
  const folder = buildSite(info.outputPath("site"), "--world-bank", service.address);
  await open(page, (await host({ folder })).url, "import");
  expect(service.asked).toEqual([]);
  service.failures = Infinity;
  await button(page, "Load from the World Bank").click();
  await expect(page.getByText("refused: HTTP 502. Try again later")).toBeVisible({ timeout: 30_000 });
  service.failures = 1;
  await button(page, "Load from the World Bank").click();
  await expect(page.getByText("Loaded 1 countries")).toBeVisible();
  await button(page, /^Place/).click();
  await button(page, /^Aland/).click();
  await expect(page).toHaveURL(/survey=2012:30&survey=2022:24\/end$/);
  await page.getByRole("link", { name: "What helps" }).click();
  await expect(page.locator("main")).toContainText("Lives saved are based on 21 deaths");
  service.close();
});

test("a host's own places are in the site and in its offline file", async ({ page, host }, info) => {
  writeFileSync(info.outputPath("desa.csv"), VILLAGE.buffer);
  writeFileSync(info.outputPath("places.json"), tumbuh("import", "--json", info.outputPath("desa.csv")));
  const folder = buildSite(info.outputPath("site"), "--places", info.outputPath("places.json"));
  for (const address of [(await host({ folder })).url, `file://${folder}/tumbuh-offline.html`]) {
    await open(page, address);
    await button(page, /^Place/).click();
    await button(page, /^Desa Contoh/).click();
    await expect(answer(page)).toContainText("Desa Contoh");
  }
});

test("a clinic's tally keeps its number measured, and its forecast says that it is no survey", async ({
  page,
  site,
}) => {
  await importVillage(
    page,
    site,
    csvFile("a.csv", "Desa,Tahun,Balita Diukur,Pendek,Sangat Pendek\nContoh,2023,400,60,20\n"),
  );
  await expect(field(page, "Stunting 2023")).toHaveValue("20");
  await expect(field(page, "Children measured 2023")).toHaveValue("400");
  await page.getByRole("link", { name: "See the projection" }).click();
  await expect(page.locator(".support")).toContainText(/Routine weighing in 2023 found 20.0%.*not a survey/);
});

test("counts or percentages, and an undated round, are asked about", async ({ page, site }) => {
  await open(page, site, "import");
  await page
    .getByLabel("Or paste from a spreadsheet")
    .fill("State\tSample size\tStunting\tStunting 2016\nA\t200\t50\t60\n");
  await expect(page.getByRole("alert")).toContainText("“Stunting” has numbers but no year");
  await page.getByRole("combobox", { name: "Year of column C, “Stunting”" }).selectOption("2021");
  await button(page, "They are counts of children").click();
  await expect(page.getByRole("row", { name: "A 2021 25 200" })).toBeVisible();
});

test("no child's row is shown, stored or put in a link", async ({ page, site }) => {
  const rows = "Nama,NIK,Desa,Tahun,ZS TB/U\nZubaedah,3205991,Contoh,2023,-2.46\nYohanes,3205992,Contoh,2023,0.13\n";
  const secret = /Zubaedah|Yohanes|320599|2\.46/;
  await open(page, site, "import");
  await pick(page, csvFile("a.csv", rows));
  await expect(button(page, "Column E, “ZS TB/U”: Height-for-age z-score")).toBeVisible();
  await page.locator(".grid td.used").first().click();
  await expect(page.getByRole("dialog")).toContainText("Used as one child’s result");
  await expect(page.locator("body")).not.toContainText(secret);
  await page.keyboard.press("Escape");
  await button(page, "Keep it, and see the forecast").click();
  await expect(page).toHaveURL(/place=Contoh.*survey=2023:50:::::r:2\/end$/);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(secret);
});

test("a number of children that is typed with a thousands mark is read whole", async ({ page, site }) => {
  await open(page, site, "surveys?place=X&survey=2023:20");
  await type(field(page, "Children measured 2023"), "1,200");
  await expect(page).toHaveURL(/survey=2023:20::::::1200\/end$/);
});
