// Opening a design after 10,000 and after 100,000 edits, and what it takes in storage and memory.
import {
  appendToJournal,
  compactDocument,
  compactEveryEntries,
  type JournalDraft,
  loadDocument,
} from '@gearwright/api';
import { starterDesign } from '@gearwright/calc/examples';
import { readDesign, writeEdits } from '@gearwright/collab';
import { type Design, setFields } from '@gearwright/design';
import { connectAs, until, untilStatus } from '@gearwright/sync/testing';
import * as prng from 'lib0/prng';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as Y from 'yjs';
import { Installation, type Person } from '../faults/rig/installation';
import type { RunningServer } from '../harness/gearwright';
import { megabytes, ms, printTable } from './sync/figures';

const openings = 5;
const site = new Installation();
setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;
const valueOf = (edit: number): number => edit + 0.1;

/** A random number field gets `run` edits in a row. One is the worst case: Yjs joins only repeated writes of a field. */
async function editMany(documentId: string, { id: authorId }: Person, edits: number, run: number): Promise<void> {
  const { db, pool } = site.services;
  const random = prng.create(edits);
  const { doc } = await loadDocument(db, documentId);
  const fields = Object.entries(readDesign(doc).elements).flatMap(([id, element]) =>
    Object.keys(element).flatMap((field) => (typeof element[field] === 'number' ? [{ id, field }] : [])),
  );
  let drafts: JournalDraft[] = [];
  let field = fields[0]!;
  doc.on('update', (update) => drafts.push({ update, authorId, fields: [field], edits: 1 }));
  for (let count = 1; count <= edits; count++) {
    // A new visit to the page.
    if (count % 200 === 0) doc.clientID = prng.uint32(random, 1, 2 ** 32 - 1);
    if (count % run === 0) field = prng.oneOf(random, fields);
    writeEdits(doc, setFields(field.id, { [field.field]: valueOf(count) }));
    // The longest journal that there can be is left over at the end.
    const compacts = count === edits - compactEveryEntries;
    if (count % 1000 > 0 && !compacts) continue;
    await appendToJournal(pool, new Map([[documentId, drafts]]));
    drafts = [];
    if (compacts) await compactDocument(site.services, { documentId });
  }
}

async function storedBytes(): Promise<number> {
  await site.services.pool.query('VACUUM FULL "Document", "JournalEntry"');
  const sizes = `SELECT pg_total_relation_size('"Document"') + pg_total_relation_size('"JournalEntry"') AS bytes`;
  return Number((await site.services.pool.query(sizes)).rows[0].bytes);
}

/** Copies under other ids, so that each opening finds no room in memory. */
async function copyOf(documentId: string, index: number): Promise<string> {
  const { db } = site.services;
  const document = await db.document.findUniqueOrThrow({ where: { id: documentId } });
  const id = `${documentId}-${index}`;
  const tail = await db.journalEntry.findMany({ where: { documentId, seq: { gt: document.snapshotSeq } } });
  await db.document.create({ data: { ...document, id } });
  await db.journalEntry.createMany({ data: tail.map((entry) => ({ ...entry, documentId: id })) });
  return id;
}

async function timeOpening(sync: RunningServer, student: Person, documentId: string, edits: number): Promise<number> {
  const hasLastEdit = (design: Design | null): boolean =>
    Object.values(design?.elements ?? {}).some((element) => Object.values(element).includes(valueOf(edits)));
  collectGarbage();
  const start = performance.now();
  const session = connectAs(student, () => sync.url, documentId);
  const shown = await new Promise<number>((resolve) =>
    session.subscribe(() => hasLastEdit(session.getSnapshot().design) && resolve(performance.now())),
  );
  await untilStatus(session, 'saved');
  session.close();
  return shown - start;
}

async function heapOfDocument(documentId: string): Promise<number> {
  const heapUsed = async (): Promise<number> => {
    await sleep(100);
    collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  // The median step: now and then something else is freed between two readings.
  const [copies, steps] = [[] as unknown[], [] as number[]];
  let before = await heapUsed();
  while (copies.length < 7) {
    copies.push(await loadDocument(site.services.db, documentId));
    const after = await heapUsed();
    steps.push(after - before);
    before = after;
  }
  return median(steps);
}

/** The peer: Yjs reading the same history, with no server, socket or listener. */
async function timeYjsAlone(documentId: string): Promise<number> {
  const update = Y.encodeStateAsUpdate((await loadDocument(site.services.db, documentId)).doc);
  const times = Array.from({ length: openings }, () => {
    collectGarbage();
    const start = performance.now();
    Y.applyUpdate(new Y.Doc(), update);
    return performance.now() - start;
  });
  return median(times);
}

async function measure(sync: RunningServer, edits: number, run = 1) {
  const student = await site.person('Student');
  const empty = await storedBytes();
  const documentId = await site.design(starterDesign('shredder'), [student]);
  await editMany(documentId, student, edits, run);
  const storage = (await storedBytes()) - empty;
  const times = [];
  for (let index = 0; index < openings; index++)
    times.push(await timeOpening(sync, student, await copyOf(documentId, index), edits));
  return {
    time: median(times),
    alone: await timeYjsAlone(documentId),
    storage,
    memory: await heapOfDocument(documentId),
  };
}

try {
  await site.start();
  const sync = await site.node('sync');
  const [short, long] = [await measure(sync, 10_000), await measure(sync, 100_000)];
  const dragged = await measure(sync, 100_000, 10);
  const left = performance.now();
  await until('the rooms are unloaded', async () => (await site.metric(sync, 'gearwright_sync_rooms')) === 0, 120_000);
  const growth = (name: string, key: 'storage' | 'memory') =>
    [
      `${name} after 10,000 and 100,000 edits`,
      `${megabytes(short[key])} and ${megabytes(long[key])}; ${(long[key] / short[key]).toFixed(1)} times`,
      '10 times',
      long[key] <= 10 * short[key],
    ] as const;
  printTable([
    ['First opening after 10,000 edits, median', ms(short.time)],
    ['First opening after 100,000 edits, median', ms(long.time), '300 ms', long.time < 300],
    [
      'Yjs alone reading that history',
      `${ms(long.alone)}; opening takes ${(long.time / long.alone).toFixed(1)} times that`,
    ],
    [
      'First opening after 100,000 edits in runs of ten on a field, median',
      ms(dragged.time),
      '300 ms',
      dragged.time < 300,
    ],
    growth('Storage', 'storage'),
    growth('Memory of the document', 'memory'),
    ['Idle rooms are unloaded', `after ${((performance.now() - left) / 1000).toFixed(0)} s`, 'unloaded', true],
  ]);
} finally {
  await site.stop();
}
process.exit();
