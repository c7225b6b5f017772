// What `make run` runs: it builds the site, serves it, and builds it again on every save.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { serveOrExit } from "./serve.js";

/** It is not `dist/`, so that a page that was built for speed of building is never published by mistake. */
const SITE = "target/site";
const FOLDERS = ["src", "web", "style", "locales", "public"];
const FILES = ["index.html", "build.rs", "Cargo.toml"];
/** An editor may write several files, or one several times, for one save. */
const SETTLE_MS = 200;

async function build() {
  const [status] = await once(spawn("scripts/dist.sh", [SITE], { stdio: "inherit" }), "exit");
  return status === 0;
}

let latest = build();
let isQueued = false;

function queueBuild() {
  if (isQueued) return;
  isQueued = true;
  latest = latest.then(async () => {
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    isQueued = false;
    const isBuilt = await build();
    if (!isBuilt) console.error("The last good build is still being served.");
    return isBuilt;
  });
}

const first = latest;
for (const folder of FOLDERS) watch(folder, { recursive: true }, queueBuild);
// Many editors save by replacing the file, which would end a watch on the file itself.
watch(".", (_, name) => name && FILES.includes(name) && queueBuild());
if (!(await first)) process.exit(1);
await serveOrExit(SITE);
