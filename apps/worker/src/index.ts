export { giveWay } from './give-way';
export { serveTasks } from './task-process';
export { startWorker, type Worker } from './worker';
