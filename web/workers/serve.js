// A worker's side of the talk with `lanes.js`.

const PROGRESS_EVERY_MS = 40;
/** A worker keeps every typed model that it has run, and the editor sends one at each key. */
const MOST_BYTES = 64 * 2 ** 20;

/** @param {WebAssembly.Memory} memory It never shrinks, so only a new worker gives it back. */
export function hasGrown(memory) {
  return memory.buffer.byteLength > MOST_BYTES;
}

/**
 * @param {(module: WebAssembly.Module, later?: WebAssembly.Module) => Promise<unknown>} start
 * @param {(request: string, progress: (done: number) => void, files: File[]) => string | Promise<string>} answer
 * @param {() => boolean} isSpent Tells whether a new worker should take the next request.
 */
export function serve(start, answer, isSpent = () => false) {
  /** @type {Int32Array | undefined} */
  let stop;
  let reported = -Infinity;

  /** @param {number} done */
  function progress(done) {
    if (stop && Atomics.load(stop, 0)) throw new Error("cancelled");
    if (performance.now() - reported < PROGRESS_EVERY_MS) return;
    reported = performance.now();
    postMessage({ done });
  }

  onmessage = async ({ data }) => {
    try {
      if (data.module) {
        stop = data.stop;
        await start(data.module, data.later);
        postMessage({});
      } else {
        reported = performance.now();
        postMessage({ done: 0 });
        postMessage({ reply: await answer(data.request, progress, data.files), isSpent: isSpent() });
      }
    } catch (error) {
      postMessage({ error: String(error) });
    }
  };
}
