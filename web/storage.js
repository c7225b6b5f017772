// Whether the browser will keep what the page stores. Unless it agrees, it may clear that when it likes.

export async function isStorageLasting() {
  // Plain http and some private windows have no storage manager.
  return (await navigator.storage?.persisted?.().catch(() => false)) ?? false;
}

export async function askForLastingStorage() {
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}
