// Finding a place, and typing in its surveys. Every figure here is made up.
import {
  answer,
  buildSite,
  button,
  chartCsv,
  expect,
  field,
  open,
  paste,
  settle,
  test,
  tumbuh,
  type,
} from "./support.js";
import { worldBank } from "./world-bank.js";

const search = (page) => page.getByRole("searchbox");

async function find(page, site, text, link = "") {
  await open(page, site, link);
  await page.locator(".chip").first().click();
  await search(page).fill(text);
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("the search, four surveys and two taps lead from the opening page to Garut's forecast", async ({
    page,
    site,
  }) => {
    await open(page, site);
    await button(page, /^Place/).tap();
    await expect(search(page)).toBeFocused();
    await page.keyboard.type("garut\n201835,2\n202227\n202325,5\n202421");
    await expect(page.getByRole("dialog").locator(".legend")).toContainText("Jawa Barat (province)");
    await button(page, "See the forecast").tap();
    await expect(answer(page)).toHaveText(/^Kabupaten Garut .* the national target for stunting, 14.2% by 2029/);
    await expect(page).toHaveURL(/code=32\.05/);
    await expect(page.locator(".legend").first()).toContainText("Jawa Barat (province)");
    await expect(page.locator(".plot").first()).toBeInViewport();
    const surveys = "survey=2018:35.2&survey=2022:27&survey=2023:25.5&survey=2024:21";
    expect(await chartCsv(page)).toBe(tumbuh("project", `#/project?place=Kabupaten+Garut&${surveys}`));
    await page.reload();
    await button(page, /^Place/).tap();
    await search(page).fill("kab garut");
    await expect(button(page, /^Kabupaten Garut.*21.0% in 2024/)).toBeVisible();
  });
});

test("names are found as people type them, and Bogor asks which", async ({ page, site }) => {
  await find(page, site, "NTT");
  const first = page.locator(".places button").first();
  await expect(first).toContainText("Nusa Tenggara Timur");
  await search(page).fill("jabar");
  await expect(first).toContainText("Jawa Barat");
  await expect(button(page, /^Kota Depok/)).toBeVisible();
  await search(page).fill("Pantai Gading");
  await expect(page.getByRole("heading", { name: "Côte d'Ivoire" })).toBeVisible();
  await search(page).fill("Bogor");
  await expect(page.getByRole("heading", { name: "Which “Bogor”?" })).toBeVisible();
  await expect(page.locator(".places b")).toHaveText(["Kabupaten Bogor", "Kota Bogor"]);
  await button(page, /^Kota Bogor/).click();
  await expect(field(page, "Year, row 1")).toBeFocused();
});

test("a village with a district's name gets no province", async ({ page, site }) => {
  await find(page, site, "Karanganyar");
  await button(page, /call(ed| it) “Karanganyar”/).click();
  await type(field(page, "Year, row 1"), "2024");
  await page.keyboard.type("21");
  await button(page, "See the forecast").click();
  await expect(answer(page)).toHaveText(/^Karanganyar /);
  await expect(page.locator(".legend").first()).not.toContainText("province");
});

test("an unknown name is kept, lines can be pasted, and a mistake is named and loses nothing", async ({
  page,
  site,
}) => {
  await find(page, site, "Desa Tanjung Arum");
  await button(page, "See the forecast").click();
  await expect(page.getByText("Type at least one year")).toBeVisible();
  await paste(field(page, "Year, row 1"), "2021: 35,2\n2022 31\n2023 290\n2024 28 7,5\n2019: 38");
  await button(page, "See the forecast").click();
  await expect(page.getByText("2023: “290” is not a percentage")).toBeVisible();
  await expect(field(page, "Stunting (%), row 3")).toBeFocused();
  await page.keyboard.press("Escape");
  await page.reload();
  await button(page, /^Place/).click();
  await search(page).fill("Desa Tanjung Arum");
  await field(page, "Stunting (%), row 3").fill("29");
  await field(page, "Year, row 6").pressSequentially("2020");
  await page.keyboard.press("Tab");
  await page.keyboard.type("36\n\n");
  await expect(page).toHaveURL(
    /place=Desa\+Tanjung\+Arum.*survey=2019:38&survey=2020:36&survey=2021:35.2&survey=2022:31&survey=2023:29&survey=2024:28:7.5\/end$/,
  );
});

test("a message pasted into the search names the place and fills the grid", async ({ page, site }) => {
  await find(page, site, "", "project?lang=id");
  await paste(search(page), "Stunting Kab. Sleman\n2021: 16,0\n2022: 15");
  await expect(field(page, "Stunting (%), baris 2")).toHaveValue("15");
  await button(page, "Lihat prediksi").click();
  await settle(page);
  await expect(answer(page)).toContainText("Kabupaten Sleman");
});

test("a country with no figures offers the World Bank's, and opens when they have come", async ({
  page,
  host,
}, info) => {
  const service = await worldBank(["FJI", "Fiji"]);
  // `make check` runs this file on the quick build, whose modules are elsewhere.
  const modules = process.env.TUMBUH_SITE ? ["--modules", "target/wasm-preview", "--preview"] : [];
  const folder = buildSite(info.outputPath("site"), "--world-bank", service.address, ...modules);
  await open(page, (await host({ folder })).url, "project?trend=1");
  await button(page, /^Place/).click();
  await search(page).fill("Fiji");
  await expect(button(page, "Load from the World Bank")).toBeVisible();
  expect(service.asked).toEqual([]);
  await button(page, "Load from the World Bank").click();
  await expect(answer(page)).toContainText("Fiji");
  await expect(page).toHaveURL(/survey=2012:30&survey=2022:24\/end$/);
  await button(page, /^Place/).click();
  await search(page).fill("Vanuatu");
  await expect(page.getByText("have no survey of this country")).toBeVisible();
  service.close();
});
