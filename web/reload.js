// Reloads the page when its site has been built again. Only `make run` and `trunk serve` put it in the page.
import { setting } from "./assets.js";

const EVERY_MS = 1000;

async function isOutdated() {
  try {
    const response = await fetch("release.txt", { cache: "no-store" });
    const latest = await response.text();
    // A server that is between two builds may answer with an error, or with its front page.
    return latest.startsWith("release-") && latest !== setting("release");
  } catch {
    return false;
  }
}

async function check() {
  if (!(await isOutdated())) return void setTimeout(check, EVERY_MS);
  // It would answer with the release that it has stored.
  await (await navigator.serviceWorker?.getRegistration())?.unregister();
  location.reload();
}

check();
