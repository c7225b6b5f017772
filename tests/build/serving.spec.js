// Trunk and `make run`, on the real project.
import { execFileSync, spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { homedir } from "node:os";
import { filesIn } from "../../scripts/site/bundle.js";
import { answer, chartCsv, expect, open, test, tumbuh, VIEWS } from "../browser/support.js";

/** A first build on two cores takes several minutes. */
const BUILD_MS = 30 * 60_000;
/** Saving this file starts a build, and changes no source. */
const PROBE = "public/saved-by-a-test.txt";

test.describe.configure({ timeout: 2 * BUILD_MS });
test.use({ serviceWorkers: "allow" });

const digests = (folder) =>
  filesIn(folder).map(([path, content]) => [path, createHash("sha256").update(content).digest("hex")]);

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

test("trunk build gives the site of make dist, byte for byte", () => {
  const folder = test.info().outputPath("site");
  execFileSync("trunk", ["build", "--offline", "--dist", folder], { stdio: "pipe" });
  expect(digests(folder)).toEqual(digests("dist"));
});

test("the site holds no path of the machine that built it", () => {
  const cargoHome = process.env.CARGO_HOME ?? `${homedir()}/.cargo`;
  // The site holds its modules packed, so they are searched as they were before that.
  const leaking = [...filesIn("dist"), ...filesIn("target/wasm")].filter(([, content]) => content.includes(cargoHome));
  expect(leaking.map(([path]) => path)).toEqual([]);
});

for (const [name, command] of [
  [
    "trunk serve",
    (port) => [
      "trunk",
      "serve",
      "--offline",
      "--address",
      "127.0.0.1",
      "--port",
      port,
      "--dist",
      test.info().outputPath("site"),
    ],
  ],
  ["make run", (port) => ["make", "run", `PORT=${port}`]],
]) {
  test(`${name} serves the page with threads and the right numbers, and reloads it on a save`, async ({ page }) => {
    const port = String(await freePort());
    const [site, [program, ...options]] = [`http://127.0.0.1:${port}/`, command(port)];
    const server = spawn(program, options, { detached: true, stdio: ["ignore", "ignore", "inherit"] });
    const fetchText = async (path) => (await fetch(site + path).catch(() => undefined))?.text();
    const isReady = async () =>
      server.exitCode !== null ||
      /initThreadPool/.test(await fetchText(`${await fetchText("release.txt")}/threads.js`));
    try {
      await expect.poll(isReady, { timeout: BUILD_MS }).toBe(true);
      await open(page, site, VIEWS[0][0]);
      await expect(answer(page)).toContainText(VIEWS[0][1]);
      await open(page, site, "sobol?samples=65536");
      await expect(page.locator(".effort")).toHaveText(/on [2-9] threads/);
      expect(await chartCsv(page)).toBe(tumbuh("sobol", "--samples", "65536"));

      await page.waitForFunction(() => navigator.serviceWorker.controller);
      const reloaded = page.waitForEvent("load", { timeout: BUILD_MS });
      writeFileSync(PROBE, "saved");
      await reloaded;
      const release = await page.locator("meta[name=tumbuh-release]").getAttribute("content");
      expect([release, await fetchText("saved-by-a-test.txt")]).toEqual([await fetchText("release.txt"), "saved"]);
      await expect(page).toHaveURL(/samples=65536/);
    } finally {
      if (server.exitCode === null) process.kill(-server.pid);
      rmSync(PROBE, { force: true });
    }
  });
}
