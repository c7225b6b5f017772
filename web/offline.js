// The page's side of the service worker. It never reloads unasked.
import { isSingleFile } from "./assets.js";
import { afterFirstChart, savesData } from "./visitor.js";
import { STORE_THE_REST } from "./workers/channels.js";
import { hold, isHeld, lacksRoom, lift, NO_ROOM, SAVING_DATA } from "./workers/holds.js";

/** @type {ServiceWorkerRegistration | undefined} */
let registration;
/** @type {() => void} */
let tellOfRelease;
/** @type {(state: string) => void} */
let tellState;

/**
 * @param {() => void} onNewRelease
 * @param {(state: string) => void} onState It gets one of the names in src/ui/offline.rs.
 */
export async function keepOffline(onNewRelease, onState) {
  if (isSingleFile) return;
  [tellOfRelease, tellState] = [onNewRelease, onState];
  try {
    const isStored = (await navigator.serviceWorker.getRegistration())?.active?.scriptURL === scriptAddress();
    // A browser looks for updates by itself, so the service worker must know at once.
    await (isStored ? holdIfSavingData() : lift(SAVING_DATA));
    // Storing the whole release would compete with the first chart for the connection.
    await afterFirstChart();
    // Another tab may be the one that takes an update.
    if (navigator.serviceWorker.controller) navigator.serviceWorker.addEventListener("controllerchange", onNewRelease);
    document.addEventListener("visibilitychange", checkForUpdate);
    if (savesData() && !isStored) onState(SAVING_DATA);
    else await register();
    if (isStored && !savesData()) registration?.active?.postMessage(STORE_THE_REST);
  } catch {
    // Without a service worker, as in some private windows, the page still works online.
    onState("unavailable");
  }
}

/** Stores the site because the visitor has asked, whatever held it back. */
export async function storeOffline() {
  await Promise.all([lift(SAVING_DATA), lift(NO_ROOM)]);
  await register();
}

export function applyUpdate() {
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  registration.waiting.postMessage("take over");
}

const scriptAddress = () => new URL("service-worker.js", location.href).href;
const holdIfSavingData = () => (savesData() ? hold(SAVING_DATA) : lift(SAVING_DATA));
const checkForUpdate = () => registration?.active && registration.update().catch(() => {});

async function register() {
  try {
    registration = await navigator.serviceWorker.register(scriptAddress(), { updateViaCache: "none" });
  } catch (error) {
    // This is the error of a script that could not be fetched. Any other means that the browser refuses.
    return tellState(error instanceof TypeError ? "failed" : "unavailable");
  }
  tellState(registration.active ? "ready" : "storing");
  registration.onupdatefound = watchInstall;
  watchInstall();
  tellIfWaiting();
  checkForUpdate();
}

function tellIfWaiting() {
  if (registration?.waiting && navigator.serviceWorker.controller) tellOfRelease();
}

function watchInstall() {
  const worker = registration?.installing;
  if (!worker) return;
  const isUpdate = Boolean(registration?.active);
  worker.onstatechange = async () => {
    tellIfWaiting();
    if (worker.state === "installed") {
      tellState("ready");
      await holdIfSavingData();
    }
    if (worker.state === "redundant") tellState(await stateAfterFailure(isUpdate));
    if (worker.state !== "installing") worker.onstatechange = null;
  };
}

/** @param {boolean} isUpdate The release before it is then still stored. */
async function stateAfterFailure(isUpdate) {
  const isShort = (await isHeld(NO_ROOM)) || (await lacksRoom());
  const reason = isShort ? NO_ROOM : (await isHeld(SAVING_DATA)) && SAVING_DATA;
  if (isUpdate) return reason ? `update-${reason}` : "ready";
  return reason || "failed";
}
