// The two short cuts around plotly.js must put things where it would.
import { expect, open, settle, test } from "./support.js";

const firstPlot = (page) => page.locator(".plot").first();

/** Where in the chart each line's and band's ends, top and bottom are, and the labels of the axes. */
const geometry = (page) =>
  firstPlot(page).evaluate((plot) => ({
    lines: [...plot.querySelectorAll(".line, .band, .js-line, .js-fill")].flatMap((line) => {
      // plotly.js gives a band an outline of no width.
      if (line.matches(".js-line") && getComputedStyle(line).strokeWidth === "0px") return [];
      const { x, y, width, height } = line.getBBox();
      const { e, f } = line.getScreenCTM();
      const { left, top } = plot.getBoundingClientRect();
      return [e + x - left, f + y - top, width, height];
    }),
    labels: [...plot.querySelectorAll("text")]
      .map((text) => text.textContent)
      .filter(Boolean)
      .sort(),
  }));

function expectAlike(quick, full) {
  expect(quick.labels).toEqual(full.labels);
  expect(full.lines.length).toBeGreaterThan(0);
  expect(quick.lines).toEqual(full.lines.map((pixels) => expect.closeTo(pixels, 0)));
}

for (const [link, width] of [
  ["project?trend=1", 1280],
  ["project?place=Bali&beside=Aceh&lang=id", 390],
  ["project?model=mother-toddler", 390],
]) {
  test(`#/${link} has a chart before plotly.js arrives, and the same one after`, async ({ page, site }) => {
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/plotly.js", (route) => held.then(() => route.continue()));
    await page.setViewportSize({ width, height: 900 });
    await page.goto(`${site}#/${link}`, { waitUntil: "commit" });
    await expect(firstPlot(page).locator(".draft")).toBeVisible();
    const draft = await geometry(page);
    release();
    await settle(page);
    await expect(page.locator(".draft")).toHaveCount(0);
    expectAlike(draft, await geometry(page));
  });
}

test("a slider moves its line at once to where plotly.js then draws it", async ({ page, site }) => {
  await open(page, site, "project?trend=1&future.lambda_0=0.035");
  const before = await geometry(page);
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByRole("slider", { name: "Becoming stunted" }).fill("-40");
  await expect.poll(async () => (await geometry(page)).lines).not.toEqual(before.lines);
  const moved = await geometry(page);
  await expect(firstPlot(page)).toHaveAttribute("aria-busy", "true");
  await page.clock.resume();
  await settle(page);
  expectAlike(moved, await geometry(page));
});

test("a long name stays on its own side of another line", async ({ page, site }) => {
  const surveys = "survey=2021:35.2:7&survey=2022:23.6:6.5&survey=2023:24.1:6&survey=2024:26.2:6.1";
  const scenario = "scenario=lambda_0:-0.3:2027;Posyandu+aktif,+30%25+%26+PMT";
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, site, `scenarios?lang=id&place=Kabupaten+Garut&code=32.05&trend=1&${surveys}&${scenario}`);
  const top = async (name) => (await firstPlot(page).locator(".line-labels").getByText(name).boundingBox()).y;
  expect(await top("Posyandu")).toBeGreaterThan(await top("Prediksi"));
});
