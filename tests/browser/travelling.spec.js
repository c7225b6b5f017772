// Slides, the share sheet, and what a chat app shows of a link.
import { readFileSync } from "node:fs";
import { answer, buildSite, button, download, expect, field, open, test } from "./support.js";
import { mockShareSheet, pngSize, sentMessage, slideSvg, slideText } from "./travelling.js";

const firstFigure = (page) => page.locator("figure:visible").first();

test("a slide has the answer, what was changed, the band in its legend and one line of source", async ({
  page,
  site,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, site, "project?trend=1&title=A+<b>title&future.phi_w=0.5");
  const text = await slideText(page, firstFigure(page));
  for (const words of [
    await answer(page).textContent(),
    "A <b>title · Indonesia · Stunting",
    "“Recovery from wasting” set to 0.5 a year",
    "Surveys National targets 95% range",
    "The forecast",
    "No further progress",
  ])
    expect(text).toContain(words);
  const svg = await slideSvg(page, firstFigure(page));
  expect(svg).toMatch(
    />A what-if made with Tumbuh [\d.]+, not a forecast\. Surveys: Indonesia’s Ministry of Health\. </,
  );
  expect(svg.match(/class="trace scatter/g).length).toBe(await firstFigure(page).locator(".trace.scatter").count());
  // It is on white in either theme, and no type is under 22 of its 1,080 pixels.
  expect(svg).toMatch(/^<svg [^>]*width="1920" height="1080" viewBox="0 0 800 450"[^>]*><rect [^>]*fill="#fff/);
  const sizes = [...svg.matchAll(/font-size(?:="|: )(\d+)/g)].map(([, size]) => 2.4 * size);
  expect(Math.min(...sizes)).toBeGreaterThan(22);
  expect(svg).not.toContain("var(");
});

test("every kind of chart makes a 16:9 slide that is named after its place", async ({ page, site }) => {
  for (const [link, name] of [
    ["project?edition=2&place=Nusa+Tenggara+Timur", "nusa-tenggara-timur-project-stunting"],
    ["surveys?place=C%C3%B4te+d%27Ivoire+%2F..%2F&survey=2021:23", "côte-d-ivoire-surveys"],
    ["compare?edition=2", "provinces-of-indonesia-map-forecast"],
    ["backtest?edition=2&among=provinces", "provinces-of-indonesia-backtest"],
    ["sobol?model=tb-stunting&samples=256", "tuberculosis-and-stunting-sobol"],
    ["budget?budget=1e8", "indonesia-plan-stunting"],
  ]) {
    await open(page, site, link);
    const slide = await download(page, button(firstFigure(page), /Slide/));
    expect([slide.name, pngSize(slide.bytes)]).toEqual([expect.stringContaining(`-${name}`), [1920, 1080]]);
  }
});

test("a slide of 38 provinces keeps its type large, and names each once", async ({ page, site }) => {
  await open(page, site, "compare?edition=2");
  const bars = page.locator("figure[data-chart=compare]");
  await bars.scrollIntoViewIfNeeded();
  await expect(bars.locator(".textpoint text")).toHaveCount(38);
  const names = await bars.locator(".textpoint text").allTextContents();
  const svg = await slideSvg(page, bars);
  await page.goto("about:blank");
  await page.setContent(svg);
  const written = page.locator(".textpoint text:visible");
  expect(await written.allTextContents()).toEqual(names);
  const pixels = await written.evaluateAll((all) =>
    all.map((text) => parseFloat(text.style.fontSize) * text.getScreenCTM().a),
  );
  expect(Math.min(...pixels)).toBeGreaterThan(24);
});

test("a slide that is asked for before its bands have come waits for them", async ({ page, site }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/(threads|plain)\.wasm/, (route) => held.then(() => route.continue()));
  await page.goto(`${site}#/project`);
  await expect(firstFigure(page)).toContainText("Working out the 95% range…");
  const saved = slideText(page, firstFigure(page));
  await expect(button(firstFigure(page), /SVG/)).toContainClass("waiting");
  release();
  expect(await saved).toMatch(/95% range for 2029: [\d.]+%–[\d.]+%/);
  expect(await saved).not.toContain("Working out");
});

test("the link is sent by default, ahead of the answer and its caveat", async ({ page, site }) => {
  await mockShareSheet(page);
  await open(page, site, "project?place=X&surveys=2&survey=2004:40&survey=2012:33");
  await button(page, "Share").click();
  await page.getByRole("dialog").locator(".primary").click();
  const { text, files } = await sentMessage(page);
  const link = `${site}#/s/project?place=X&surveys=2&survey=2004:40&survey=2012:33/end`;
  expect([text.split("\n")[1], files]).toEqual([link, []]);
  expect(text).toContain(await answer(page).textContent());
  expect(text).toContain("latest value is from 2012");
});

test("a comparison is sent with its map", async ({ page, site }) => {
  await mockShareSheet(page);
  await open(page, site, "compare?edition=2");
  await button(page, "Share").click();
  await button(page, "Send with the chart…").click();
  expect((await sentMessage(page)).files[0].name).toMatch(/provinces-of-indonesia-map-forecast\.png$/);
});

for (const [refusal, isTold] of [
  ["AbortError", false],
  ["NotAllowedError", true],
]) {
  test(`a share sheet's ${refusal} is ${isTold ? "" : "not "}reported`, async ({ page, site }) => {
    await mockShareSheet(page, { refusal, takesFiles: false });
    await open(page, site);
    await button(page, "Share").click();
    await button(page, "Send the link…").click();
    await expect(button(page, "Send with the chart…")).toHaveCount(0);
    await sentMessage(page);
    await expect(page.getByText("Copy the message instead")).toHaveCount(Number(isTold));
  });
}

test("without a share sheet the message is copied, and it is never an earlier view's", async ({
  page,
  site,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, site);
  await open(page, site, "surveys?edition=2&place=Bali");
  await button(page, "Share").click();
  await expect(button(page, /^Send/)).toHaveCount(0);
  await button(page, "Copy message").click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toBe(await field(page, "Message").inputValue());
  const lines = copied.split("\n");
  expect(lines.slice(1, 3)).toEqual([`${site}#/s/surveys?edition=2&place=Bali/end`, await answer(page).textContent()]);
});

test("a chat app finds a title and a picture, by its whole address where the site knows that", () => {
  const property = (folder, name) =>
    readFileSync(`${folder}/index.html`, "utf8").match(new RegExp(`property="og:${name}" content="(.*?)"`))[1];
  expect(property("dist", "title")).toMatch(/^Tumbuh: .*stunting/);
  const size = ["width", "height"].map((side) => Number(property("dist", `image:${side}`)));
  expect(pngSize(readFileSync(`dist/${property("dist", "image")}`))).toEqual(size);
  for (const home of ["https://example.org/a", "https://example.org/a/", "https://example.org/a/index.html"])
    expect(property(buildSite(test.info().outputPath(), "--home", home), "image")).toBe(
      "https://example.org/a/preview.png",
    );
});
