// Measurements of the built site in Chromium.
import { readFileSync } from "node:fs";
import { childrenCsv } from "./children.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * @param {Page} page
 * @param {string} address
 */
export async function open(page, address) {
  await page.goto(address);
  await page.waitForTimeout(300);
  await page.waitForFunction(
    () => document.querySelector("h1") && !document.querySelector("[data-busy], [aria-busy=true]"),
  );
}

/**
 * The median seconds from the page's request to its parsed answer, after one run to warm the worker.
 * @param {Page} page
 * @param {"heavy" | "importer"} lane
 * @param {object} request
 * @param {{ repeats?: number, rows?: number, children?: number, isWarm?: boolean }} options
 * `rows` and `children` make a file of that many.
 */
export async function timeRequest(page, lane, request, { repeats = 5, rows = 0, children = 0, isWarm = false } = {}) {
  const list = await page.evaluateHandle(
    children ? `[new File([(${childrenCsv})(${children})], "children.csv")]` : "[]",
  );
  const { seconds, answer, threads } = await page.evaluate(
    async ({ lane, request, repeats, rows, isWarm, list }) => {
      const { ask } = /** @type {typeof import("../web/lanes.js")} */ (Reflect.get(window, "tumbuh"));
      const lines = Array.from(
        { length: rows },
        (_, row) => `P${Math.floor(row / 50)},${1970 + (row % 50)},${10 + (row % 30)}\n`,
      );
      const files = rows
        ? [new File([`place,year,stunting\n${lines.join("")}`], "rows.csv")]
        : /** @type {File[]} */ (list);
      const seconds = [];
      let reply, answer;
      for (let run = isWarm ? 1 : 0; run <= repeats; run++) {
        const began = performance.now();
        reply = JSON.parse(await ask(lane, JSON.stringify(request), files, () => {}).reply);
        if (reply.answer.Err) throw new Error(JSON.stringify(reply.answer.Err));
        answer = JSON.parse(reply.answer.Ok);
        if (run > 0) seconds.push((performance.now() - began) / 1000);
      }
      return { seconds, answer: rows ? undefined : answer, threads: reply.threads };
    },
    { lane, request, repeats, rows, isWarm, list },
  );
  await list.dispose();
  return { seconds: median(seconds), answer, threads };
}

/**
 * Two timings in turn, several times, so that a change in the machine's speed meets both. It gives the pair
 * whose ratio is the median.
 * @template {{ seconds: number }} Timing
 * @param {((options: { repeats: number, isWarm: boolean }) => Promise<Timing>)[]} pair
 */
export async function inTurn([first, second], rounds = 5) {
  const pairs = [];
  for (let round = 0; round < rounds; round++) {
    const options = { repeats: 1, isWarm: round > 0 };
    pairs.push([await first(options), await second(options)]);
  }
  return pairs.sort(([a, b], [c, d]) => b.seconds / a.seconds - d.seconds / c.seconds)[rounds >> 1];
}

/** Indonesia's districts, with made-up surveys and numbers of children. */
export function districts() {
  const surveys = (/** @type {number} */ at) =>
    [2013, 2018, 2022, 2023, 2024].map((year) => ({
      year,
      stunting: 15 + (at % 23) + (2024 - year) / (1 + (at % 3)) + 3 * Math.sin(at + year),
      wasting: 5 + (at % 7) + Math.cos(at + year),
    }));
  const names = readFileSync("public/data/districts.csv", "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",")[1]);
  return names.map((name, at) => ({ name, surveys: surveys(at), population: 10_000 + 1_000 * (at % 71) }));
}

/**
 * Stores the districts under the name `districts`, with a made-up round outline for each.
 * @param {Page} page
 */
export function storeDistricts(page) {
  const places = districts();
  const sides = Array.from({ length: 80 }, (_, side) =>
    [Math.sin, Math.cos].map((part) => Math.round(20 * part((side * Math.PI) / 40))),
  );
  const areas = places.map(({ name }, at) => {
    const [x, y] = [600 * (at % 33), 600 * Math.floor(at / 33)];
    const path = `M${x} ${y + 255}l${sides.flat().join(" ")}z`;
    return { properties: [name], path, bounds: [x, y, x + 510, y + 510], centre: [x + 255, y + 255], size: 510 };
  });
  return page.addInitScript((stored) => Object.assign(localStorage, stored), {
    "tumbuh.places.districts": JSON.stringify({ format: 1, places }),
    "tumbuh.outlines.districts": JSON.stringify({ format: 1, outlines: { areas } }),
  });
}

/**
 * Seconds from following a link until the map holds every district's chance. The worker has yet to be started.
 * @param {Page} page
 * @param {string} site
 */
export async function districtsTime(page, site) {
  await open(page, site);
  return page.evaluate(async () => {
    const began = performance.now();
    location.hash = "#/compare?among=districts&map=chance";
    while (document.querySelectorAll(".map [aria-label*='%']").length < 514) {
      if (performance.now() - began > 60_000) throw new Error("the districts did not all get a chance");
      await new Promise(requestAnimationFrame);
    }
    return (performance.now() - began) / 1000;
  });
}

/**
 * Milliseconds from each of 60 slider moves until the first chart is redrawn.
 * @param {Page} page
 * @param {string} selector
 * @param {[number, number]} moves The first value, and the step between values.
 */
export function sliderTimes(page, selector, moves) {
  return page.evaluate(
    async ({ selector, moves: [first, step] }) => {
      const slider = /** @type {HTMLInputElement} */ (document.querySelector(selector));
      const times = [];
      for (let move = 0; move < 60; move++) {
        const drawn = new Promise((done) =>
          document.querySelector(".plot")?.addEventListener("drawn", done, { once: true }),
        );
        const began = performance.now();
        slider.value = String(first + step * move);
        slider.dispatchEvent(new Event("input", { bubbles: true }));
        await drawn;
        times.push(performance.now() - began);
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      }
      return times;
    },
    { selector, moves },
  );
}

/**
 * Milliseconds from each of 40 keys, which change a flow in the editor, until the chart is redrawn.
 * @param {Page} page
 */
export async function keyTimes(page) {
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+End");
  await page.keyboard.insertText("flow s -> : s * 0.01");
  const times = [];
  for (let key = 0; key < 40; key++) {
    await page.waitForTimeout(300);
    const timing = await page.evaluateHandle(() => ({
      done: new Promise((done) => {
        const wait = (/** @type {Event} */ { timeStamp }) =>
          addEventListener("drawn", () => done(performance.now() - timeStamp), { once: true });
        addEventListener("keydown", wait, { once: true, capture: true });
      }),
    }));
    await page.keyboard.press(key % 2 ? "Backspace" : "9");
    times.push(Number(await timing.evaluate(({ done }) => done)));
  }
  return times;
}

/**
 * The longest task on the page's thread while each link is opened and answered, in milliseconds. Under 50 reads as 0.
 * @param {Page} page
 * @param {string} site
 * @param {string[]} links
 */
export async function longestTask(page, site, links) {
  const tasks = await page.evaluateHandle(() => {
    /** @type {[number, string][]} */
    const tasks = [[0, ""]];
    new PerformanceObserver((list) =>
      list.getEntries().forEach((task) => tasks.push([task.duration, location.hash])),
    ).observe({ type: "longtask" });
    return tasks;
  });
  for (const link of links) await open(page, `${site}#/${link}`);
  return (await tasks.jsonValue()).sort((a, b) => b[0] - a[0])[0];
}

/**
 * Seconds and transferred bytes until the first chart, and until plotly.js has taken it over, at 9 Mbit/s with the CPU slowed four times.
 * @param {Page} page
 * @param {string} site
 */
export async function firstChart(page, site) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 40,
    downloadThroughput: 9e6 / 8,
    uploadThroughput: 9e6 / 8,
  });
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  // Polling would run Playwright's own scripts on the slowed thread, in the time that is measured.
  await page.addInitScript(() =>
    addEventListener("drawn", () => {
      performance.mark("drawn");
      if (document.querySelector(".main-svg")) console.log(performance.mark("complete").name);
    }),
  );
  await Promise.all([
    page.waitForEvent("console", (message) => message.text() === "complete"),
    page.goto(site, { waitUntil: "commit" }),
  ]);
  return page.evaluate(() => {
    const files = /** @type {PerformanceResourceTiming[]} */ (
      ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type))
    );
    const until = (/** @type {string} */ mark) => {
      const time = performance.getEntriesByName(mark)[0].startTime;
      const bytes = files.filter((file) => file.responseEnd <= time).reduce((sum, file) => sum + file.transferSize, 0);
      return { seconds: time / 1000, megabytes: bytes / 1e6 };
    };
    return { first: until("drawn"), complete: until("complete") };
  });
}

/**
 * The bytes that a first visit downloads, and that it stores, by the time that the site is ready for use offline.
 * @param {Page} page In a profile that has never seen the site.
 * @param {{ url: string, bytesSent: () => number }} server A new one, which compresses as a host would.
 */
export async function firstVisit(page, server) {
  await open(page, server.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller && "Plotly" in window);
  const stored = await page.evaluate(async () => {
    let bytes = 0;
    for (const name of await caches.keys()) {
      for (const file of await (await caches.open(name)).matchAll()) bytes += (await file.blob()).size;
    }
    return bytes;
  });
  return { downloaded: server.bytesSent(), stored };
}

/**
 * Of the page and all its workers. WebAssembly memory never shrinks, so this is also its peak.
 * @param {Page} page
 * @returns {Promise<number>}
 */
export function megabytesInUse(page) {
  return page.evaluate(
    async () => (await Reflect.get(performance, "measureUserAgentSpecificMemory").call(performance)).bytes / 1e6,
  );
}

/**
 * Milliseconds from pressing Cancel until the page says so.
 * @param {Page} page
 * @param {string} site
 */
export async function cancelTime(page, site) {
  await page.goto(`${site}#/sobol?samples=2000000`);
  await page.waitForFunction(() => (document.querySelector("progress")?.value ?? 0) > 0);
  return page.evaluate(async () => {
    const began = performance.now();
    /** @type {HTMLElement} */ (document.querySelector(".working button")).click();
    while (!document.querySelector("[role=alert]")) await new Promise(requestAnimationFrame);
    return performance.now() - began;
  });
}
