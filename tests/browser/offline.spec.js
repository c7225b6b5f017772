import { copyFileSync, readFileSync, statSync } from "node:fs";
import { buildSite, button, download, expect, field, open, settle, sharedLink, test, VIEWS } from "./support.js";

test.use({ serviceWorkers: "allow" });

const isStored = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const release = (page) => page.locator("meta[name=tumbuh-release]").getAttribute("content");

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

  server.close();
  await page.reload();
  await expect(page.locator(".effort")).toHaveText(/on [2-9] threads/);
  await visitEveryView(page, server.url);
  await button(page, "Share").click();
  expect((await download(page, button(page, "Download for offline use"))).bytes.length).toBeGreaterThan(1e6);
});

test("a new release replaces the old one whole, when the user says so", async ({ page, host }, info) => {
  const site = { folder: "dist" };
  await open(page, (await host(site)).url, "project?title=Kept");
  await isStored(page);
  const old = await release(page);
  site.folder = buildSite(info.outputPath("next"), "--home", "https://example.org/next/");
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
  expect(statSync("dist/tumbuh-offline.html").size).toBeLessThan(8e6);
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
}, info) => {
  const title = `"></script><img src=x onerror=alert(1)> $& {{head}}`;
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
