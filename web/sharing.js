// The device's own share sheet.

export const hasShareSheet = () => typeof navigator.share === "function";

/**
 * Tells whether the sheet takes pictures, before one is drawn for it.
 */
export const sharesPictures = () =>
  navigator.canShare?.({ files: [new File([], "chart.png", { type: "image/png" })] }) ?? false;

/**
 * It must be called straight from a tap, so the picture is made beforehand. Closing the sheet is no failure.
 * @param {string} title
 * @param {string} text
 * @param {string | undefined} url
 * @param {File | undefined} picture
 */
export async function share(title, text, url, picture) {
  // Some apps drop the address of a message that has a picture, and none drops its text.
  const message = picture
    ? { title, text: [text, url].filter(Boolean).join("\n"), files: [picture] }
    : { title, text, url };
  try {
    await navigator.share(message);
  } catch (error) {
    if (!(error instanceof DOMException && error.name === "AbortError")) throw error;
  }
}
