// The page's entry point: it checks the browser, gives the Rust app what only JavaScript can, and starts it.
import startApp, { mount } from "wasm:app";
import { fetchText, setting } from "./assets.js";
import { draw, forget, redrawAll } from "./charts.js";
import { deckFile } from "./decks.js";
import { downloadFile, downloadOfflineFile, downloadText } from "./downloads.js";
import { openEditor } from "./editing.js";
import { ask, loadApp } from "./lanes.js";
import { loadAhead, loadLater } from "./later.js";
import { applyUpdate, keepOffline, storeOffline } from "./offline.js";
import { loadPlotly } from "./plotting.js";
import { followPrinting } from "./printing.js";
import { hasShareSheet, share, sharesPictures } from "./sharing.js";
import { slideFile } from "./slides.js";
import { followLessons, leaveStage, toggleStage } from "./stage.js";
import { steadySliders } from "./steady.js";
import { askForLastingStorage, isStorageLasting } from "./storage.js";
import { followTheme, toggleTheme } from "./theme.js";
import { afterFirstChart, isIphoneOrIpad } from "./visitor.js";

/** The smallest WebAssembly module with a SIMD type in it. */
const SIMD_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

/** A view that has drafted no chart by now has none that can be drafted. */
const DRAFT_MS = 1000;

function isNewEnough() {
  const hasSimd = typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(SIMD_MODULE));
  return hasSimd && [window.Worker, window.DecompressionStream, window.HTMLDialogElement].every(Boolean);
}

/** @param {string} id */
function explain(id) {
  document.getElementById("boot-loading")?.remove();
  for (const shown of ["boot", id]) document.getElementById(shown)?.removeAttribute("hidden");
}

/** @param {boolean} hasSucceeded */
function endBoot(hasSucceeded) {
  if (!hasSucceeded) return explain("boot-failed");
  document.getElementById("boot")?.setAttribute("hidden", "");
  // The first chart is drafted without plotly.js, which would only share its connection and its thread.
  new Promise((resolve) => {
    addEventListener("drawn", resolve, { once: true });
    requestAnimationFrame(() => setTimeout(resolve, DRAFT_MS));
  })
    .then(loadPlotly)
    .then(redrawAll, () => explain("boot-failed"));
}

function wasReloaded() {
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return navigation?.type === "reload";
}

async function start() {
  followTheme(redrawAll);
  followPrinting();
  steadySliders();
  followLessons();
  // A panic in the app arrives as a trap, and leaves nothing of it that can be trusted.
  addEventListener("error", ({ error }) => error instanceof WebAssembly.RuntimeError && explain("boot-failed"));
  const [module, places] = await Promise.all([loadApp(), setting("places") && fetchText(setting("places"))]);
  const tumbuh = {
    ask,
    draw,
    forget,
    slideFile,
    deckFile,
    toggleStage,
    leaveStage,
    hasShareSheet,
    sharesPictures,
    share,
    fetchText,
    downloadFile,
    downloadText,
    downloadOfflineFile,
    openEditor,
    endBoot,
    wasReloaded,
    setting,
    toggleTheme,
    loadLater: () => loadLater(app),
    loadAhead,
    isIphoneOrIpad,
    keepOffline,
    storeOffline,
    applyUpdate,
    isStorageLasting,
    askForLastingStorage,
  };
  Object.assign(window, { tumbuh: { ...tumbuh, sitePlaces: () => places } });
  const app = await startApp({ module_or_path: module });
  // This starts to watch for that chart.
  afterFirstChart();
  mount();
}

if (isNewEnough()) {
  start().catch((error) => {
    console.error(error);
    explain("boot-failed");
  });
} else {
  explain("boot-too-old");
}
