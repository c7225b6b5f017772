// The workers. Each lane answers one request at a time, and starts its worker again when it is stopped or dies.
import { fetchAsset, isSingleFile, scriptAddress } from "./assets.js";
import { loadPlotly } from "./plotting.js";

/** @typedef {"app" | "plain" | "threads" | "importer"} Kind */
/** @typedef {{ worker: Worker, stop: Int32Array | undefined }} Started */
/** @typedef {{ request: string, files: File[], onProgress: (done: number) => void, signal: AbortSignal }} Order */

const THREADS_START_MS = 4000;
/** An idle worker that does not say it has a request by now is dead. */
const RECEIPT_MS = 1500;

/** @type {Map<Kind, Promise<WebAssembly.Module>>} */
const compiled = new Map();
let threadTries = window.crossOriginIsolated && !isSingleFile && navigator.hardwareConcurrency > 1 ? 2 : 0;

/** @param {Response} response */
async function compileResponse(response) {
  // Compiling while it downloads needs a host that knows the type.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  return canStream ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

/** @param {Kind} kind */
function compile(kind) {
  const module = compiled.get(kind) ?? fetchAsset(`${kind}.wasm`).then(compileResponse);
  compiled.set(kind, module);
  module.catch(() => compiled.delete(kind));
  return module;
}

/**
 * @param {Kind} kind
 * @returns {Promise<Started>}
 */
async function startWorker(kind) {
  const compiling = compile(kind);
  const worker = new Worker(await scriptAddress(`${kind}.js`), { type: kind === "threads" ? "module" : "classic" });
  const stop = window.crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  await new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(undefined));
    worker.onerror = (event) => reject(new Error(event.message || "the worker did not load"));
    const send = (/** @type {WebAssembly.Module} */ module) => {
      if (kind === "threads") setTimeout(reject, THREADS_START_MS);
      worker.postMessage({ module, stop });
    };
    compiling.then(send).catch(reject);
  }).catch((error) => {
    worker.terminate();
    throw error;
  });
  return { worker, stop };
}

async function startFastest() {
  // These modules are large, and would share the connection with plotly.js.
  await loadPlotly();
  // Firefox now and then leaves a first set of threads hanging as they start.
  for (; threadTries > 0; threadTries--) {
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
   * @param {() => Promise<Started>} start
   * @param {number} graceMs How long a cancelled request may run on. Finishing it is often quicker than a new worker.
   */
  constructor(start, graceMs) {
    this.start = start;
    this.graceMs = graceMs;
  }

  /** @param {Order} order */
  ask(order) {
    const reply = this.queue.then(() => this.attempt(order, true)).catch(() => this.attempt(order, false));
    this.queue = reply.catch(() => {});
    return reply;
  }

  /**
   * @param {Order} order
   * @param {boolean} isFirst
   */
  async attempt(order, isFirst) {
    order.signal.throwIfAborted();
    const started = await (this.started ??= this.start()).catch((error) => {
      this.started = undefined;
      throw error;
    });
    order.signal.throwIfAborted();
    try {
      return await this.exchange(started.worker, order, isFirst);
    } catch (error) {
      // A browser lets a busy worker run on for seconds after `terminate`.
      started.stop?.fill(1);
      started.worker.terminate();
      this.started = undefined;
      throw error;
    }
  }

  /**
   * @param {Worker} worker
   * @param {Order} order
   * @param {boolean} needsReceipt
   * @returns {Promise<string>}
   */
  exchange(worker, { request, files, onProgress, signal }, needsReceipt) {
    return new Promise((resolve, reject) => {
      const receipt = needsReceipt ? setTimeout(reject, RECEIPT_MS) : undefined;
      signal.onabort = () => setTimeout(reject, this.graceMs);
      worker.onerror = (event) => reject(new Error(event.message));
      worker.onmessage = ({ data }) => {
        clearTimeout(receipt);
        if (data.error) reject(new Error(data.error));
        else if (data.reply) resolve(data.reply);
        else if (!signal.aborted) onProgress(data.done);
      };
      worker.postMessage({ request, files });
    });
  }
}

const lanes = {
  quick: new Lane(() => startWorker("app"), 1000),
  heavy: new Lane(startFastest, 60),
  importer: new Lane(() => startWorker("importer"), 60),
};

/** The app's compiled module. The first chart waits for a worker that runs it too, so that starts at once. */
export function loadApp() {
  lanes.quick.started = lanes.quick.start();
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
