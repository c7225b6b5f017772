// Takes the manual's screenshot and the picture for chat apps from the built site: node scripts/pictures.js
import { chromium } from "@playwright/test";
import { launchOptions } from "./browsers.js";
import { serve } from "./serve.js";

const site = await serve({ folder: "dist" });
const browser = await chromium.launch(launchOptions);

/**
 * @param {string} path
 * @param {import("@playwright/test").BrowserContextOptions} options
 * @param {string} hidden Selectors of what to leave out.
 */
async function photograph(path, options, hidden = "footer") {
  const page = await browser.newPage({ ...options, serviceWorkers: "block" });
  await page.goto(site.url);
  await page.locator(".main-svg").first().waitFor();
  await page.locator(hidden).evaluateAll((parts) => parts.forEach((part) => part.setAttribute("hidden", "")));
  await page.waitForFunction(() => !document.querySelector("[data-busy], [aria-busy=true]"));
  await page.screenshot({ path });
}

await photograph("docs/screenshot.png", { locale: "en-GB", viewport: { width: 1280, height: 800 } });
// A chat app shows it small, so it has only the name, the answer and the chart.
await photograph(
  "public/preview.png",
  { locale: "id-ID", viewport: { width: 800, height: 420 }, deviceScaleFactor: 1.5 },
  ".sections, .actions, .context, .heading, .support, figcaption",
);
await browser.close();
site.close();
