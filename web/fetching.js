// Downloads, for the page and its service worker.

/**
 * @param {string} address
 * @param {RequestInit} options
 */
export async function fetchOrFail(address, options = {}) {
  // The same kind of request as the page's preload, so that one download serves both.
  const response = await fetch(address, { mode: "no-cors", credentials: "include", ...options });
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}

/**
 * Gives a response whose body has all arrived. The page and the service worker may ask for a file at once, and
 * Chromium fails the second if its cache has no room for that file. So a broken download is tried again, uncached.
 * @param {string} address
 * @param {RequestInit} options
 */
export async function fetchWhole(address, options = {}) {
  const attempt = async (/** @type {RequestInit} */ options) => {
    const response = await fetchOrFail(address, options);
    return new Response(await response.arrayBuffer(), { headers: response.headers });
  };
  return attempt(options).catch(() => attempt({ ...options, cache: "no-store" }));
}
