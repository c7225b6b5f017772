// Three whole visits, on a phone in Indonesian and on a desktop in English. Every survey here is made up.
// Each step leaves a screenshot among the test's results.
import { writeFileSync } from "node:fs";
import { answer, button, chartCsv, download, expect, field, goTo, settle, test, tumbuh, type } from "./support.js";
import { mockShareSheet, pngSize, sentMessage, slideText } from "./travelling.js";

const ENGLISH = {
  options: { locale: "en-GB", viewport: { width: 1280, height: 800 } },
  add: "Add my place",
  typeSurveys: "Type my surveys",
  seeForecast: "See the forecast",
  forecast: /^Kabupaten Garut .* the national target for stunting, 14.2% by 2029/,
  toPlan: "What would reach 14.2% by 2029?",
  children: ["Children under five", "200,000"],
  forChildren: "For 200,000 children under five",
  cost: /for about Rp[\d.]+\sbillion a year/,
  share: "Share",
  send: "Send with the chart…",
  upperFigures: "may both be too high",
  paste: "Or paste from a spreadsheet",
  use: "Use these surveys",
  seeProjection: "See the projection",
  help: "What helps",
  counselling: "Feeding counselling",
  start: "Starts in",
  starting: (year) => `Programmes start in ${year}`,
  from: "from 2027",
  source: "Source: a user’s own figures",
  example: "Tuberculosis and stunting",
  noMistakes: "No mistakes, and 9 compartments.",
  explain: "Explain",
  sobol: /accounts for [\d.]+% of the variation in “In care” in year 15/,
  link: "Link to this study",
};
const INDONESIAN = {
  options: { locale: "id-ID", viewport: { width: 390, height: 844 }, hasTouch: true },
  add: "Wilayah saya",
  typeSurveys: "Isi hasil survei",
  seeForecast: "Lihat prediksi",
  forecast: /^Kabupaten Garut berpeluang .* target nasional stunting 14,2% pada 2029/,
  toPlan: "Bagaimana mencapai 14,2% pada 2029?",
  children: ["Jumlah balita", "200 ribu"],
  forChildren: "Untuk 200.000 balita",
  cost: /biaya sekitar Rp[\d,]+\smiliar per tahun/,
  share: "Bagikan",
  send: "Kirim dengan grafik…",
  upperFigures: "bisa terlalu tinggi",
  paste: "Atau salin-tempel dari spreadsheet",
  use: "Pakai data ini",
  seeProjection: "Lihat proyeksi",
  help: "Intervensi",
  counselling: "Konseling PMBA",
  start: "Tahun mulai",
  starting: (year) => `Program mulai ${year}`,
  from: "mulai 2027",
  source: "Sumber: data pengguna",
  example: /^Tuberkulosis/,
  noMistakes: "Model terdiri atas 9 kompartemen.",
  explain: "Yang dianalisis",
  sobol: /menjelaskan [\d,]+% variasi “In care” pada tahun ke-15/,
  link: "Tautan ke kajian ini",
};
const COUNTRY = [
  "Country\tYear\tStunting\tWasting",
  "Kenya\t2003\t38\t7",
  "Kenya\t2009\t34\t6.5",
  "Kenya\t2015\t28\t5",
  "Kenya\t2023\t22\t5",
].join("\n");

const link = (page, name) => page.getByRole("link", { name, exact: typeof name === "string" });

for (const words of [INDONESIAN, ENGLISH]) {
  test.describe(`in ${words.options.locale}, ${words.options.viewport.width} pixels wide`, () => {
    test.use(words.options);

    let screens;
    async function look(page) {
      await settle(page);
      await expect(page.locator("body")).not.toContainText(/⟦|NaN/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
      await page.screenshot({ path: test.info().outputPath(`${++screens}.png`) });
    }

    test.beforeEach(async ({ page, site }) => {
      screens = 0;
      // A plan that is begun after 2027 starts in its own year.
      await page.clock.setSystemTime("2026-12-01");
      await mockShareSheet(page);
      await page.goto(site);
      await settle(page);
    });

    test("a district's typed surveys become a forecast, a costed plan and a message", async ({ page, browser }) => {
      await look(page);
      await link(page, words.add).first().click();
      await look(page);
      await button(page, words.typeSurveys).click();
      await expect(page.getByRole("searchbox")).toBeFocused();
      await look(page);
      await page.keyboard.type("garut\n201835,2\n202227\n202325,5\n202421");
      await look(page);
      await button(page, words.seeForecast).click();
      await expect(answer(page)).toHaveText(words.forecast);
      await look(page);
      await link(page, words.toPlan).click();
      await look(page);
      await type(field(page, words.children[0]), words.children[1]);
      await expect(page.locator(".tiles")).toContainText(words.forChildren);
      await expect(page.locator(".support")).toHaveText(words.cost);
      await look(page);
      const [sentence, csv] = [await answer(page).textContent(), await chartCsv(page)];

      await button(page, words.share).click();
      await button(page, words.send).click();
      await look(page);
      const { text, files } = await sentMessage(page);
      for (const part of ["Kabupaten Garut", sentence, words.upperFigures]) expect(text).toContain(part);
      expect(files.map(({ name }) => name)).toEqual([expect.stringMatching(/kabupaten-garut-plan-stunting\.png$/)]);
      expect(pngSize(files[0].bytes)).toEqual([1920, 1080]);
      writeFileSync(test.info().outputPath("slide.png"), files[0].bytes);

      const reader = await browser.newPage(words.options);
      await reader.goto(text.split("\n")[1]);
      await expect(answer(reader)).toHaveText(sentence);
      expect(tumbuh("plan", reader.url())).toBe(csv);
      await reader.close();
    });

    test("a pasted country gets a programme that starts in 2027, and a slide", async ({ page }) => {
      await link(page, words.add).first().click();
      await page.getByLabel(words.paste).fill(COUNTRY);
      await expect(button(page, words.use)).toBeVisible();
      await look(page);
      await button(page, words.use).click();
      await look(page);
      await link(page, words.seeProjection).click();
      await expect(answer(page)).toContainText("Kenya");
      await look(page);
      await link(page, words.help).click();
      await look(page);
      await type(field(page, words.children[0]), words.children[1]);
      const programme = page.locator("[data-programme=counselling]");
      await type(field(programme, words.counselling), "80");
      await programme.locator(".unfold").click();
      for (const year of [2029, 2027]) {
        await type(field(programme, words.start), String(year));
        await expect(page.locator(".caption")).toContainText(words.starting(year));
      }
      await look(page);

      const figure = page.locator("figure").first();
      const slide = await download(page, button(figure, /Slide/));
      await look(page);
      await slide.file.saveAs(test.info().outputPath("slide.png"));
      expect([slide.name, pngSize(slide.bytes)]).toEqual([expect.stringMatching(/-kenya-plan-/), [1920, 1080]]);
      const text = await slideText(page, figure);
      for (const part of [
        await answer(page).textContent(),
        "Kenya",
        `${words.counselling.slice(1)} 80%`,
        words.from,
        words.source,
      ])
        expect(text).toContain(part.replace(/\s/g, " "));
    });

    test("a built-in model is edited, and its Sobol indices open from a link", async ({ page, browser }) => {
      await page.locator(".sections button").click();
      await look(page);
      await page.locator("[aria-controls=door-teaching]").click();
      await look(page);
      await page.getByRole("dialog").getByRole("link", { name: words.example }).click();
      await look(page);
      await goTo(page, "edit");
      await look(page);
      await page.locator(".cm-content").click();
      await page.keyboard.press("ControlOrMeta+End");
      await page.keyboard.type(
        'compartment care = 0 "In care"\nparameter admit = 0.5\nflow i_a -> care : admit * i_a\nflow care -> r_a : 2 * care\nvary admit\n',
      );
      await expect(page.locator(".remarks")).toContainText(words.noMistakes);
      await look(page);
      await goTo(page, "sobol");
      await page.getByLabel(words.explain).selectOption("care");
      await expect(answer(page)).toHaveText(words.sobol);
      await look(page);
      const csv = await chartCsv(page);
      expect(csv).toContain("\ncare,admit,");

      await button(page, words.share).click();
      await look(page);
      const reader = await browser.newPage(words.options);
      await reader.goto(await field(page, words.link).inputValue());
      expect(await chartCsv(reader)).toBe(csv);
      expect(tumbuh("sobol", reader.url())).toBe(csv);
      await reader.close();
    });
  });
}
