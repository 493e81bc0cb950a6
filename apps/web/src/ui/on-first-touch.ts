'use client';

const waiting: (() => Promise<unknown>)[] = [];

function fetchAll(): void {
  for (const load of waiting.splice(0)) load().catch(() => undefined);
}

/** Keeps code out of the first load, but fetches it as soon as the person starts work: it opens at once, offline too. */
export function loadOnFirstTouch<Module>(load: () => Promise<Module>): () => Promise<Module> {
  waiting.push(load);
  for (const name of ['pointerdown', 'keydown']) globalThis.addEventListener?.(name, fetchAll, { once: true });
  return load;
}
