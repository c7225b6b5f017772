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
 * @param {string} text It holds the link. A sheet would put a separate `url` last, where a cut falls, or drop it.
 * @param {File | undefined} picture
 */
export async function share(title, text, picture) {
  const message = picture ? { title, text, files: [picture] } : { title, text };
  try {
    await navigator.share(message);
  } catch (error) {
    if (!(error instanceof DOMException && error.name === "AbortError")) throw error;
  }
}
