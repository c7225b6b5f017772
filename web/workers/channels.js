// The names of the channels on which workers reach the page, and of messages to the service worker.

export const THREAD_DEATHS = "tumbuh thread deaths";
export const STORE_THE_REST = "store the rest";
