// What a first-time visitor meets: the menu, the first chart, its sliders, and sentences that are built from parts.
import { layoutFaults } from "./layout.js";
import {
  answer,
  button,
  csvFile,
  expect,
  field,
  goTo,
  menu,
  open,
  pick,
  settle,
  test,
  type,
  VIEWS,
} from "./support.js";

const SCREENS = [
  { width: 390, height: 844 },
  { width: 1280, height: 800 },
];

const viewOf = async (link) => (await link.getAttribute("href")).match(/^#\/(?:s\/)?([\w-]+)/)[1];

test("the menu has four questions, and every other view is behind one of three doors", async ({ page, site }) => {
  await open(page, site);
  await expect(page.locator(".sections > *")).toHaveText(["Outlook", "What helps", "Compare", "Add my place", "More"]);
  await expect(page.locator(".chip")).toHaveCount(1);
  const found = new Set(["brief"]);
  const collect = async (selector) => {
    for (const link of await page.locator(selector).all()) found.add(await viewOf(link));
  };
  await collect(".sections a, footer a");
  await button(page, "More").click();
  await expect(page.locator(".doors b")).toHaveText(["Teaching", "The papers", "Modelling"]);
  await expect(page.getByRole("dialog").getByRole("link")).toHaveCount(0);
  await collect(".directory a");
  await button(page, /^Teaching/).click();
  await expect(page.locator("#door-teaching section").last().getByRole("link")).toHaveCount(4);
  await button(page, /^The papers/).click();
  await expect(page.getByRole("dialog").getByRole("link")).toHaveCount(5);
  await page.keyboard.press("Escape");
  await goTo(page, "fit");
  await button(page, "More › Modelling › Check the fit").click();
  await expect(page.locator(".directory [aria-current]:visible b")).toHaveText("Fit");
  await page.keyboard.press("Escape");
  for (const view of ["plan", "import"]) {
    await open(page, site, view);
    await collect(".tabs a");
  }
  expect([...found].sort()).toEqual(
    [...new Set([...VIEWS.map(([link]) => link.match(/\w+/)[0]), "glossary", "my-lesson"])].sort(),
  );
});

test("from a teaching example, each of the four questions still leads to an answer", async ({ page, site }) => {
  for (const [name, words] of [
    ["What helps", "the number of adults ill with TB is"],
    ["Compare", "of 38 places"],
    ["Add my place", "One survey is enough"],
  ]) {
    await open(page, site, "project?model=tb-stunting");
    await expect(page.locator(".pickers")).toContainText("Teaching example");
    await page.locator(".sections").getByRole("link", { name }).click();
    await expect(answer(page)).toContainText(words);
  }
});

test("a line's label stays inside its chart, and clear of other labels, dots and gridlines", async ({ page, site }) => {
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    for (const link of [
      "project?trend=1&lang=id",
      "project?place=Steep&survey=2010:55&survey=2017:30&survey=2024:8&lang=en",
      "project?place=Rising&survey=2000:10&survey=2012:22&survey=2024:35",
      "project?place=One&survey=2024:3",
      "project?trend=1&future.lambda_0=0",
    ]) {
      await open(page, site, link);
      const clashes = await page
        .locator(".plot")
        .first()
        .evaluate((plot) => {
          const boxes = (selector) => [...plot.querySelectorAll(selector)].map((part) => part.getBoundingClientRect());
          const [labels, frame] = [boxes(".line-labels text"), plot.getBoundingClientRect()];
          const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2;
          const isOutside = (a) => a.left < frame.left || a.right > frame.right || a.top < frame.top;
          const others = [...labels, ...boxes(".point, .ygrid")];
          return labels.map((label) => isOutside(label) || others.some((box) => box !== label && meet(label, box)));
        });
      expect(clashes.length, link).toBeGreaterThanOrEqual(4);
      expect(clashes, link).not.toContain(true);
    }
  }
});

test("the paper's scenarios are with its preset and in Scenarios, and make way for one's own", async ({
  page,
  site,
}) => {
  const legend = page.locator(".legend").first();
  await open(page, site, "project?preset=published");
  await expect(legend).toContainText("Treatment +25%");
  await open(page, site, "scenarios?trend=1");
  await expect(page.locator(".line-labels")).toContainText("Treatment +25%");
  await button(page, "Add a scenario").click();
  await expect(page.locator(".scenario summary")).toHaveText(["Scenario 1"]);
  await expect(page.locator(".plot .js-fill")).toHaveCount(2);
  await button(page, "Add the paper’s scenarios").click();
  await expect(page.locator(".scenario summary")).toHaveText(["Scenario 1", "Treatment +25%", "Treatment +50%"]);
  await expect(page.locator(".plot .js-fill")).toHaveCount(4);
});

test("30 under any lever's name does what the name says, and the editor is beside its chart", async ({
  page,
  site,
}) => {
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    await open(page, site, "scenarios?trend=1");
    await button(page, "Add a scenario").click();
    const [chart, editor] = await Promise.all(["figure", ".scenario"].map((part) => page.locator(part).boundingBox()));
    expect(editor.y - chart.y - chart.height).toBeLessThan(40);
  }
  for (const [lever, size, change] of [
    ["Treat wasting", "Raise by (%)", "phi_w:0.3"],
    ["Prevent wasting", "Cut by (%)", "gamma_nw:-0.3"],
    ["Prevent stunting", "Cut by (%)", "lambda_0:-0.3"],
  ]) {
    await page.getByLabel("Lever").selectOption(lever);
    await type(field(page, size), "30");
    await expect(page).toHaveURL(new RegExp(`scenario=${change};`));
    await expect(page.locator(".support")).toContainText("fewer children");
  }
  await type(field(page, "Cut by (%)"), "130");
  await expect(page.getByText("Nothing can fall by more than 100%.")).toBeVisible();
});

test("a slider is a change in percent, and its rate is there on request", async ({ page, site }) => {
  await open(page, site);
  const [onset, rates] = [field(page, "Becoming stunted"), page.getByLabel("Show the rates themselves")];
  await expect(onset).toHaveValue("±0");
  await rates.check();
  await expect(onset).toHaveValue(/^0\.0/);
  const fitted = Number(await onset.inputValue());
  await rates.uncheck();
  await type(onset, "-30");
  await expect(page).toHaveURL(/future\.lambda_0=/);
  expect(page.url().match(/lambda_0=([\d.]+)/)[1] / fitted).toBeCloseTo(0.7, 2);
  await page.reload();
  await expect(onset).toHaveValue("−30");
  await type(onset, "250%");
  await expect(onset).toHaveValue("+250");
  await expect(page.getByRole("slider", { name: "Becoming stunted" })).toHaveValue("250");
  await type(onset, "±0");
  await expect(page).not.toHaveURL(/future/);
});

test("a slider stays where it is while the answer above it changes", async ({ page, site }) => {
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    for (const [link, selector, values] of [
      ["project?trend=1", "[data-parameter=lambda_0]", [-5, -40, -100, 100, 0]],
      ["project?trend=1&lang=id", "[data-parameter=gamma_nw]", [-100, 100, 0]],
      ["plan?trend=1&lang=en", "[data-programme=counselling]", [90, 0, 5]],
      ["budget?trend=1&lang=id", "main", [1, 50, 100]],
    ]) {
      await open(page, site, link);
      const slider = page.locator(`${selector} [type=range]`);
      await slider.evaluate((slider) => slider.scrollIntoView({ block: "center" }));
      const { y } = await slider.boundingBox();
      for (const value of values) {
        await slider.fill(String(value));
        await settle(page);
        expect(Math.abs((await slider.boundingBox()).y - y), `${link} at ${value}`).toBeLessThan(1.5);
      }
    }
  }
});

test("a caveat that changes the answer is beside it, once, and the rest are folded", async ({ page, site }) => {
  await open(page, site);
  await expect(page.locator(".caveat, .notes li").filter({ visible: true })).toHaveCount(0);
  await page.getByText("Good to know").click();
  await expect(page.getByText("Source: Indonesia’s Ministry of Health")).toBeVisible();
  for (const [link, words] of [
    ["project?place=Papua", "The area of Papua changed in 2023"],
    ["project?model=mother-toddler", "never recovers or turns five"],
    ["project?model=child-cohort&preset=published&children=600", "The steep fall is not a forecast"],
    ["plan?cover.counselling=90", "may both be too high"],
    ["scenarios?trend=1&scenario=q_w:50;A", "stops at its limit"],
  ]) {
    await open(page, site, link);
    await expect(page.locator(".caveat")).toContainText(words);
    await expect(page.locator(".notes")).not.toContainText(words);
  }
});

test("sentences agree with whatever they are about", async ({ page, site }) => {
  for (const [link, words] of [
    ["scenarios?model=mother-toddler", "the number of stunted toddlers is 124,638 on day 2000"],
    ["scenarios?model=tb-stunting&output=r_a&scenario=beta:-0.5;A", "With “A”, the number of adults recovered is"],
    ["scenarios?trend=1&scenario=mu:0.001;A", "“A” changes almost nothing"],
    ["prcc?model=tb-stunting", /most reliably (raises|lowers) the number of adults ill with TB in year 15/],
    ["equilibrium?model=bsir&output=b", "the share “babies not stunted” would come to rest"],
    ["project?model=mother-toddler", "from 34,626 on day 0 to 177,026 on day 2000"],
  ]) {
    await open(page, site, link);
    await expect(answer(page)).toContainText(words);
  }
  for (const link of ["sobol", "sobol?samples=64", "sobol?model=tb-stunting", "sobol?model=bsir&samples=128"]) {
    await open(page, site, link);
    const named = (await page.locator(".lead").textContent()).replace(/in the share “.*?”/, "").match(/“.*?”/g);
    expect(named, link).toEqual([...new Set(named)]);
  }
});

test("a teaching example's method never speaks of a place's surveys", async ({ page, site }) => {
  for (const model of ["tb-stunting", "mother-toddler", "bsir", "child-cohort&children=600"]) {
    await open(page, site, `project?model=${model}`);
    await expect(page.locator(".notes .method")).not.toContainText(/survey|UNICEF/);
    await button(page, "More").click();
    // The dialog opens a frame later, and an Escape before then would be lost.
    await expect(page.getByRole("dialog")).toBeVisible();
    const links = await page.locator("#door-modelling a").all();
    const views = await Promise.all(links.map(viewOf));
    await page.keyboard.press("Escape");
    for (const view of [...views, "check"]) {
      await (view === "check" ? open(page, site, `check?model=${model}`) : goTo(page, view));
      await expect(page.getByRole("alert"), view).toHaveCount(0);
      await expect(page.locator("body")).not.toContainText(/⟦|NaN/);
      expect((await page.locator(".notes .method").allTextContents()).join(), view).not.toMatch(/survey|UNICEF/);
      // With no observations there is no fit to examine, and these two show the way to one.
      if (["bootstrap", "profile"].includes(view)) await expect(answer(page)).toContainText("add some observations");
    }
  }
});

test("a range may end where its field says that it starts, and 1,200 samples are not 1.2", async ({ page, site }) => {
  await open(page, site, "sobol");
  await page.getByText("The range of each input").click();
  await type(field(page, "Becoming stunted: High"), await field(page, "Becoming stunted: Low").inputValue());
  await expect(page).toHaveURL(/range\.lambda_0=([\d.]+):\1\/end$/);
  await page.getByText("Sample size and seed").click();
  await type(field(page, "Sample size"), "1,200");
  await expect(page).toHaveURL(/samples=1200/);
});

test("a model whose sliders are all shares offers no switch to rates", async ({ page, site }) => {
  await open(page, site, "project?model=child-cohort&children=2000");
  await expect(page.locator("main")).toContainText("Move a slider to change a value.");
  await expect(page.getByLabel("Show the rates themselves")).toHaveCount(0);
});

test("the editor draws what a model charts, where its compartments are too many", async ({ page, site }) => {
  await open(page, site, "edit?model=tb-stunting");
  await expect(page.locator(".legend li")).toHaveText([
    "Adults ill with TB",
    "Children ill with TB",
    "Adults with latent TB",
  ]);
});

test("the time taken, the seed and the refits are folded away, and a link's are named", async ({ page, site }) => {
  await open(page, site, "bootstrap");
  await expect(page.locator(".effort")).toBeHidden();
  await expect(field(page, "Random seed")).toBeHidden();
  await page.getByText("How this works").click();
  await expect(page.getByText(/^The calculation took/)).toBeVisible();
  await page.getByText("More settings").click();
  await type(field(page, "Refits"), "40");
  await expect(page).toHaveURL(/samples=40/);
  await open(page, site, "bootstrap?samples=40&seed=7");
  await expect(page.locator(".in-force li")).toHaveText(["Random seed: 7", "Sample size: 40"]);
});

test("a set that is imported for a divided budget leads back to that budget", async ({ page, site }) => {
  await open(page, site, "allocate?edition=2&budget=5e7");
  await menu(page, "Add my place");
  await pick(page, csvFile("Two.csv", "Place,Year,Stunting (%)\nNorth,2024,30\nSouth,2024,20\n"));
  await button(page, "Use these surveys").click();
  await expect(page).toHaveURL(/#\/s\/allocate\?.*budget=/);
  await expect(field(page, "North")).toBeVisible();
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("at 320 pixels, and with text twice its size, no text is cut, split or touching", async ({ page, site }) => {
  const expectRoom = async (name) => {
    for (const [width, fontSize] of [
      [320, "100%"],
      [390, "200%"],
    ]) {
      await page.setViewportSize({ width, height: 740 });
      await page.evaluate((fontSize) => (document.documentElement.style.fontSize = fontSize), fontSize);
      expect(await page.evaluate(layoutFaults), `${name} at ${width}`).toEqual([]);
    }
  };
  for (const link of ["project?trend=1", "plan?cover.food=50", "scenarios?scenario=q_w:-0.3;A", "check?model=bsir"]) {
    await open(page, site, `${link}&lang=id`);
    await expectRoom(link);
  }
  await page.locator(".sections button").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await expectRoom("More");
});
