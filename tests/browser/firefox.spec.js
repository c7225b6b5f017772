// Playwright drives only its own build of Firefox, so Puppeteer drives the system's.
import puppeteer from "puppeteer-core";
import { findProgram } from "../../scripts/chromium.js";
import { expect, test, VIEWS } from "./support.js";

/** Firefox would otherwise call its maker's services as it starts. */
const QUIET = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,",
  "dom.push.enabled": false,
};

test("Firefox runs the site on threads, and the single file", async ({ site }) => {
  const executablePath = process.env.FIREFOX || findProgram(["firefox-esr", "firefox"]);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox: QUIET });
  try {
    const page = await browser.newPage();
    const text = (selector) => () =>
      page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? "", selector);
    for (const [address, threads] of [
      [site, /on [2-9] threads/],
      [`file://${process.cwd()}/dist/tumbuh-offline.html`, /on 1 thread/],
    ]) {
      await page.goto(`${address}#/?lang=en`);
      await expect.poll(text(".answer")).toContain(VIEWS[0][1]);
      await expect.poll(text(".plot svg")).toContain("14.2%");
      await page.evaluate(() => (location.hash = "/sobol?lang=en&samples=65536"));
      await page.reload();
      await expect.poll(text(".effort")).toMatch(threads);
    }
  } finally {
    await browser.close();
  }
});
