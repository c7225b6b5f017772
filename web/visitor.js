// What the visitor's device wants, and when it has time to spare.

/** A view with no chart has settled by now. */
const SETTLED_MS = 4000;

export function savesData() {
  return Reflect.get(navigator, "connection")?.saveData === true;
}

export function isIphoneOrIpad() {
  // An iPad calls itself a Macintosh, but no Mac has a touch screen.
  const { userAgent, maxTouchPoints } = navigator;
  return /iPhone|iPad|iPod/.test(userAgent) || (userAgent.includes("Macintosh") && maxTouchPoints > 1);
}

/** @type {Promise<unknown> | undefined} */
let firstChart;

/** Its first call must come before that chart is drawn. */
export function afterFirstChart() {
  return (firstChart ??= new Promise((resolve) => {
    addEventListener("drawn", resolve, { once: true });
    setTimeout(resolve, SETTLED_MS);
  }));
}
