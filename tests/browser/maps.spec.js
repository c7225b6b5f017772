// The map of a comparison. Every figure and shape that is not bundled is made up.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { answer, button, chartCsv, download, expect, open, settle, test, tumbuh } from "./support.js";
import { pngSize, slideSvg, slideText } from "./travelling.js";

const areas = (page) => page.locator(".map").getByRole("link");
const area = (page, name) => page.locator(".map").getByRole("link", { name });
const map = (page) => page.locator("figure").first();

function store(page, name, places) {
  const surveys = (stunting) => [
    { year: 2012, stunting: stunting + 5 },
    { year: 2024, stunting },
  ];
  const json = JSON.stringify({
    format: 1,
    places: places.map((place, at) => ({ ...place, surveys: surveys(8 + (at % 30)) })),
  });
  return page.addInitScript(([name, json]) => (localStorage[`tumbuh.places.${name}`] = json), [name, json]);
}

function geoJson(names) {
  const features = names.map((name, x) => ({
    type: "Feature",
    properties: { province: "Jawa Barat", name },
    geometry: {
      type: "Polygon",
      coordinates: [
        [
          [x, 0],
          [x + 1, 0],
          [x + 1, 1],
          [x, 1],
          [x, 0],
        ],
      ],
    },
  }));
  const buffer = Buffer.from(JSON.stringify({ type: "FeatureCollection", features }));
  return { name: "areas.geojson", mimeType: "application/json", buffer };
}

test("the provinces' map loads only when opened, follows its link, and opens a place on a tap", async ({
  page,
  site,
}) => {
  const asked = [];
  page.on("request", (request) => request.url().includes("/map-") && asked.push(request.url().split("/").at(-1)));
  await open(page, site);
  expect(asked).toEqual([]);
  await open(page, site, "compare?edition=2");
  expect(asked).toEqual(["map-provinces.json"]);
  await expect(areas(page)).toHaveCount(38);
  await page.getByRole("radio", { name: "Latest survey" }).check();
  await expect(area(page, "Nusa Tenggara Timur: 37.0% (2024), very high")).toHaveCSS("fill", "rgb(131, 32, 28)");
  await expect(area(page, "Bali: 8.7% (2024), low")).toHaveCSS("fill", "rgb(253, 216, 138)");
  await page.getByRole("radio", { name: "Chance" }).check();
  await page.reload();
  await expect(area(page, /^Bali: .*very likely/)).toBeVisible();
  expect(await chartCsv(page)).toBe(tumbuh("compare", "--map", "chance"));
  await area(page, /^Kalimantan Tengah/).click();
  await expect(answer(page)).toContainText("Kalimantan Tengah");
  await expect(page).not.toHaveURL(/map=/);
});

test("the map has a table and pictures, and the keyboard reaches every place", async ({ page, site }) => {
  await open(page, site, "compare?edition=2&map=latest");
  await button(map(page), "Table").click();
  await expect(map(page).getByRole("row", { name: "Aceh 28.6% (2024) high" })).toBeVisible();
  const [svg, text] = [await slideSvg(page, map(page)), await slideText(page, map(page))];
  expect(text).toMatch(/Provinces of Indonesia · Stunting in the latest survey.*no opinion.*indonesia-geodata/);
  expect([svg.match(/<path/g).length, svg.includes("var(")]).toEqual([38, false]);

  await page.getByRole("radio", { name: "Latest survey" }).focus();
  await page.keyboard.press("Tab");
  await expect(page.locator(".map :focus")).toHaveRole("link");
  await area(page, /^Aceh/).focus();
  const reached = new Set();
  for (let presses = 0; presses < 38; presses++) {
    reached.add(await page.locator(":focus").getAttribute("aria-label"));
    await page.keyboard.press("ArrowRight");
  }
  expect(reached.size).toBe(38);
  await expect(page.locator(".map-bar")).toContainText("Papua");
  await page.keyboard.press("Enter");
  await expect(answer(page)).toContainText("Papua");
});

test("a set of countries is mapped by code or name, in the offline file too", async ({ page }) => {
  const codes = readFileSync("public/data/countries.csv", "utf8").match(/^[A-Z]{3}(?=,)/gm);
  const named = [{ name: "Yordania" }, { name: "Atlantis" }];
  await store(page, "world", [
    ...codes.filter((code) => code !== "JOR").map((code) => ({ name: `Land ${code}`, code })),
    ...named,
  ]);
  await open(page, `file://${resolve("dist/tumbuh-offline.html")}`, "compare?among=world");
  await expect(areas(page)).toHaveCount(236);
  for (const name of [/^Yordania/, /^Land TUV/, /^Land XKX/]) await expect(area(page, name)).toBeVisible();
  await expect(page.getByText(/Not on the map \(15\).*Atlantis/)).toBeVisible();
});

test("a dropped GeoJSON file maps districts, names what did not match, and is kept", async ({ page, site }) => {
  const odd = '"><b onclick="x">';
  await store(
    page,
    "mine",
    ["KABUPATEN BOGOR", "KOTA BOGOR", "Kab. Garut", "Cianjur", odd].map((name) => ({ name })),
  );
  await open(page, site, "compare?among=mine&map=latest");
  await expect(page.getByText("Put these places on a map")).toBeVisible();
  const picker = page.getByLabel("Use a GeoJSON file");
  await picker.setInputFiles(geoJson(["Bogor", "Kota Bogor", "Garut", "Subang", odd]));
  await expect(areas(page)).toHaveCount(4);
  await expect(area(page, `${odd}: 12.0%`)).toBeVisible();
  await expect(page.getByText("Not on the map (1): Cianjur.")).toBeVisible();
  await expect(page.getByText("In the file, but not in this set (1): Subang.")).toBeVisible();
  await picker.setInputFiles({
    name: "a.json",
    mimeType: "application/json",
    buffer: Buffer.from('{"type":"Topology"}'),
  });
  await expect(page.getByRole("alert")).toContainText("not a GeoJSON FeatureCollection");
  await picker.setInputFiles(geoJson(["Atlantis"]));
  await expect(page.getByRole("alert")).toContainText("No area in this file has the name or code");
  await expect(areas(page)).toHaveCount(4);
  await page.reload();
  await settle(page);
  await expect(area(page, "KOTA BOGOR: 9.0% (2024), low")).toBeVisible();
  await button(page, "Remove the file").click();
  await expect(areas(page)).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(areas(page)).toHaveCount(4);
});

test("an untitled district has one forecast in its set, on its own page and beside another place", async ({
  page,
  site,
}) => {
  await store(page, "mine", [{ name: "Sikka" }, { name: "Belu" }]);
  await open(page, site, "compare?among=mine");
  const compared = Number((await chartCsv(page)).match(/^Sikka,stunting,2024,8,2029,([\d.]+)/m)[1]);
  await button(page, "Sikka").click();
  await expect(page).toHaveURL(/code=53\.07/);
  await expect(page.locator("figure").first()).toContainText(`${compared.toFixed(1)}%`);
  await button(page, "Compare with another place").click();
  await page.locator(".second-place select").selectOption("Belu");
  await expect(page).toHaveURL(/beside.*53\.04/);
});

test("one province of a set opens on another device, is searched, and saves pictures of any name", async ({
  page,
  site,
}) => {
  const long = "Kabupaten Ogan Komering Ulu Selatan";
  const districts = [
    { name: long, code: "16.09" },
    { name: "Odd\u0001\uffff &#1; R&D;", code: "16.01" },
    { name: "Kota Denpasar", code: "51.71" },
  ];
  await store(page, "mine", districts);
  await open(page, site, "compare?among=mine&title=A%0Bb");
  await page.getByLabel("Province").selectOption("Sumatera Selatan");
  await expect(page).toHaveURL(/member.count=2&/);

  // The reader has another set of the same name.
  const other = await (await page.context().browser().newContext()).newPage();
  await store(other, "mine", [{ name: "Theirs" }]);
  await other.goto(page.url());
  await settle(other);
  await expect(answer(other)).toHaveText(await answer(page).textContent());
  const rows = other.getByRole("group", { name: "Every place" }).locator("tbody tr");
  await expect(rows).toHaveCount(2);
  await other.getByLabel("Find a place").fill("komering ulu sel");
  await expect(rows).toHaveText([/Ulu Selatan8.0% unclear.*\d–\d+%/]);
  await expect(other.locator(".plot .textpoint")).toHaveText(["Kab. Ogan Komering Ulu Selatan"]);
  await button(other, "Show mine").click();
  await expect(answer(other)).toContainText("of 1 place");
  await other.context().close();

  const { bytes } = await download(page, button(page.locator("figure[data-chart=compare]"), /Slide/));
  expect(pngSize(bytes)).toEqual([1920, 1080]);
});
