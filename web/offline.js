// The page's side of the service worker. It never reloads unasked.
import { isSingleFile } from "./assets.js";

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/** @param {() => void} onNewRelease */
export async function keepOffline(onNewRelease) {
  if (isSingleFile) return;
  // Storing the whole release would compete with the first chart for the connection.
  await new Promise((resolve) => {
    addEventListener("drawn", resolve, { once: true });
    setTimeout(resolve, 4000);
  });
  try {
    const hadController = navigator.serviceWorker.controller !== null;
    registration = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
    const tellIfWaiting = () => registration?.waiting && navigator.serviceWorker.controller && onNewRelease();
    const watchInstall = () => registration?.installing?.addEventListener("statechange", tellIfWaiting);
    registration.addEventListener("updatefound", watchInstall);
    watchInstall();
    tellIfWaiting();
    // Another tab may be the one that takes the update.
    if (hadController) navigator.serviceWorker.addEventListener("controllerchange", onNewRelease);
    const check = () => registration?.update().catch(() => {});
    document.addEventListener("visibilitychange", check);
    if (hadController) check();
  } catch {
    // Without a service worker, as in some private windows, the page still works online.
  }
}

export function applyUpdate() {
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  registration.waiting.postMessage("take over");
}
