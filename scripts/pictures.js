// Takes the README's screenshot and the picture for chat apps from the built site: node scripts/pictures.js
import { chromium, expect } from "@playwright/test";
import { launchOptions } from "./browsers.js";
import { serve } from "./serve.js";

const site = await serve({ folder: "dist" });
const browser = await chromium.launch(launchOptions);

/** @param {import("@playwright/test").BrowserContextOptions} options */
async function openingPage(options) {
  const page = await browser.newPage({ ...options, serviceWorkers: "block" });
  await page.goto(site.url);
  await page.locator(".main-svg").first().waitFor();
  await expect(page.locator("[data-busy], [aria-busy=true]")).toHaveCount(0);
  return page;
}

const desktop = await openingPage({ locale: "en-GB", viewport: { width: 1280, height: 800 } });
await desktop.screenshot({ path: "docs/screenshot.png" });

// A chat app shows this small, and under a link to any place. So it has a question, and not Indonesia's answer.
const preview = await openingPage({ locale: "id-ID", viewport: { width: 800, height: 420 }, deviceScaleFactor: 1.5 });
await preview
  .locator(".sections, .actions, .context, .heading, .support, figcaption, .legend, .caption, .tools")
  .evaluateAll((parts) => parts.forEach((part) => part.setAttribute("hidden", "")));
await preview
  .locator(".answer")
  .evaluate((answer) => answer.replaceChildren("Akankah wilayah Anda mencapai target stunting?"));
await preview.screenshot({ path: "public/preview.png" });

await browser.close();
site.close();
