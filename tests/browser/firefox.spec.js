// Playwright drives only its own build of Firefox, so these tests start the system's.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, mkdirSync, writeFileSync } from "node:fs";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../../scripts/browsers.js";
import { expect, test, VIEWS } from "./support.js";

/** Firefox would otherwise call its maker's services as it starts. */
const QUIET = {
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,",
  "dom.push.enabled": false,
};
/** Puppeteer sets the like of these by itself. */
const UNDRIVEN = {
  ...QUIET,
  "app.update.disabledForTesting": true,
  "browser.aboutwelcome.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.policy.dataSubmissionEnabled": false,
  "network.proxy.type": 1,
  "network.proxy.socks": "127.0.0.1",
  "network.proxy.socks_remote_dns": true,
};

test("Firefox shows the site and the single file", async ({ site }) => {
  const executablePath = findBrowser("firefox");
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox: QUIET });
  try {
    const page = await browser.newPage();
    const text = (selector) => () =>
      page.evaluate((wanted) => document.querySelector(wanted)?.textContent ?? "", selector);
    for (const address of [site, `file://${process.cwd()}/dist/tumbuh-offline.html`]) {
      await page.goto(`${address}#/?lang=en`);
      await expect.poll(text(".answer")).toContain(VIEWS[0][1]);
      await expect.poll(text(".plot svg")).toContain("14.2%");
    }
    await page.evaluate(() => (location.hash = "/sobol?lang=en&samples=65536"));
    await expect.poll(text(".effort")).toMatch(/on 1 thread/);
  } finally {
    await browser.close();
  }
});

// Under WebDriver, about one start of the threads in seven hangs. So nothing drives this Firefox: the page reports.
test("Firefox runs the site on threads", async ({ host }, info) => {
  const [folder, profile] = [info.outputPath("site"), info.outputPath("profile")];
  cpSync("dist", folder, { recursive: true });
  const report = () => fetch(`report?${encodeURIComponent(document.querySelector(".effort")?.textContent ?? "")}`);
  writeFileSync(`${folder}/reporter.js`, `setInterval(${report}, 250);`);
  appendFileSync(`${folder}/index.html`, '<script src="reporter.js"></script>');
  let effort = "";
  const intercept = (request) => {
    if (request.url.startsWith("/report?")) effort = decodeURIComponent(request.url);
    return false;
  };
  const { url } = await host({ folder, intercept });
  // The test's own server stands as the proxy, and refuses whatever Firefox would ask of the outside.
  const preferences = { ...UNDRIVEN, "network.proxy.socks_port": Number(new URL(url).port) };
  const lines = Object.entries(preferences).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`);
  mkdirSync(profile);
  writeFileSync(`${profile}/user.js`, lines.join(""));
  const options = ["--headless", "--no-remote", "--profile", profile, `${url}#/sobol?lang=en&samples=65536`];
  const firefox = spawn(findBrowser("firefox"), options, { stdio: "ignore" });
  const ended = once(firefox, "exit");
  try {
    await expect.poll(() => effort, { timeout: 90_000 }).toMatch(/on [2-9] threads/);
  } finally {
    firefox.kill();
    await ended;
  }
});
