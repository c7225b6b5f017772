// The data that a build brings with it.
import { execFile, execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { promisify } from "node:util";
import { answer, button, expect, open, test } from "../browser/support.js";
import { worldBank } from "../browser/world-bank.js";

test.describe.configure({ timeout: 10 * 60_000 });

/** This is what `make dist DATA=world-bank` runs, but into another folder. */
async function build(service) {
  const folder = test.info().outputPath("site");
  const env = { ...process.env, DATA: "world-bank", WORLD_BANK: service.address, NO_PROXY: "127.0.0.1" };
  const { stderr } = await promisify(execFile)("scripts/dist.sh", [folder], { env });
  service.close();
  return { folder, stderr };
}

test("DATA=world-bank puts every country into the site and its offline file", async ({ page, host }) => {
  const { folder } = await build(Object.assign(await worldBank(), { failures: 2 }));
  for (const address of [(await host({ folder })).url, `file://${folder}/tumbuh-offline.html`]) {
    await open(page, address);
    await button(page, /^Place/).click();
    await button(page, /^Aland/).click();
    // 40% fewer than 30% of 1,000 children are 15% of 1,200.
    await expect(answer(page)).toContainText("2030 stunting target of 15.0%");
    await expect(page.locator(".notes")).toContainText("Joint Child Malnutrition Estimates");
  }
});

test("with the service down, the build says so and goes on without", async () => {
  const { folder, stderr } = await build(Object.assign(await worldBank(), { failures: Infinity }));
  expect(stderr).toContain("service is down");
  expect(existsSync(`${folder}/tumbuh-offline.html`)).toBe(true);
  expect(readFileSync(`${folder}/index.html`, "utf8")).toContain('name="tumbuh-places" content=""');
});

test("the bundled names are those of their packages", () => {
  const folder = test.info().outputPath("names");
  mkdirSync(folder, { recursive: true });
  execFileSync("node", ["scripts/gazetteer.js", folder]);
  for (const name of ["countries.csv", "districts.csv"]) {
    expect(readFileSync(`${folder}/${name}`, "utf8")).toBe(readFileSync(`public/data/${name}`, "utf8"));
  }
});
