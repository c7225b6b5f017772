// Why a release is not to be stored. The page and the service worker share these notes, which outlast a visit. Each
// note is the name of an empty cache, since a service worker has no `localStorage`.

/** About what a stored release takes. */
const RELEASE_BYTES = 4e6;

export const SAVING_DATA = "saving-data";
export const NO_ROOM = "no-room";

/** Several copies of Tumbuh may share a host. The page and its service worker are in one folder. */
const prefix = () => `tumbuh-hold ${new URL(".", location.href)} `;

/** @param {string} reason Only its start need be given. */
async function notesOf(reason) {
  return (await caches.keys()).filter((name) => name.startsWith(prefix() + reason));
}

/** @param {string} reason */
export async function isHeld(reason) {
  return (await notesOf(reason)).length > 0;
}

/** @param {string} reason */
export async function hold(reason) {
  // With no room even for this, storing also fails before anything is downloaded.
  await caches.open(prefix() + reason).catch(() => {});
}

/** @param {string} reason */
export async function lift(reason) {
  await Promise.all((await notesOf(reason)).map((name) => caches.delete(name)));
}

export async function lacksRoom() {
  const { quota = Infinity, usage = 0 } = (await navigator.storage?.estimate?.().catch(() => undefined)) ?? {};
  return quota - usage < RELEASE_BYTES;
}
