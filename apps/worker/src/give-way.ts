import { existsSync, readdirSync } from 'node:fs';
import { setPriority } from 'node:os';

const threads = '/proc/self/task';

/** On a busy machine, live edits and pages go before jobs, and jobs before tasks. */
const niceness = { jobs: 5, tasks: 10 };

/** On Linux a priority belongs to one thread, and those that compile and collect garbage do much of the work. */
export function giveWay(work: keyof typeof niceness): void {
  for (const id of existsSync(threads) ? readdirSync(threads).map(Number) : [0]) {
    try {
      setPriority(id, niceness[work]);
    } catch {
      // The thread has ended, or was started lower still.
    }
  }
}
