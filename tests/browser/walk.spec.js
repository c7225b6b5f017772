// A seeded random walk over the controls and views. WALK_SEEDS=1,2,3 and WALK_STEPS=500 make it longer.
//
// After each step the answer must be that of a fresh tab on the same link, and the stored figures must be the last typed.
import { place, storeSets, storedFigures } from "./storage.js";
import { button, choosePlace, expect, field, goTo, open, settle, test, type } from "./support.js";

const SEEDS = (process.env.WALK_SEEDS ?? "1").split(",").map(Number);
const STEPS = Number(process.env.WALK_STEPS ?? 30);
const SECONDS_A_STEP = 10;

const OWN = "Desa Uji";
const PLACES = [OWN, "Indonesia", "Bali", "Aceh", "Papua Tengah"];
const FURTHER = [
  "trajectories",
  "sweep",
  "scenarios",
  "seek",
  "fit",
  "bootstrap",
  "profile",
  "backtest",
  "sobol",
  "local",
  "prcc",
  "threshold",
  "equilibrium",
  "model",
  "edit",
  "control",
];
const BUTTONS =
  /^(Reset|Add a|Remove scenario|Try it|Use it as|Make it a|Whole package|Clear|Set a local|Use the official|I meant|Go on)/;
// The surveys' own figures are typed by `correct`, which knows what to expect in storage.
const FIELDS = "main input[type=text]:visible:not([data-view=surveys] :is(.sheet, .row:last-child) *)";

/** Mulberry32. */
function generator(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  return { next, among: (items) => items[Math.floor(next() * items.length)] };
}

/** Each step returns what it did, or nothing where the page offers no such control. */
function steps(page, random, figures) {
  const withAny = (locator, act) => async () => {
    const control = random.among(await locator.all());
    if (!control) return;
    const name = await control.evaluate((of) => (of.labels?.[0] ?? of).textContent || of.ariaLabel);
    return `${name}: ${(await act(control)) ?? "pressed"}`;
  };
  const typeInto = async (input) => {
    const shown = parseFloat(
      ((await input.inputValue()) || (await input.getAttribute("placeholder"))).replaceAll(",", ""),
    );
    const isAYear = shown > 1990 && shown < 2100;
    const near = isAYear
      ? [-6, -2, 1, 6].map((years) => shown + years)
      : [0.5, 2].map((factor) => factor * (shown || 20));
    const text = String(random.among([...near, ...near, "", "27", "-30", "2035", "many"]));
    await input.fill(text);
    await input.press(random.among(["Enter", "Tab"]));
    return `"${text}"`;
  };
  const slide = (slider) =>
    slider.evaluate((input, part) => {
      input.value = Number(input.min) + part * (input.max - input.min);
      input.dispatchEvent(new Event("input", { bubbles: true }));
      return input.value;
    }, random.next());
  const choose = async (select) =>
    select.selectOption({ index: Math.floor(random.next() * (await select.locator("option").count())) });
  const press = (control) => control.click();
  const go = async () => {
    const view = random.among(FURTHER);
    await goTo(page, view);
    return view;
  };
  const move = async () => {
    if (!(await button(page, /^Place/).count())) return;
    const name = random.among(PLACES);
    await choosePlace(page, name);
    return name;
  };
  const correct = async () => {
    if (!(await button(page, /^Place/).count())) return;
    if (!page.url().includes("place=Desa")) await choosePlace(page, OWN);
    await page.locator('.sections a[href*="/import"]').click();
    await page.locator('.tabs a[href*="/surveys"]').click();
    const [year, value] = [random.among(Object.keys(figures)), Math.round(100 + 300 * random.next()) / 10];
    const input = field(page, `Stunting ${year}`);
    if ((await input.inputValue()) !== String(value)) figures[year] = value;
    await type(input, String(value));
    return `stunting ${year}: ${value}`;
  };
  const back = async () => {
    const canGoBack = await page.evaluate(() => navigation.canGoBack);
    return canGoBack && (await page.goBack(), "back");
  };
  const weighted = [
    [8, withAny(page.locator(FIELDS), typeInto)],
    [3, withAny(page.locator("main input[type=range]:visible"), slide)],
    [2, withAny(page.locator("main select:visible"), choose)],
    [3, withAny(page.locator("main label:has(input:is([type=radio], [type=checkbox])):visible"), press)],
    [3, withAny(page.locator("main details.card:not([open]) > summary:visible"), press)],
    [3, withAny(page.locator("main").getByRole("button", { name: BUTTONS, disabled: false }), press)],
    [4, withAny(page.locator('.sections a, .tabs a, main a.button[href^="#/"]:visible'), press)],
    [3, go],
    [1, move],
    [1, correct],
    [1, back],
    [1, async () => (await page.reload(), "reload")],
  ];
  return weighted.flatMap(([weight, step]) => Array(weight).fill(step));
}

const reading = (page) => page.locator(".lead, .in-force, .job .callout, .tiles, figure .caption").allTextContents();

for (const seed of SEEDS) {
  test(`a walk of ${STEPS} steps from seed ${seed} always shows what its link says`, async ({ page, site }) => {
    test.setTimeout(1000 * SECONDS_A_STEP * STEPS);
    const figures = { 2018: 36, 2021: 31, 2022: 30, 2024: 26 };
    await storeSets(page, site, { Mine: [place(OWN, figures), place("Desa Lain", { 2022: 20, 2024: 18 })] });
    await open(page, site, "project?trend=1");
    const [random, known, done] = [generator(seed), new Map(), []];
    const all = steps(page, random, figures);
    // A tab that stayed open would put the walk's own in the background, where it draws once a second.
    const inAFreshTab = async (address) => {
      const fresh = await page.context().newPage();
      await fresh.goto(address);
      await settle(fresh);
      return reading(fresh).finally(() => fresh.close());
    };
    while (done.length < STEPS) {
      const step = await random.among(all)();
      if (!step) continue;
      done.push(step);
      const lately = `step ${done.length}, after: ${done.slice(-6).join(" → ")}`;
      // The address is written a moment after a change.
      await expect(async () => {
        await settle(page);
        const stored = await page.evaluate(
          () => localStorage["tumbuh.places.Mine"] + localStorage["tumbuh.place-settings"],
        );
        const key = page.url() + (page.url().includes("among=Mine") ? stored : "");
        if (!known.has(key)) known.set(key, await inAFreshTab(page.url()));
        expect(await reading(page), `${lately}\n${page.url()}`).toEqual(known.get(key));
      }).toPass({ timeout: 60_000, intervals: [200] });
      expect((await storedFigures(page)).Mine[OWN], lately).toEqual(figures);
      await expect(page.locator("main"), lately).not.toContainText(/⟦|NaN/);
    }
  });
}
