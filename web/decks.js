// A lesson's deck of slides: loading its library when one is first asked for.
import { loadScript } from "./assets.js";
import { slideFile } from "./slides.js";

/** @type {Promise<unknown> | undefined} */
let loading;

/**
 * @param {string} name
 * @param {string} json A `Deck`.
 */
export async function deckFile(name, json) {
  await (loading ??= loadScript("deck.js")).catch((error) => {
    loading = undefined;
    throw error;
  });
  return window.TumbuhDeck.write(name, json, (slide) => slideFile("slide.png", slide));
}
