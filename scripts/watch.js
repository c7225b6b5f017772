// What `make run` runs: it builds the site, serves it, and builds it again on every save.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, watch } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { serveOrExit } from "./serve.js";

/** It is not `dist/`, so that a page that was built for speed of building is never published by mistake. */
const SITE = "target/site";
const FOLDERS = ["src", "web", "style", "locales", "public"];
const FILES = ["index.html", "build.rs", "Cargo.toml"];
/** An editor may write several files, or one several times, for one save. */
const SETTLE_MS = 200;

/** @param {Record<string, string>} settings */
async function build(settings = {}) {
  const child = spawn("scripts/dist.sh", [SITE], { stdio: "inherit", env: { ...process.env, ...settings } });
  const [status] = await once(child, "exit");
  return status === 0;
}

// Threads need every dependency compiled a second time. A first visit need not wait for that.
const addsThreadsLater = process.env.PAGE_PROFILE === "dev" && !existsSync("target/wasm-preview/threads");
const firstBuild = build(addsThreadsLater ? { THREADS: "none" } : {});

/** @type {Promise<unknown>} */
let queue = firstBuild;
let isQueued = false;

function queueBuild() {
  if (isQueued) return;
  isQueued = true;
  queue = queue.then(async () => {
    await setTimeout(SETTLE_MS);
    isQueued = false;
    if (!(await build())) console.error("The last good build is still being served.");
  });
}

for (const folder of FOLDERS) watch(folder, { recursive: true }, queueBuild);
// Many editors save by replacing the file, which would end a watch on the file itself.
watch(".", (_, name) => name && FILES.includes(name) && queueBuild());
if (!(await firstBuild)) process.exit(1);
await serveOrExit(SITE);
if (addsThreadsLater) {
  console.log("Analyses run on one thread for a few minutes more. The page reloads when threads have been built.");
  queueBuild();
}
