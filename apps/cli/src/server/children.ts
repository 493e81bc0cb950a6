import { closeServices, createLogger, openServices, readEnvironment, type Services } from '@gearwright/api';
import { productRoot } from '@gearwright/db';
import { giveWay, serveTasks, startWorker } from '@gearwright/worker';
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { tuneEngineForTasks } from '../tune-engine';

type ChildKind = 'jobs' | 'tasks';

const restartMs = 500;
const stopMs = 8000;

/** The child takes its settings from this process's environment. */
export function forkChild(kind: ChildKind): ChildProcess {
  return fork(join(productRoot(), 'apps/cli/dist/main.js'), ['child', kind], { execArgv: [] });
}

/** A child ends when its parent lets go of it or dies. Ctrl-C reaches it too, but the parent decides the order. */
export async function runAsChild(kind: string): Promise<void> {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  const released = process.connected ? once(process, 'disconnect') : Promise.resolve();
  const env = readEnvironment(process.env);
  // The channel to the parent would keep a child alive that has failed to start.
  const services = await openServices(env).catch((err: unknown) => {
    createLogger(env.LOG_LEVEL).warn({ err }, 'A child process cannot reach the database');
    process.exit(1);
  });
  if (kind === 'tasks') {
    tuneEngineForTasks();
    serveTasks(services);
    await released;
  } else {
    giveWay('jobs');
    const worker = startWorker(services, () => forkChild('tasks'));
    process.on(
      'message',
      () => void services.metrics.metrics().then((text) => process.connected && process.send?.(text)),
    );
    await released;
    setTimeout(() => process.exit(1), stopMs).unref();
    await worker.stop();
    await closeServices(services);
  }
  process.exit();
}

export interface JobProcess {
  /** In Prometheus's text format; empty if the process does not answer. */
  metrics(): Promise<string>;
  stop(): Promise<void>;
}

/** Keeps a process of jobs running beside this one. */
export function superviseJobs({ log }: Services): JobProcess {
  let child: ChildProcess;
  let stopping = false;
  let timer: NodeJS.Timeout | undefined;

  function start(): void {
    child = forkChild('jobs').on('error', (err) => log.warn({ err }, 'The job process cannot be reached'));
    log.debug({ child: child.pid }, 'The job process started');
    child.once('exit', (code, signal) => {
      if (stopping) return;
      log.warn({ code, signal }, 'The job process ended and is started again');
      timer = setTimeout(start, restartMs);
    });
  }
  start();

  return {
    async metrics() {
      if (!child.connected) return '';
      child.send('metrics');
      return once(child, 'message', { signal: AbortSignal.timeout(2000) }).then(String, () => '');
    },
    async stop() {
      stopping = true;
      clearTimeout(timer);
      if (child.exitCode !== null || child.signalCode !== null) return;
      const killer = setTimeout(() => child.kill('SIGKILL'), stopMs);
      if (child.connected) child.disconnect();
      await once(child, 'exit');
      clearTimeout(killer);
    },
  };
}
