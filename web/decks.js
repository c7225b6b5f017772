// A lesson's deck of slides: loading its library when one is first asked for.
import { loadScriptOnce } from "./assets.js";
import { slideFile } from "./slides.js";

/**
 * @param {string} name
 * @param {string} json A `Deck`.
 */
export async function deckFile(name, json) {
  await loadScriptOnce("deck.js");
  return window.TumbuhDeck.write(name, json, (slide) => slideFile("slide.png", slide));
}
