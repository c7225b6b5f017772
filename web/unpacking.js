// Undoes what scripts/bindgen/src/bin/pack.rs does, in slices between which the page can take a tap.
import { XzReadableStream } from "xz-decompress";

const SLICE_MS = 12;
/** A step of a patch starts with three 64-bit numbers. */
const STEP_HEADER_BYTES = 24;

/** Gives a function that lets other tasks run, once its caller has held the thread for a slice. */
function pacer() {
  let began = performance.now();
  return async () => {
    if (performance.now() - began < SLICE_MS) return;
    // A timer would wait a whole second in a tab that is out of sight.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(0);
    });
    began = performance.now();
  };
}

/**
 * The library unpacks one stream at a time, so a stream that stalls holds up every other.
 * @param {ReadableStream<Uint8Array>} packed
 * @returns {ReadableStream<Uint8Array>}
 */
export function unpack(packed) {
  const pace = pacer();
  return new XzReadableStream(packed).pipeThrough(
    new TransformStream({ transform: (chunk, output) => (output.enqueue(chunk), pace()) }),
  );
}

/**
 * Applies a patch of the `bsdiff` crate, in the patch's own memory. Each step has bytes to be added to the base's,
 * then bytes that are new, and a distance to move in the base.
 * @param {Uint8Array} base
 * @param {Uint8Array<ArrayBuffer>} patch
 */
export async function applyPatch(base, patch) {
  const [numbers, pace] = [new DataView(patch.buffer, patch.byteOffset), pacer()];
  let [read, written, inBase] = [0, 0, 0];
  for (let step = 1; read < patch.length; step++) {
    const [changed, added, distance] = [0, 8, 16].map((offset) => numbers.getUint32(read + offset, true));
    const isBackwards = patch[read + STEP_HEADER_BYTES - 1] >= 0x80;
    read += STEP_HEADER_BYTES;
    for (let at = 0; at < changed; at++) patch[written++] = patch[read++] + base[inBase++];
    for (let at = 0; at < added; at++) patch[written++] = patch[read++];
    inBase += isBackwards ? -distance : distance;
    if (step % 256 === 0) await pace();
  }
  return patch.subarray(0, written);
}
