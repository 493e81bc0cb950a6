import { runTask, type Services } from '@gearwright/api';
import { giveWay } from './give-way';

/** The far side of `TaskProcesses`: runs the tasks that its parent names, below everything else in priority. */
export function serveTasks(services: Services): void {
  giveWay('tasks');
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
