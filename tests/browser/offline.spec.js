import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { firstVisit } from "../../benches/browser.js";
import {
  answer,
  buildSite,
  button,
  download,
  expect,
  field,
  open,
  settle,
  sharedLink,
  test,
  VIEWS,
} from "./support.js";

test.use({ serviceWorkers: "allow" });

const isStored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const release = (page) => page.locator("meta[name=tumbuh-release]").getAttribute("content");
const state = (page) => page.locator("footer .offline-state");
const nextRelease = (info) => buildSite(info.outputPath("next"), "--home", "https://example.org/next/");

/** Adds a list of the modules that the site is asked for. */
function recording(site) {
  const intercept = ({ url }) => void site.modules.push(...(url.match(/\w+(?=\.wasm)/) ?? []));
  return Object.assign(site, { modules: [], intercept });
}

/** An offline file's parts, without its home and start. Two gzips need not give the same bytes, so that is undone. */
function contents(file) {
  const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");
  const part = (_, name, text) => name + digest(name.endsWith(".bin") ? text : gunzipSync(Buffer.from(text, "base64")));
  return String(file)
    .replace(/id="packed-([^"]+)">([^<]*)/g, part)
    .replace(/(name="tumbuh-(home|start)" content=")[^"]*/g, "$1")
    .replace(/^ *(<p>Or use the website.*)?$/gm, "")
    .split("\n")
    .map(digest);
}

async function visitEveryView(page, address) {
  for (const [link, words] of VIEWS) {
    await open(page, address, link);
    await expect(page.locator(".answer:not(:empty)").first()).toContainText(words);
  }
  await open(page, address, "import");
  await page.getByLabel("Or paste from a spreadsheet").fill("year,stunting\n2020,30");
  await expect(button(page, "Use these surveys")).toBeVisible();
}

test("a plain host under a sub-path gets threads on a later visit, and then works with the server gone", async ({
  page,
  host,
}) => {
  const server = await host({ folder: "dist", base: "/any/where/", isolated: false });
  let loads = 0;
  page.on("load", () => loads++);
  await open(page, server.url, "sobol?samples=65536");
  await isStored(page);
  await expect(page.locator(".effort")).toContainText("on 1 thread.");
  expect(loads).toBe(1);

  // The second visit stores the threaded worker.
  await page.reload();
  const storedFiles = () =>
    page.evaluate(async () => (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url));
  await expect.poll(storedFiles).toContainEqual(expect.stringContaining("threads.wasm"));
  server.close();
  await page.reload();
  await expect(page.locator(".effort")).toHaveText(/on [2-9] threads/);
  await visitEveryView(page, server.url);
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("ready to work without internet");
  const { bytes } = await download(page, button(page, "Download for offline use"));
  expect(contents(bytes)).toEqual(contents(readFileSync("dist/tumbuh-offline.html")));
});

test("the first chart needs under 1 MB, and a view that could not be loaded can be tried again", async ({
  page,
  host,
}) => {
  const needed = /\/(|page\.js|style\.css|app\.js|app\.wasm\.bin|id\.ftl\.txt|icon\.svg|manifest\.webmanifest)$/;
  let isCut = true;
  const intercept = ({ url }, response) => {
    if (!isCut || needed.test(url)) return false;
    // Held back, since the page counts the loss of plotly.js as a failed start.
    if (!url.endsWith("plotly.js")) response.writeHead(503).end();
    return true;
  };
  const server = await host({ folder: "dist", compressed: true, intercept });
  await page.goto(`${server.url}#/?lang=id`, { waitUntil: "commit" });
  await expect(page.locator(".plot svg").first()).toContainText("14,2%");
  expect(server.bytesSent()).toBeLessThan(1e6);

  await page.evaluate(() => (location.hash = "/learn?lang=id"));
  await expect(page.getByRole("alert")).toContainText("gagal diunduh");
  isCut = false;
  await button(page.getByRole("alert"), "Coba lagi").click();
  await expect(answer(page)).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a first visit downloads and stores under 4 MB, with which the analyses need no server", async ({
  page,
  host,
}) => {
  const server = await host({ folder: "dist", compressed: true });
  const { downloaded, stored } = await firstVisit(page, server);
  expect(downloaded).toBeLessThan(4e6);
  expect(stored).toBeLessThan(4e6);
  await expect(state(page)).toContainText("ready to work without internet");
  server.close();
  await page.reload();
  await open(page, server.url, "sobol");
  await expect(answer(page)).toContainText("accounts for");
});

test("with Save-Data, neither the site nor its next release is stored unasked", async ({ page, host }, info) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "connection", { value: { saveData: true } }));
  const site = recording({ folder: "dist" });
  await open(page, (await host(site)).url);
  await expect(state(page)).toContainText("Data saver is on");
  expect(site.modules).toEqual(["app"]);
  expect(await page.evaluate(() => caches.keys())).toEqual([]);
  await button(page, /^Save it now/).click();
  await expect(state(page)).toContainText("ready to work without internet");
  await isStored(page);

  Object.assign(site, { folder: nextRelease(info), modules: [] });
  await page.reload();
  await expect(state(page)).toContainText("There is a newer one");
  expect(site.modules).toEqual([]);
  await button(page, /^Download it/).click();
  await expect(page.getByRole("alert")).toContainText("A new version of Tumbuh is ready");
});

test("where storage is short it says so, and does not download the site again until asked", async ({ page, host }) => {
  const site = recording({ folder: "dist" });
  const { url } = await host(site);
  const devtools = await page.context().newCDPSession(page);
  const allow = (quotaSize) =>
    devtools.send("Storage.overrideQuotaForOrigin", { origin: new URL(url).origin, quotaSize });
  await allow(2e6);
  await open(page, url);
  await expect(state(page)).toContainText("not enough storage");
  site.modules = [];
  await page.reload();
  await expect(state(page)).toContainText("not enough storage");
  expect(site.modules).not.toContain("plain");
  await allow(1e8);
  await button(page, "Try again").click();
  await expect(state(page)).toContainText("ready to work without internet");
});

test("an iPad, which calls itself a Macintosh, is offered installing, and a Mac is not", async ({ page, site }) => {
  await open(page, site);
  for (const maxTouchPoints of [5, 0]) {
    await page.evaluate((maxTouchPoints) => {
      for (const [name, value] of Object.entries({ userAgent: "Mozilla/5.0 (Macintosh)", maxTouchPoints })) {
        Object.defineProperty(navigator, name, { value, configurable: true });
      }
    }, maxTouchPoints);
    await button(page, "Share").click();
    await expect(button(page, "Download for offline use")).toBeVisible();
    await expect(page.getByText("Add to Home Screen")).toHaveCount(maxTouchPoints ? 1 : 0);
    await page.keyboard.press("Escape");
  }
});

test("a new release replaces the old one whole, when the user says so", async ({ page, host }, info) => {
  const site = { folder: "dist" };
  await open(page, (await host(site)).url, "project?title=Kept");
  await isStored(page);
  const old = await release(page);
  site.folder = nextRelease(info);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("A new version of Tumbuh is ready");
  await settle(page);
  expect(await release(page)).toBe(old);

  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
  await settle(page);
  expect(await release(page)).not.toBe(old);
  expect(requests.filter((address) => address.includes(old))).toEqual([]);
  await expect(page.locator(".own-title")).toHaveText("Kept");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the single file, moved elsewhere, runs every analysis in a worker and shares no local path", async ({
  page,
}, info) => {
  expect(statSync("dist/tumbuh-offline.html").size).toBeLessThan(6e6);
  copyFileSync("dist/tumbuh-offline.html", info.outputPath("moved file.html"));
  await visitEveryView(page, `file://${info.outputPath("moved file.html")}`);
  expect(page.workers().length).toBeGreaterThan(0);
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("cannot make a link");
  expect((await download(page, button(page, "Save study file"))).bytes.toString()).not.toContain("file:");
});

test("a downloaded file opens on the study, keeps its words as text, and links to the site", async ({
  page,
  site,
  browser,
}, info) => {
  const title = `"></script><img src=x onerror=alert(1)> $& {{head}} {{home}}`;
  await open(page, site, `seek?place=Bali&title=${encodeURIComponent(title)}`);
  const link = await sharedLink(page);
  await button(page, "Share").click();
  await (await download(page, button(page, "Download for offline use"))).file.saveAs(info.outputPath("class.html"));
  await page.goto(`file://${info.outputPath("class.html")}`);
  await settle(page);
  await expect(page.locator(".own-title")).toHaveText(title);
  await expect(page.locator("img")).toHaveCount(0);
  await button(page, "Share").click();
  await expect(field(page, "Link to this study")).toHaveValue(link);
  await expect(page.getByText("Tumbuh cannot run here")).toHaveCount(0);

  const previewer = await browser.newPage({ javaScriptEnabled: false });
  await previewer.goto(`file://${info.outputPath("class.html")}`);
  await expect(previewer.getByText("Tumbuh cannot run here")).toBeVisible();
  await expect(previewer.getByText("Loading…")).toBeHidden();
  await expect(previewer.getByRole("link")).toHaveAttribute("href", site);
  await previewer.close();
});

test("it can be installed, and its policy allows no inline script", async ({ page, site }) => {
  await open(page, site);
  await isStored(page);
  const devtools = await page.context().newCDPSession(page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  expect(installabilityErrors.filter((error) => error.errorId !== "in-incognito")).toEqual([]);
  const policy = readFileSync("dist/index.html", "utf8").match(/Content-Security-Policy" content="([^"]*)/)[1];
  expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'wasm-unsafe-eval';/);
  expect(policy).not.toContain("unsafe-inline");
});

test("a browser that is too old is told so", async ({ page, site }) => {
  await page.addInitScript(() => (WebAssembly.validate = () => false));
  await page.goto(site);
  await expect(page.getByText("This browser is too old")).toBeVisible();
});
