import { runTask, type Services } from '@gearwright/api';
import { existsSync, readdirSync } from 'node:fs';
import { constants, setPriority } from 'node:os';

const threads = '/proc/self/task';

/** On Linux a priority belongs to one thread, and those that compile and collect garbage do much of the work. */
function giveWay(): void {
  for (const id of existsSync(threads) ? readdirSync(threads).map(Number) : [0]) {
    try {
      setPriority(id, constants.priority.PRIORITY_BELOW_NORMAL);
    } catch {
      // The thread has ended.
    }
  }
}

/** The far side of `TaskProcesses`: runs the tasks that its parent names, below everything else in priority. */
export function serveTasks(services: Services): void {
  giveWay();
  process.on('message', (taskId: string) => {
    runTask(services, { taskId }).then(
      () => process.send?.('done'),
      (err: unknown) => {
        services.log.error({ err, taskId }, 'A task could not be recorded');
        process.send?.('retry');
      },
    );
  });
  process.send?.('ready');
}
