import { setFlagsFromString } from 'node:v8';

/**
 * For a process that computes for a few seconds. Node.js 20 optimises so eagerly that a search spends half its processor
 * time compiling code that is barely warm. Later versions do not have this flag.
 */
export function optimiseLate(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=1000000');
}
