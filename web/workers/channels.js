// The names of the channels on which workers reach the page.

export const THREAD_DEATHS = "tumbuh thread deaths";
