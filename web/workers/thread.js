// Runs in each thread of the pool. The worker that owns the pool would wait for ever for a thread that has died, as
// one does when the shared memory is full, so the thread tells the page itself.
import { THREAD_DEATHS } from "./channels.js";

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  new BroadcastChannel(THREAD_DEATHS).postMessage("");
});
