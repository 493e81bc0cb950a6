import {
  closeServices,
  createLiveServer,
  createLogger,
  type Environment,
  openServices,
  readEnvironment,
} from '@gearwright/api';
import { migrate, startEmbeddedPostgres, storedSecret } from '@gearwright/db';
import { createSyncServer } from '@gearwright/sync';
import { giveWay, startWorker } from '@gearwright/worker';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { badInput } from '../input';
import { forkChild, superviseJobs } from './children';
import { reply } from './doors';
import { createFront, type Front } from './front';
import { createMonitoring } from './monitoring';
import { onStopSignal } from './stop-signal';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly data: string;
  readonly role: 'all' | 'web' | 'sync' | 'worker';
  readonly dev?: boolean;
}

/** Takes what undoes a step of the start. They run in reverse at the end. */
type OnStop = (undo: () => unknown) => void;

const stopStepMs = 10_000;

const progress = (step: string): void => console.error(step);

function settings(variables: NodeJS.ProcessEnv): Environment {
  try {
    return readEnvironment(variables);
  } catch (error) {
    throw badInput((error as Error).message);
  }
}

/** Fills in the database and the secret where the environment names none. Child processes inherit both. */
async function prepareEnvironment({ role, data }: ServeOptions, onStop: OnStop): Promise<Environment> {
  const missing = role === 'all' ? undefined : ['DATABASE_URL', 'AUTH_SECRET'].find((name) => !process.env[name]);
  if (missing) throw badInput(`--role ${role} needs ${missing}, the same on every node.`);
  process.env.AUTH_SECRET ||= storedSecret(data, 'auth-secret');
  if (!process.env.DATABASE_URL) {
    const log = createLogger(settings({ ...process.env, DATABASE_URL: 'postgresql://embedded' }).LOG_LEVEL);
    progress(`Starting PostgreSQL in ${data}`);
    const onLog = (line: string): void => log[/PANIC|terminated by|No space/.test(line) ? 'error' : 'debug'](line);
    const postgres = await startEmbeddedPostgres(data, { onLog });
    onStop(() => postgres.stop());
    process.env.DATABASE_URL = postgres.url;
  }
  return settings(process.env);
}

async function listen(server: Server, { port, host }: ServeOptions): Promise<number> {
  // Longer than a proxy keeps its idle connections, so that it never writes to one that is closing.
  server.keepAliveTimeout = 75_000;
  try {
    await once(server.listen({ port, host, backlog: 4096 }), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    throw new Error(`Port ${port} is in use. Choose another with --port.`, { cause: error });
  }
  return (server.address() as AddressInfo).port;
}

async function start(options: ServeOptions, onStop: OnStop): Promise<string> {
  const { role, host, dev = false } = options;
  const runs = (part: ServeOptions['role']): boolean => role === 'all' || role === part;
  // Rooms live long. On a machine with much memory V8 would let garbage pile up in proportion to them.
  if (runs('sync')) setFlagsFromString('--heap-growing-percent=30');
  const web = runs('web') ? await import('./pages') : undefined;
  if (!dev) await web?.buildPages();

  let front: Front | undefined;
  const server = createServer((request, response) =>
    front ? front.onRequest(request, response) : reply(response, 503, 'Gearwright is starting or stopping.'),
  ).on('upgrade', (request, socket, head) => (front ? front.onUpgrade(request, socket, head) : socket.destroy()));
  const port = await listen(server, options);
  onStop(() => server.close().closeAllConnections());

  const env = await prepareEnvironment(options, onStop);
  for (const name of await migrate(env.DATABASE_URL)) progress(`Applied migration ${name}`);
  const services = await openServices(env);
  onStop(() => closeServices(services));
  process.on('unhandledRejection', (err) => services.log.error({ err }, 'A promise was rejected unheard'));

  if (role === 'worker') giveWay('jobs');
  const jobs = role === 'all' ? superviseJobs(services) : undefined;
  const worker = role === 'worker' ? startWorker(services, () => forkChild('tasks')) : jobs;
  const sync = runs('sync') ? createSyncServer(services) : undefined;
  const live = web && createLiveServer(services);
  onStop(() => Promise.all([worker?.stop(), sync?.close(), live?.close()]));
  const pages = await web?.startPages(services, port, dev);
  const monitoring = createMonitoring(services, role, jobs?.metrics);
  front = createFront(services, { monitoring, pages, live, sync }, options);
  onStop(() => (front = undefined));

  const name = ['127.0.0.1', '0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${port}`;
}

export async function serve(options: ServeOptions): Promise<void> {
  const undoSteps: (() => unknown)[] = [];
  const signalled = new Promise<void>((resolve) =>
    onStopSignal(() => (undoSteps.length > 0 ? resolve() : process.exit(130))),
  );
  try {
    const url = await start(options, (undo) => undoSteps.push(undo));
    console.log(`Gearwright is ready at ${url}`);
    await signalled;
    progress('Stopping');
  } finally {
    for (const undo of undoSteps.toReversed()) {
      const undone = Promise.resolve().then(undo).catch(console.error);
      await Promise.race([undone, sleep(stopStepMs, undefined, { ref: false })]);
    }
    // Next.js keeps timers and watchers of its own. The pause lets a failed start print its cause.
    setTimeout(() => process.exit(), 10);
  }
}
