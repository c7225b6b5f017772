// The workers. Each lane answers one request at a time, and starts its worker again when it is stopped or dies.
import { fetchModule, isSingleFile, scriptAddress, setting } from "./assets.js";
import { loadPlotly } from "./plotting.js";
import { THREAD_DEATHS } from "./workers/channels.js";

/** @typedef {"app" | "plain" | "threads" | "importer"} Kind */
/** @typedef {{ kind: Kind, worker: Worker, stop: Int32Array | undefined }} Started */
/** @typedef {{ request: string, files: File[], onProgress: (done: number) => void, signal: AbortSignal }} Order */

const THREADS_START_MS = 4000;
/** An idle worker that does not say it has a request by now is dead. */
const RECEIPT_MS = 1500;

/** @type {Map<Kind, Promise<WebAssembly.Module>>} */
const compiled = new Map();
let threadTries = window.crossOriginIsolated && !isSingleFile && navigator.hardwareConcurrency > 1 ? 2 : 0;
/** WebKit may never end a thread that is waiting, or free its memory (its bugs 281657 and 289686). */
let poolsLeft = navigator.vendor.startsWith("Apple") ? 4 : Infinity;
const threadDeaths = threadTries > 0 ? new BroadcastChannel(THREAD_DEATHS) : undefined;

/** @param {Kind} kind */
function compile(kind) {
  const module = compiled.get(kind) ?? WebAssembly.compileStreaming(fetchModule(`${kind}.wasm`));
  compiled.set(kind, module);
  module.catch(() => compiled.delete(kind));
  return module;
}

/**
 * The importer is the later part of the plain module. A quick build has both in one piece.
 * @param {Kind} kind
 * @returns {Kind[]}
 */
function modulesOf(kind) {
  if (kind !== "importer") return [kind];
  return setting("preview") ? ["plain"] : ["plain", "importer"];
}

/**
 * @param {Kind} kind
 * @returns {Promise<Started>}
 */
async function startWorker(kind) {
  const compiling = Promise.all(modulesOf(kind).map(compile));
  const worker = new Worker(await scriptAddress(`${kind}.js`), { type: kind === "threads" ? "module" : "classic" });
  const stop = window.crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  await new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(undefined));
    worker.onerror = (event) => reject(new Error(event.message || "the worker did not load"));
    const send = (/** @type {WebAssembly.Module[]} */ [module, later]) => {
      if (kind === "threads") setTimeout(reject, THREADS_START_MS);
      worker.postMessage({ module, later, stop });
    };
    compiling.then(send).catch(reject);
  }).catch((error) => {
    worker.terminate();
    throw error;
  });
  return { kind, worker, stop };
}

/** @param {boolean} isRetry The threads may have failed for want of memory, of which the plain worker has more. */
async function startFastest(isRetry) {
  // These modules are large, and would share the connection with plotly.js.
  await loadPlotly();
  // Threads can hang as they start, as they now and then do in Firefox under WebDriver.
  for (; !isRetry && threadTries > 0 && poolsLeft > 0; threadTries--) {
    poolsLeft--;
    const started = await startWorker("threads").catch(() => undefined);
    if (started) return started;
  }
  return startWorker("plain");
}

class Lane {
  /** @type {Promise<Started> | undefined} */
  started;
  /** @type {Promise<unknown>} */
  queue = Promise.resolve();

  /**
   * @param {(isRetry: boolean) => Promise<Started>} start
   * @param {number} graceMs How long a cancelled request may run on. Finishing it is often quicker than a new worker.
   */
  constructor(start, graceMs) {
    this.start = start;
    this.graceMs = graceMs;
  }

  /** @param {Order} order */
  ask(order) {
    const reply = this.queue.then(() => this.attempt(order, false)).catch(() => this.attempt(order, true));
    this.queue = reply.catch(() => {});
    return reply;
  }

  /**
   * @param {Order} order
   * @param {boolean} isRetry
   */
  async attempt(order, isRetry) {
    order.signal.throwIfAborted();
    const started = await (this.started ??= this.start(isRetry)).catch((error) => {
      this.started = undefined;
      throw error;
    });
    order.signal.throwIfAborted();
    try {
      const { reply, isSpent } = await this.exchange(started, order, !isRetry);
      // The next request gets the threads again.
      if (isSpent || (isRetry && started.kind === "plain" && threadTries > 0)) this.end(started);
      return reply;
    } catch (error) {
      this.end(started);
      throw error;
    }
  }

  /** @param {Started} started */
  end({ worker, stop }) {
    // A browser lets a busy worker run on for seconds after `terminate`.
    stop?.fill(1);
    worker.terminate();
    this.started = undefined;
  }

  /**
   * @param {Started} started
   * @param {Order} order
   * @param {boolean} needsReceipt
   * @returns {Promise<{ reply: string, isSpent: boolean }>}
   */
  exchange({ kind, worker }, { request, files, onProgress, signal }, needsReceipt) {
    return new Promise((resolve, reject) => {
      const receipt = needsReceipt ? setTimeout(reject, RECEIPT_MS) : undefined;
      signal.onabort = () => setTimeout(reject, this.graceMs);
      worker.onerror = (event) => reject(new Error(event.message));
      if (kind === "threads" && threadDeaths) threadDeaths.onmessage = () => reject(new Error("a thread died"));
      worker.onmessage = ({ data }) => {
        clearTimeout(receipt);
        if (data.error) reject(new Error(data.error));
        else if (data.reply) resolve(data);
        else if (!signal.aborted) onProgress(data.done);
      };
      worker.postMessage({ request, files });
    });
  }
}

const lanes = {
  // A page that was built quickly is too slow to follow a slider.
  quick: new Lane(() => startWorker(setting("preview") ? "plain" : "app"), 1000),
  // Plans follow sliders too, but their code would add to the first chart's download.
  plans: new Lane(() => startWorker("plain"), 1000),
  heavy: new Lane(startFastest, 60),
  importer: new Lane(() => startWorker("importer"), 60),
};

/** The app's compiled module. The first chart waits for a worker that runs it too, so that starts at once. */
export function loadApp() {
  lanes.quick.started = lanes.quick.start(false);
  lanes.quick.started.catch(() => {});
  return compile("app");
}

/**
 * @param {keyof lanes} lane
 * @param {string} request
 * @param {File[]} files
 * @param {(done: number) => void} onProgress
 */
export function ask(lane, request, files, onProgress) {
  const controller = new AbortController();
  return {
    reply: lanes[lane].ask({ request, files, onProgress, signal: controller.signal }),
    cancel: () => controller.abort(),
  };
}
