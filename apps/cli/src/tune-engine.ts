import { setFlagsFromString } from 'node:v8';

/** For a process that computes for a few seconds, and keeps little of what it computes. */
export function tuneEngineForTasks(): void {
  // Or a few results that are kept make V8 put all the short-lived ones of the same code in the old generation.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Node.js 20 otherwise spends half of a search compiling code that is barely warm. Later versions lack the flag.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000');
}
