import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.js";

export { expect };

export const test = base.extend({
  /** Serves a folder until the test ends. */
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const servers = [];
    await use(async (site) => servers[servers.push(await serve(site)) - 1]);
    servers.forEach((server) => server.close());
  },
  site: async ({ host }, use) => use((await host({ folder: process.env.TUMBUH_SITE ?? "dist" })).url),
  /** In every test: no error, no breach of the content policy, and no request that leaves this machine. */
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on(
      "console",
      (message) => /Content Security Policy|panicked/.test(message.text()) && faults.push(message.text()),
    );
    page
      .context()
      .on(
        "request",
        (request) => !/^(http:\/\/127\.0\.0\.1:|file:|blob:|data:)/.test(request.url()) && faults.push(request.url()),
      );
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Until every job has answered and every chart is drawn. */
export async function settle(page) {
  await page.locator("h1").waitFor();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 30))));
  await expect(page.locator("[data-busy], [aria-busy=true]:visible")).toHaveCount(0, { timeout: 90_000 });
}

export async function open(page, site, link = "") {
  await page.goto(`${site}#/${link}`);
  await settle(page);
}

/** Makes the workers that run analyses die, without the page being told. Returns how many there were. */
export async function closeWorkers(page) {
  const lanes = page.workers().filter((worker) => /\/(app|plain|threads)\.js$/.test(worker.url()));
  const closed = lanes.map((worker) => new Promise((done) => worker.once("close", done)));
  // A worker may die before it replies, so its `close` event is the only proof.
  for (const worker of lanes) worker.evaluate(() => self.close()).catch(() => {});
  return (await Promise.all(closed)).length;
}

export const answer = (page) => page.locator(".answer").first();
export const support = (page) => page.locator(".support").first();
export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });

/** Opens a view from More, through whichever door it is behind. */
export async function goTo(page, view) {
  await page.locator(".sections button").click();
  const link = page.locator(`.directory a[href^="#/s/${view}?"], .directory a[href="#/${view}"]`).first();
  const door = await link.evaluate((link) => link.closest(".directory").id);
  await page.locator(`[aria-controls=${door}]`).click();
  await link.click();
  await expect(page.locator(".view")).toHaveAttribute("data-view", view);
  await settle(page);
}

/** Follows a link of the main menu, such as "Compare". */
export async function menu(page, name) {
  await page.locator(".sections").getByRole("link", { name }).click();
  await settle(page);
}

/** Picks a place that has surveys. `set` is the heading that it is listed under. */
export async function choosePlace(page, name, set) {
  await page.locator(".chip").first().click();
  await page.getByRole("searchbox").fill(name);
  const list = set ? page.locator(`.places h3:text-is("${set}") + p + ul`) : page.locator(".places");
  await list.getByRole("button", { name }).first().click();
  await settle(page);
}

export const paste = (input, text) =>
  input.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

export const errorOf = (input) => input.locator("xpath=..").locator(".error");

export const showRates = (page) => page.getByLabel("Show the rates themselves").check();

export async function type(input, text) {
  await input.fill(text);
  await input.press("Enter");
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { file, name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function chartCsv(page) {
  await settle(page);
  return (await download(page, button(page.locator("figure:visible").first(), /CSV/))).bytes.toString();
}

export async function sharedLink(page) {
  await button(page, "Share").click();
  const link = await field(page, "Link to this study").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

export const csvFile = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
export const pick = (page, ...files) => page.getByLabel("Choose files").setInputFiles(files);

export function tumbuh(...options) {
  return execFileSync(process.env.TUMBUH_CLI, options, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
}

/** Another site from the same compiled modules. */
export function buildSite(folder, ...options) {
  execFileSync("node", ["scripts/site/write.js", "--out", folder, ...options], { stdio: "ignore" });
  return folder;
}

/** Each view's link, and words of its answer. */
export const VIEWS = [
  ["project?trend=1", "Indonesia is unlikely to meet the 2029 stunting target of 14.2%"],
  ["project", "constant rates, stunting in Indonesia is 19.6% in 2029, above the target of 14.2%"],
  ["seek?preset=published", "would have to fall by 42.9%"],
  ["scenarios?preset=published", "stunting is 18.4% in 2045, against 18.7%"],
  ["plan?cover.counselling=90", "Stunting in 2029: 19.6% without the plan"],
  ["budget?budget=100000000", "Stunting in 2029: 19.6% without the plan"],
  ["allocate?edition=2&budget=5e7", "Stunting in 2029: 17.4% without the plan"],
  ["control", "With made-up costs, the optimal control lowers harm and cost"],
  ["fit", "The model stays within"],
  ["bootstrap", "The best-known rate is “becoming stunted”"],
  ["profile", "pin down 2 of the 3"],
  ["backtest", "The survey found 19.8%"],
  ["sobol?preset=published&of=threshold", "“becoming wasted” accounts for 79."],
  ["local?preset=published", "A 10% rise in “becoming stunted”"],
  ["prcc?model=tb-stunting&of=threshold", "A rise in “deaths” most reliably lowers the reproduction number"],
  ["threshold?model=mother-toddler", "is 10.51: above 1"],
  ["equilibrium?preset=published", "would come to rest at 18.6%"],
  ["surveys?place=Bali", "Bali had stunting of 7.2% in 2023, which counts as low"],
  ["compare", "of 38 places would meet the national target for stunting"],
  ["import", "One survey is enough"],
  ["model", "Wasting and stunting"],
  ["edit?preset=published", "Stunting: from 19.8% in 2024 to 18.7% in 2045"],
  ["check?model=mother-toddler", "Of its 19 figures, tables and results, 12 are reproduced"],
  ["mathematics?model=tb-stunting", "derived from the model’s own equations"],
  ["trajectories?overlay=paper", "stunting at 9.6% in 2045, and the paper’s constant rates have it at 18.7%"],
  ["sweep?model=mother-toddler&vary=alpha:0.001:1000&log=x", "at equilibrium goes from 0 to 162,026"],
  ["learn", "Seven short lessons"],
  ["settings?until=2040&spread=0.1", "This study has 2 settings of its own"],
  ["about", "An open laboratory"],
  ["brief?trend=1&title=Class+3", "Indonesia is unlikely to meet"],
  ["project?model=child-cohort&children=6000", "of the poorest children are stunted"],
];
