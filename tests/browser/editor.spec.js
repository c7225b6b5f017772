// A model typed in the page: the editor, and every way in which its text travels.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import {
  answer,
  button,
  chartCsv,
  closeWorkers,
  download,
  expect,
  goTo,
  open,
  settle,
  sharedLink,
  test,
  tumbuh,
} from "./support.js";

const SEIR = readFileSync("tests/texts/seir.model", "utf8");
const DECAY = "compartment x = 100\nparameter rate = 0.1\nflow x -> : rate * x\n";

const linkTo = (view, text, keys = "") => `${view}?${keys}${keys && "&"}text=${encodeURIComponent(text)}`;
const editor = (page) => page.locator(".cm-content");
const remarks = (page) => page.locator(".remarks");
const tab = (page, name) => page.getByRole("link", { name, exact: true }).first().click();

/** The editor draws only the lines in sight, so the whole text is read from its file. */
const textOf = async (page) => (await download(page, button(page, "Save as a file"))).bytes.toString();

async function append(page, text) {
  await editor(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(text);
}

test("a built-in model gains a compartment, runs Sobol on threads, and opens from its link", async ({
  page,
  site,
  browser,
}) => {
  const scripts = [];
  page.on("request", (request) => scripts.push(request.url()));
  await open(page, site, "model?preset=published");
  expect(scripts.filter((address) => address.endsWith("editor.js"))).toEqual([]);
  await tab(page, "Edit this model");
  await expect(editor(page)).toContainText('compartment s = 0.198 "Stunted"');
  expect(page.url()).toContain("edit?preset=published");
  expect(await textOf(page)).toBe(tumbuh("model", "--model", "wasting-stunting"));

  await append(
    page,
    'compartment c = 0 "In care"\nparameter admit = 0.5\nflow v -> c : admit * v\nflow c -> n : 4 * c\nvary admit\n',
  );
  await expect(remarks(page)).toHaveText("No mistakes, and 6 compartments.");
  await expect(page.locator(".legend")).toContainText("In care");

  await goTo(page, "sobol");
  await page.getByLabel("Explain").selectOption("c");
  await settle(page);
  await expect(answer(page)).toContainText("variation in “In care” in 2024");
  await expect(page.locator(".effort")).toContainText(/on ([2-9]|\d\d) threads/);
  const [csv, link] = [await chartCsv(page), await sharedLink(page)];
  expect(csv).toMatch(/\nsevere_wasting,admit,0\.[3-9]/);
  expect(tumbuh("sobol", link)).toBe(csv);

  const clean = await browser.newPage({ locale: "en-GB" });
  await clean.goto(link);
  expect(await chartCsv(clean)).toBe(csv);
  await clean.close();
});

test("a mistake is marked in the reader's language, over the last chart that ran", async ({ page, site }) => {
  await open(page, site, linkTo("edit", DECAY, "lang=id"));
  await expect(answer(page)).toContainText("13,5");
  await append(page, 'output y = 1 "🌱"\nflow x -> : rtae * x');
  await expect(remarks(page)).toHaveText("Baris 5, kolom 13: “rtae” tidak dikenal. Maksud Anda “rate”?");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("rtae");
  await expect(page.locator(".workbench .dimmed .plot svg").first()).toBeVisible();

  // The remark leads to its place, and the keyboard alone mends it.
  await remarks(page).getByRole("button").press("Enter");
  for (let letter = 0; letter < 4; letter++) await page.keyboard.press("Delete");
  await page.keyboard.type("ra");
  await page.keyboard.press("Control+Space");
  await expect(page.getByRole("option", { name: "rate", exact: true })).toBeVisible();
  // The list ignores keys for a moment after it opens.
  await page.waitForTimeout(300);
  await page.keyboard.press("Enter");
  await expect(remarks(page)).toContainText("Tidak ada kesalahan");
  await expect(page.locator(".workbench .dimmed")).toHaveCount(0);
  await page.keyboard.press("Tab");
  await expect(editor(page)).not.toBeFocused();
});

test("warnings and failures of the run are marked too", async ({ page, site }) => {
  await open(page, site, linkTo("edit", DECAY));
  await append(page, "parameter idle = 1\nflow x -> : 9");
  await expect(remarks(page).getByRole("button")).toHaveText([/Line 4.*“idle” is unused/, /Line 1.*goes below zero/]);
  await expect(page.locator(".cm-lintRange-warning")).toHaveText(["x", "idle"]);
  await page.keyboard.type(" / (t - 5)");
  await expect(remarks(page)).toContainText("Line 5, column 15: This is a division by zero. That happens at time 5.");
  await expect(page.locator(".workbench .dimmed .plot svg").first()).toBeVisible();
});

test("a broken text survives a reload, a dead worker, other views, a study file and the offline file", async ({
  page,
  site,
  browser,
}, { outputDir }) => {
  await open(page, site, linkTo("edit", DECAY));
  await append(page, "let half = (x /");
  const written = `${DECAY}let half = (x /`;
  await page.reload();
  await expect(remarks(page)).toContainText("Line 4, column 16");
  expect(await textOf(page)).toBe(written);

  await tab(page, "Equilibrium");
  await expect(page.locator(".callout").first()).toContainText("Your latest edit does not run yet");
  await tab(page, "Back to the editor");
  await settle(page);
  expect(await closeWorkers(page)).toBeGreaterThan(0);
  await append(page, " 2)\nflow x -> : rate * half");
  await expect(answer(page)).toContainText("to 4.98 in year");
  await page.keyboard.type(" +");

  await button(page, "Share").click();
  const saved = await download(page, button(page, "Save study file"));
  const offline = await download(page, button(page, "Download for offline use"));
  await offline.file.saveAs(`${outputDir}/offline.html`);
  const whole = `${written} 2)\nflow x -> : rate * half +`;

  const clean = await browser.newPage({ locale: "en-GB", offline: true });
  await clean.goto(pathToFileURL(`${outputDir}/offline.html`).href);
  await expect(answer(clean)).toContainText("to 4.98 in year");
  expect(await textOf(clean)).toBe(whole);
  await button(clean, "Wasting and recovery").click();
  await expect(editor(clean)).toContainText("compartment wasted");
  await button(clean, "Share").click();
  await clean
    .getByLabel("Open study file")
    .setInputFiles({ name: "a.json", mimeType: "text/json", buffer: saved.bytes });
  await expect(remarks(clean)).toContainText("Line 5");
  expect(await textOf(clean)).toBe(whole);
  await clean.close();

  // Even another model leaves it within reach.
  await open(page, site, "project?model=bsir");
  await button(page, /^Teaching example/).click();
  await button(page, "Your last text").click();
  await expect(remarks(page)).toContainText("Line 5");
});

test("an edit waits rather than lose observations, and one that is too long is refused", async ({ page, site }) => {
  await open(page, site, linkTo("edit", `${DECAY}output y = x`, "series=5:y:60&rate=0.2"));
  await expect(page.locator(".workbench .callout")).toContainText("Sliders have changed: rate");
  await append(page, "");
  await page.keyboard.press("Shift+Home");
  await page.keyboard.press("Backspace");
  await expect(remarks(page)).toContainText("The study has observations of “y”");
  await button(page, "Remove them").click();
  await expect(remarks(page)).toContainText("No mistakes");
  await editor(page).click();
  await page.keyboard.insertText("#".repeat(60_001));
  await expect(page.locator("div.toast")).toContainText("longer than 60,000 bytes");
  expect(await textOf(page)).toBe(DECAY);
});

test("every view works on a typed model, whose labels stay text", async ({ page, site }) => {
  const label = "<img src=x onerror=alert(1)><b>Ill</b>";
  const text = `${SEIR.replace("i = 10", `i = 10 "${label}"`).replace("SEIR with births", label).replace("beta * s * i / n\n", "(1 - u) * beta * s * i / n\n")}control u "${label}" cost 900\nharm i\nscenario less "${label}": beta -20%\n`;
  const views = {
    project: "New cases: from ",
    scenarios: `With “${label}”`,
    seek: "“New cases”",
    fit: "The model stays within",
    bootstrap: "The rate “beta” lies between",
    profile: "pin down 1 of 1 fitted rate",
    sobol: "accounts for",
    local: "A 10% rise",
    prcc: "most reliably",
    threshold: "above 1",
    equilibrium: "would come to rest",
    model: label,
    control: "lowers harm and cost",
    brief: "New cases: from ",
    edit: "The peak is",
  };
  for (const [view, words] of Object.entries(views)) {
    await open(page, site, linkTo(view, text, "series=10:i:27,20:i:97,30:i:240,50:i:160&fit=beta"));
    await expect(answer(page), view).toContainText(words);
    await expect(page.locator("main"), view).not.toContainText(/⟦|NaN/);
    await expect(page.locator("main img, main .plot b, .callout.problem"), view).toHaveCount(0);
  }
});

test("the smallest model says what it lacks", async ({ page, site }) => {
  const advice = { threshold: "infected i", control: "harm i", sobol: "no parameter", scenarios: "no parameter" };
  for (const [view, words] of Object.entries(advice)) {
    await open(page, site, linkTo(view, "compartment x = 1\nx' = -x"));
    await expect(page.locator(".callout"), view).toContainText(words);
  }
});

test("the diagram lays itself out, with no arrow through a box", async ({ page, site }) => {
  for (const model of ["wasting-stunting", "tb-stunting", "bsir"]) {
    await open(page, site, linkTo("model", tumbuh("model", "--model", model)));
    const crossings = await page.locator(".diagram").evaluate((diagram) => {
      const boxes = [...diagram.querySelectorAll("rect")].map((box) => box.getBBox());
      const isInside = ({ x, y }) =>
        boxes.some((box) => x > box.x + 1 && x < box.x + box.width - 1 && y > box.y + 1 && y < box.y + box.height - 1);
      const along = (path) =>
        Array.from({ length: 100 }, (_, at) => path.getPointAtLength((path.getTotalLength() * at) / 99));
      return [...diagram.querySelectorAll(":scope > path")].map((path) => along(path).some(isInside));
    });
    expect(crossings.length).toBeGreaterThan(4);
    expect(crossings).not.toContain(true);
  }
});

test("Intervals and Profiles lead a model without surveys to a fit", async ({ page, site }) => {
  for (const [model, output, rate] of [
    ["bsir", "s", "Becoming stunted"],
    ["tb-stunting", "i_a", "Recovery from TB"],
    ["mother-toddler", "in_t", null],
  ]) {
    await open(page, site, `bootstrap?model=${model}&samples=20`);
    await expect(answer(page)).toHaveText("First add some observations.");
    const rows = tumbuh("project", "--model", model, "--times", "1,2,4,6,8").split("\n");
    const own = rows.filter((row, at) => at === 0 || row.split(",")[2] === output);
    await page.locator("textarea").fill(own.join("\n"));
    await expect(answer(page)).toHaveText("Now tick what to fit.");
    await (rate ? page.getByRole("checkbox", { name: rate }) : page.getByRole("checkbox").nth(2)).check();
    await expect(answer(page)).toContainText("lies between");
    await tab(page, "Profiles");
    await expect(answer(page)).toContainText("of 1 fitted rate");
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  for (const colorScheme of ["light", "dark"]) {
    test(`the ${colorScheme} editor fits, takes typing and passes axe`, async ({ page, site }) => {
      await page.emulateMedia({ colorScheme });
      await open(page, site, linkTo("edit", SEIR));
      await editor(page).tap({ position: { x: 250, y: 15 } });
      await page.keyboard.insertText(" 1");
      await expect(remarks(page)).toContainText("Line 1");
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      // What is dimmed is out of date, and is not meant to be read.
      const { violations } = await new AxeBuilder({ page }).exclude(".dimmed").analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    });
  }
});

test("a page that has checked many long texts starts afresh in the next view, with its study", async ({
  page,
  site,
}) => {
  await open(page, site, linkTo("settings", DECAY));
  await page.evaluate(async (text) => {
    window.isTheFirstPage = true;
    for (let edit = 1; edit <= 40; edit++) {
      location.hash = `#/settings?text=${encodeURIComponent(text.replace("100", edit))}%23${"x".repeat(55_000)}`;
      await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    }
  }, DECAY);
  expect(await page.evaluate(() => window.isTheFirstPage)).toBe(true);
  const changeView = () => page.evaluate(() => (location.hash = location.hash.replace("settings", "project")));
  await Promise.all([page.waitForEvent("load"), changeView()]);
  await expect(page.locator(".view")).toHaveAttribute("data-view", "project");
  await settle(page);
  expect(await page.evaluate(() => window.isTheFirstPage)).toBeUndefined();
  expect(await chartCsv(page)).toContain("baseline,0,x,40,");
});

test("whole numbers are offered as counts, under the labels on the screen", async ({ page, site }) => {
  const text = readFileSync("tests/texts/cases/small-counts.model", "utf8").replace(/output cases.*/, '$& "New cases"');
  const series = readFileSync("tests/texts/cases/small-counts.data.csv", "utf8").replace("time,cases", "Day,New cases");
  await open(page, site, linkTo("bootstrap", text, "samples=100"));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(series) });
  for (const name of ["beta", "gamma"]) await page.getByRole("checkbox", { name }).check();
  await page.getByText("Counted cases", { exact: true }).click();
  await settle(page);
  await expect(answer(page)).toContainText("“beta”: between 0.32 and 0.36");
  await expect(page.locator(".job")).toContainText("observations at 24 times, from 4 to 96");
  expect(tumbuh("bootstrap", await sharedLink(page))).toBe(await chartCsv(page));
});
