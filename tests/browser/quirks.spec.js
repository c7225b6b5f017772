// Where browsers and hosts differ from Chromium on a plain server. Each quirk is played by a stand-in.
import {
  answer,
  button,
  chartCsv,
  csvFile,
  expect,
  field,
  open,
  pick,
  settle,
  showRates,
  test,
  tumbuh,
  type,
  VIEWS,
} from "./support.js";

const onset = (page) => page.getByRole("slider", { name: "Becoming stunted" });

test.describe("on a host that redirects x.html to x, as Cloudflare Pages does", () => {
  test.use({ serviceWorkers: "allow" });

  function intercept(request, response) {
    if (request.url.endsWith(".html")) {
      response.writeHead(308, { Location: request.url.replace(/(index)?\.html$/, "") }).end();
      return true;
    }
    if (request.url === "/tumbuh-offline") request.url += ".html";
    return false;
  }

  test("a returning visitor opens the offline file by either name, with the server there or gone", async ({
    page,
    host,
  }) => {
    const server = await host({ folder: "dist", intercept });
    await open(page, server.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    for (const isOnline of [true, false]) {
      if (!isOnline) server.close();
      for (const name of ["tumbuh-offline.html", "tumbuh-offline", "index.html"]) {
        await open(page, server.url + name);
        await expect(answer(page)).toContainText(VIEWS[0][1]);
      }
    }
  });
});

test("a slow drag stays within Safari's 100 history writes in 30 seconds, and ends in the address", async ({
  page,
  site,
}) => {
  await page.addInitScript(() => {
    window.writes = [];
    for (const name of ["pushState", "replaceState"]) {
      const write = history[name].bind(history);
      history[name] = (...values) => (window.writes.push(Date.now()), write(...values));
    }
  });
  await page.clock.install();
  await open(page, site, "project?trend=1");
  await showRates(page);
  for (let move = 1; move <= 250; move++) {
    await onset(page).fill(String(Number((0.001 * ((move % 90) + 1)).toFixed(3))));
    await page.clock.runFor(120);
  }
  await expect(page).toHaveURL(/future\.lambda_0=0\.071\/end$/);
  const writes = await page.evaluate(() => window.writes);
  const inWindow = writes.map((start) => writes.filter((time) => time >= start && time < start + 30_000).length);
  expect(Math.max(...inWindow)).toBeLessThan(100);
  expect(writes.length).toBeGreaterThan(50);
});

test("a history write that is refused is made later", async ({ page, site }) => {
  await open(page, site, "project?trend=1");
  await page.evaluate(() => {
    history.pushState = () => {
      throw new DOMException("too many", "SecurityError");
    };
  });
  await showRates(page);
  await type(field(page, "Becoming stunted"), "0.02");
  await settle(page);
  expect(page.url()).not.toContain("future");
  await page.evaluate(() => delete history.pushState);
  await expect(page).toHaveURL(/future\.lambda_0=0\.02\/end$/);
  await page.goBack();
  await expect(page).toHaveURL(/trend=1$/);
});

test("a change that is written while a reload is on its way is kept", async ({ page, site }) => {
  await open(page, site, "project?trend=1");
  await page.route(site, (route) => setTimeout(() => route.continue(), 1500));
  const reloaded = page.waitForEvent("load");
  await onset(page).evaluate((slider) => {
    const move = (value) => Object.assign(slider, { value }).dispatchEvent(new Event("input", { bubbles: true }));
    // The first move is written at once, and the second when the slider has rested.
    [-10, -30].forEach(move);
    location.reload();
  });
  await reloaded;
  await expect(field(page, "Becoming stunted")).toHaveValue("−30");
});

test("a change that an earlier release left unwritten is kept", async ({ page, site }) => {
  await page.addInitScript(() => sessionStorage.setItem("tumbuh.unwritten", "#/project #/project?title=Kept"));
  await open(page, site, "project");
  await expect(page).toHaveURL(/title=Kept/);
});

for (const [isGranted, words] of [
  [true, "agreed to keep these"],
  [false, "Safari does after a week"],
]) {
  test(`lasting storage is asked for with the first place, and is ${isGranted ? "" : "not "}promised`, async ({
    page,
    site,
  }) => {
    await page.addInitScript((isGranted) => {
      window.asked = 0;
      navigator.storage.persisted = async () => false;
      navigator.storage.persist = async () => (window.asked++, isGranted);
    }, isGranted);
    await open(page, site, "import");
    expect(await page.evaluate(() => window.asked)).toBe(0);
    await pick(page, csvFile("mine.csv", "place,year,stunting\nHere,2020,30"));
    await button(page, "Use these surveys").click();
    await open(page, site, "import");
    await expect(page.getByText(words)).toBeVisible();
    expect(await page.evaluate(() => window.asked)).toBe(1);
  });
}

test("focus rings need no :has(), which Firefox 114 lacks", async ({ page, site }) => {
  await page.route("**/style.css", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll(":has(", ":unknown(") });
  });
  for (const [link, input] of [
    ["import", ".picker input"],
    ["scenarios?trend=1", ".choices input:checked"],
  ]) {
    await open(page, site, link);
    await page.keyboard.press("Tab");
    await page.locator(input).first().focus();
    const ring = await page
      .locator(`${input} + span`)
      .first()
      .evaluate((span) => getComputedStyle(span, "::after").outline);
    expect(ring).toContain("solid 3px");
  }
});

async function cancelALongRun(page, run) {
  await type(field(page, "Sample size"), String(2_000_000 + run));
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, "Cancel").click();
  await type(field(page, "Sample size"), "65536");
  await settle(page);
}

for (const [vendor, threadsAfter] of [
  ["Google Inc.", /on [2-9] threads/],
  ["Apple Computer, Inc.", /on 1 thread\./],
]) {
  test(`only WebKit, which may leak them, stops starting threads after four cancels: ${vendor}`, async ({
    page,
    site,
  }) => {
    await page.addInitScript((vendor) => Object.defineProperty(navigator, "vendor", { value: vendor }), vendor);
    await open(page, site, "sobol?at=2100&samples=65536");
    await page.getByText("Sample size and seed").click();
    for (let run = 0; run < 4; run++) {
      await expect(page.locator(".effort")).toHaveText(/on [2-9] threads/);
      await cancelALongRun(page, run);
    }
    await expect(page.locator(".effort")).toHaveText(threadsAfter);
  });
}

test("the threads reserve 256 MiB, and work that needs more than they have is done without them", async ({
  page,
  site,
}) => {
  let reservedPages;
  await page.context().route("**/threads/threads.js", async (route) => {
    const response = await route.fetch();
    const glue = await response.text();
    reservedPages = Number(glue.match(/maximum:\s*(\d+)/)[1]);
    // A smaller memory fills sooner.
    await route.fulfill({ response, body: glue.replace(/maximum:\s*\d+/, "maximum:200") });
  });
  // The wait for the second worker must not make the work look too long to run.
  await page.context().route("**/plain.js", (route) => setTimeout(() => route.continue(), 3500));
  await open(page, site, "bootstrap?samples=15000");
  expect(reservedPages * 65_536).toBe(256 << 20);
  await expect(page.locator(".effort")).toContainText("on 1 thread.");
  expect(await chartCsv(page)).toBe(tumbuh("bootstrap", "--samples", "15000"));
  await open(page, site, "sobol?samples=65536");
  await expect(page.locator(".effort")).toHaveText(/on [2-9] threads/);
});
