import { answer, button, chartCsv, download, expect, field, open, settle, test, tumbuh, type } from "./support.js";

const MODELS = ["wasting-stunting", "mother-toddler", "bsir", "tb-stunting", "child-cohort"];

for (const model of MODELS) {
  test(`every item of the paper of ${model} has a picture, and opens on an answer`, async ({ page, site }) => {
    await open(page, site, `check?model=${model}`);
    const list = (await download(page, button(page, "Save this list as CSV"))).bytes.toString();
    expect(list).toBe(tumbuh("paper", "--model", model));
    const items = await page.locator("[data-item]").evaluateAll((cards) =>
      cards.map((card) => ({
        heading: card.querySelector("h2").textContent,
        link: card.querySelector("a").hash.slice(2),
        hasPicture: Boolean(card.querySelector(".thumbnail :is(svg, math)")),
      })),
    );
    expect(items).toHaveLength(list.trim().split("\n").length - 1);
    for (const { heading, link, hasPicture } of items) {
      expect(hasPicture, heading).toBe(true);
      await open(page, site, link);
      await expect(page.locator(".paper-item")).toContainText(heading);
      await expect(page.locator("main"), heading).not.toContainText(/⟦|NaN|no longer the paper’s version/);
      await expect(page.locator(".callout:visible"), heading).toHaveCount(0);
    }
  });
}

test("a figure can be changed, restored, and left for its place in the list", async ({ page, site }) => {
  await open(page, site, "check?model=mother-toddler");
  const [figure, figures] = [
    page.getByRole("link", { name: /^Figure 5/ }),
    page.getByRole("radio", { name: "Figures" }),
  ];
  await figures.check();
  await figure.click();
  await page.getByRole("link", { name: "Back to the paper" }).click();
  await expect(figures).toBeChecked();
  await figure.click();
  await expect(answer(page)).toContainText("to 13,347 on day 60,000");
  const published = await answer(page).textContent();
  await type(field(page, "Toddlers at risk"), "1000");
  await expect(answer(page)).not.toHaveText(published);
  await page.reload();
  await expect(page.locator(".paper-item")).toContainText("You have made changes");
  expect(await chartCsv(page)).toBe(tumbuh("trajectories", page.url()));
  await page.getByRole("link", { name: "Undo my changes" }).click();
  await expect(answer(page)).toHaveText(published);
  await page.getByRole("link", { name: "Back to the paper" }).click();
  await expect(figure).toBeFocused();
  await expect(figure).toBeInViewport();
});

test("the way back from an item brings the reader's place and plan", async ({ page, site }) => {
  await open(page, site, "check?trend=1&edition=2&place=Bali&cover.iron=90");
  await page.getByRole("link", { name: /^Figure 11/ }).click();
  await settle(page);
  const slide = (await download(page, button(page, /SVG/).first())).bytes.toString();
  expect(slide).toContain("Figure 11 (reproduced)");
  await page.getByRole("link", { name: "Back to the paper" }).click();
  await page.getByRole("link", { name: "Why do the forecast and the paper differ?" }).click();
  await expect(answer(page)).toContainText("With no further progress, as the paper assumes, it is 8.4%");
  await expect(page).toHaveURL(/place=Bali.*cover\.iron=90/);
});

test("an answer says nothing of an unsurveyed indicator, and names no one peak among equals", async ({
  page,
  site,
}) => {
  const cycle = "time years until 48\ncompartment x = 10\ncompartment y = 5\nx' = x - x*y/10\ny' = 0.075*x*y - 1.5*y";
  for (const [link, words] of [
    ["sweep?trend=1&place=Papua+Tengah&output=severe_wasting", "Tumbuh has no data for Papua Tengah"],
    ["equilibrium?trend=1&place=Papua+Tengah&output=severe_wasting", "Tumbuh has no data for Papua Tengah"],
    ["local?trend=1&place=Papua+Tengah&output=severe_wasting", "Tumbuh has no data for Papua Tengah"],
    [`trajectories?text=${encodeURIComponent(cycle)}`, "about 40.6 more than once, first in year 2."],
  ]) {
    await open(page, site, link);
    await expect(answer(page)).toContainText(words);
  }
});

test("the printed numbers can be computed with the printed equations", async ({ page, site }) => {
  await open(page, site, "check");
  await expect(page.locator(".lead")).toContainText("162 of 172");
  await page.getByText("Table 11, the scenarios").click();
  await expect(page.getByRole("row", { name: /No change, 2045, Stunting/ })).toContainText("18.655");
  const before = (await download(page, button(page, "Save as CSV"))).bytes.toString();
  await page.getByLabel("Form of the equations").selectOption("As printed");
  await settle(page);
  const printed = (await download(page, button(page, "Save as CSV"))).bytes.toString();
  expect([before, printed]).toEqual([tumbuh("check"), tumbuh("check", "--set", "equations=printed")]);
});

test("subscripts sit at one height, whether or not their letter has a tail", async ({ page, site }) => {
  await open(page, site, "model?model=mother-toddler");
  const drops = await page.locator(".equations math > * msub:not(mfrac *), .equations math > msub").evaluateAll((all) =>
    all.map((sub) => {
      const baseline = (token) => {
        const text = document.createRange();
        text.selectNodeContents(token);
        // The box of a line of text ends a fixed part of its size under its baseline.
        return text.getBoundingClientRect().bottom - 0.24 * parseFloat(getComputedStyle(token).fontSize);
      };
      return (baseline(sub.lastChild) - baseline(sub.firstChild)) / parseFloat(getComputedStyle(sub).fontSize);
    }),
  );
  expect(drops.length).toBeGreaterThan(20);
  expect(Math.max(...drops)).toBeLessThan(0.35);
  expect(Math.max(...drops) - Math.min(...drops)).toBeLessThan(0.1);
});

test("the flow diagram is saved as a slide, with the arrows between wasting and stunting", async ({ page, site }) => {
  await open(page, site, "model");
  const slide = (await download(page, button(page, /SVG/).first())).bytes.toString();
  for (const words of ["Moderately wasted", "Stunted", "Raises a flow"]) expect(slide).toContain(words);
});
