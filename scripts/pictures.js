// Takes the manual's pictures, and the picture for chat apps, from a built site: node scripts/pictures.js [FOLDER]
// It prints the answer in each picture, so that you can check the numbers that docs/start.md quotes.
import { deflateSync } from "node:zlib";
import { chromium, expect } from "@playwright/test";
import { launchOptions } from "./browsers.js";
import { serve } from "./serve.js";

const PHONE = { width: 390, height: 800 };
const LAPTOP = { width: 1100, height: 760 };
const TALL = { width: 1100, height: 980 };

const PREVENTION = "#/project?trend=1&future.lambda_0=0.02874";
// The two made-up places of docs/start.md.
const DISTRICT = "place=Kabupaten+Contoh&survey=2021:33&survey=2022:31&survey=2023:30&survey=2024:28&population=20000";
const COUNTRY =
  "place=Exampleland&survey=2008:41:12&survey=2012:37:11&survey=2016:35:9&survey=2020:30:9.5&survey=2024:27:8";
const BUDGET = "currency=Rp:16500&budget=2000000000;Rp:16500&today.iron=77.9&today.mms=0&today.vitamin_a=75.5";
const TABLE_11 =
  "times=2024,2030,2035,2040,2045&outputs=moderate_wasting,severe_wasting,stunting&item=wasting-stunting-table-11";

const LESSON = {
  title: "Prevention or cure?",
  steps: [
    { title: "Faster recovery does little", view: "#/project?trend=1&future.phi_s=0.00325" },
    {
      title: "Prevention does far more",
      note: "Few stunted children catch up, so it pays to prevent new cases.",
      question: { text: "Will preventing 30% of new cases do more, or less?", answers: ["More", "Less"], right: 0 },
      view: PREVENTION,
    },
  ],
};
const PACKED_LESSON = deflateSync(JSON.stringify({ format: 1, lesson: LESSON })).toString("base64url");

const PICTURES = [
  { path: "docs/screenshot.png", viewport: { width: 1280, height: 740 }, link: "" },
  { path: "docs/pictures/visitor.png", viewport: PHONE, link: PREVENTION },
  { path: "docs/pictures/officer.png", viewport: PHONE, link: `#/budget?trend=1&${DISTRICT}&${BUDGET}` },
  // Screen 2 is the second step, after its question.
  { path: "docs/pictures/educator.png", viewport: TALL, link: `#/s/my-lesson?lesson=z.${PACKED_LESSON}:2/end` },
  { path: "docs/pictures/papers.png", viewport: LAPTOP, link: `#/trajectories?preset=published&${TABLE_11}` },
  { path: "docs/pictures/analyst.png", viewport: LAPTOP, link: `#/sobol?trend=1&${COUNTRY}` },
];

const site = await serve({ folder: process.argv[2] ?? "dist" });
const browser = await chromium.launch(launchOptions);

/**
 * Opens a link, and waits until its charts are drawn.
 * @param {string} link
 * @param {import("@playwright/test").BrowserContextOptions} options
 */
async function open(link, options) {
  const page = await browser.newPage({ ...options, serviceWorkers: "block", reducedMotion: "reduce" });
  await page.goto(site.url + link);
  await page.locator(".main-svg").first().waitFor();
  await expect(page.locator("[data-busy], [aria-busy=true]:visible")).toHaveCount(0, { timeout: 60_000 });
  return page;
}

for (const { path, viewport, link } of PICTURES) {
  const page = await open(link, { locale: "en-GB", viewport });
  await page.screenshot({ path });
  console.log(path, await page.locator(".answer, .support").allInnerTexts());
  await page.close();
}

// A chat app shows this small, and under a link to any place. So it has a question, and not Indonesia's answer.
const preview = await open("", { locale: "id-ID", viewport: { width: 800, height: 420 }, deviceScaleFactor: 1.5 });
await preview
  .locator(".sections, .actions, .context, .heading, .support, figcaption, .legend, .caption, .tools")
  .evaluateAll((parts) => parts.forEach((part) => part.setAttribute("hidden", "")));
await preview
  .locator(".answer")
  .evaluate((answer) => answer.replaceChildren("Akankah wilayah Anda mencapai target stunting?"));
await preview.screenshot({ path: "public/preview.png" });

await browser.close();
site.close();
