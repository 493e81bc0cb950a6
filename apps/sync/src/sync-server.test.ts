import {
  compactDocument,
  editCounts,
  editDocument,
  fieldAuthors,
  loadDesign,
  lockDocument,
  lockedFieldKeeper,
} from '@gearwright/api';
import { createTestServices, createTestUser } from '@gearwright/api/testing';
import { readDesign, syncPath, writeEdits } from '@gearwright/collab';
import { setFields } from '@gearwright/design';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { WebsocketProvider } from 'y-websocket';
import * as Y from 'yjs';
import { transportOf, until, untilStatus } from './testing/clients';
import { createTestDesign, metric, startTestNode } from './testing/test-site';

vi.mock('@gearwright/api', async (original) => {
  const api = await original();
  return { ...api, lockedFieldKeeper: vi.fn(api.lockedFieldKeeper) };
});

const services = await createTestServices();
const { db } = services;
const [jana, petr] = [await createTestUser(services), await createTestUser(services, 'Petr')];
const newDesign = () =>
  createTestDesign(services, [
    [jana, 'owner'],
    [petr, 'editor'],
  ]);
const drive = (session) => session.getSnapshot().design.elements.drive;
const stored = async (id) => (await loadDesign(db, id)).design.elements;

/** Keeps the journal from being written while `meanwhile` runs. */
const holdingJournal = (id, meanwhile) =>
  db.$transaction(async (tx) => {
    await lockDocument(tx, id);
    await meanwhile(tx);
  });

it.each([
  ['an edit', setFields('housing', { airSpeed: 2 }), { kind: 'housing', airSpeed: 2 }],
  ['a bare deletion', [{ op: 'remove', id: 'housing' }], undefined],
])('relays %s at once, and calls it saved only after the commit', async (_, edits, housing) => {
  const [node, id] = [await startTestNode(services), await newDesign()];
  const [a, b] = [await node.join(jana, id), await node.join(petr, id)];
  await holdingJournal(id, async () => {
    a.apply(edits);
    await expect.poll(() => b.getSnapshot().design.elements.housing, { timeout: 20_000 }).toEqual(housing);
    await expect(b.whenSaved(200)).rejects.toThrow('not saved yet');
    expect(a.getSnapshot().save).toMatchObject({ status: 'saving', unsaved: true });
  });
  expect(await a.whenSaved()).toBe(1);
  expect(a.getSnapshot().save).toMatchObject({ status: 'saved', unsaved: false });
  expect((await stored(id)).housing).toEqual(housing);
});

it.each(['a newcomer', 'a client with offline edits'])(
  'opens a large design that is not in memory for %s',
  async (who) => {
    const [first, id] = [await startTestNode(services), await newDesign()];
    const returning = await first.join(jana, id);
    const note = 'Long. '.repeat(15_000);
    returning.apply(setFields('drive', { note }));
    await returning.whenSaved();
    await compactDocument(services, { documentId: id });
    returning.apply(setFields('drive', { margin: 1 }));
    await returning.whenSaved();
    returning.link.provider.disconnect();
    returning.apply(setFields('drive', { roll: 2 }));
    await first.stop();

    const node = await startTestNode(services, {}, Number(new URL(first.origin).port));
    const comeBack = async () => {
      returning.link.provider.connect();
      await untilStatus(returning, 'saved');
    };
    if (who !== 'a newcomer') await comeBack();
    const newcomer = await node.join(petr, id);
    expect(drive(newcomer)).toMatchObject({ note, margin: 1 });
    newcomer.apply(setFields('drive', { margin: 3 }));
    await newcomer.whenSaved();
    await comeBack();
    await until('both agree', () => drive(newcomer).roll === 2 && drive(returning).margin === 3);
    expect((await stored(id)).drive).toMatchObject({ note, margin: 3, roll: 2 });
  },
);

it('saves offline edits, and an edit that overtakes the handshake', async () => {
  const [node, id] = [await startTestNode(services), await newDesign()];
  const a = await node.join(jana, id);
  a.link.provider.disconnect();
  a.apply(setFields('drive', { margin: 1 }));
  expect(a.getSnapshot().save).toMatchObject({ status: 'offline', unsaved: true });
  a.link.provider.on('status', ({ status }) => status === 'connected' && a.apply(setFields('drive', { roll: 2 })));
  a.link.provider.connect();
  await untilStatus(a, 'saved');
  expect((await stored(id)).drive).toMatchObject({ margin: 1, roll: 2 });
});

it('serves a bare y-websocket client', async () => {
  const [node, id] = [await startTestNode(services), await newDesign()];
  const complaints = vi.spyOn(console, 'error');
  const doc = new Y.Doc();
  const options = { WebSocketPolyfill: transportOf(jana).WebSocket, disableBc: true };
  const provider = new WebsocketProvider(node.origin.replace('http', 'ws') + syncPath, id, doc, options);
  onTestFinished(() => provider.destroy());
  await until('it is synced', () => provider.synced);
  writeEdits(doc, setFields('drive', { margin: 7 }));
  await until('it is stored', async () => (await stored(id)).drive.margin === 7);
  expect(readDesign(doc).elements).toEqual(await stored(id));
  expect(complaints).not.toHaveBeenCalled();
});

it('brings a server-side edit to open rooms, and merges it with a live one', async () => {
  const [node, id] = [await startTestNode(services, { catchUpMs: 600_000 }), await newDesign()];
  const a = await node.join(jana, id);
  await holdingJournal(id, async (tx) => {
    a.apply(setFields('drive', { roll: 90 }));
    await editDocument(tx, { documentId: id, authorId: petr.id, edits: setFields('drive', { margin: 3 }) });
  });
  await until('it arrives', () => drive(a).margin === 3);
  await a.whenSaved();
  expect((await stored(id)).drive).toEqual(drive(a));
  expect(await fieldAuthors(db, id, 0)).toMatchObject([
    { field: 'margin', userId: petr.id },
    { field: 'roll', userId: jana.id },
  ]);
});

it('counts a drag as one edit', async () => {
  const [node, id] = [await startTestNode(services), await newDesign()];
  const a = await node.join(jana, id);
  for (const roll of [1, 2, 3, 4]) a.apply(setFields('drive', { roll }));
  a.apply(setFields('drive', { margin: 1 }));
  await a.whenSaved();
  expect(await editCounts(db, [id])).toMatchObject([{ userId: jana.id, edits: 2 }]);
});

it('puts a locked field back, and keeps the rest of an offline client’s work', async () => {
  vi.mocked(lockedFieldKeeper).mockResolvedValue(({ elements }) =>
    elements.requirements.rootSafety === 1 ? setFields('requirements', { rootSafety: 1.6 }) : [],
  );
  onTestFinished(() => vi.mocked(lockedFieldKeeper).mockReset());
  const [node, id] = [await startTestNode(services), await newDesign()];
  const a = await node.join(jana, id);
  a.link.provider.disconnect();
  a.apply(setFields('requirements', { rootSafety: 1 }));
  a.apply(setFields('drive', { margin: 4 }));
  a.link.provider.connect();
  await untilStatus(a, 'saved');
  expect(await stored(id)).toMatchObject({ requirements: { rootSafety: 1.6 }, drive: { margin: 4 } });
  expect(a.getSnapshot().design.elements).toEqual(await stored(id));
  expect(a.getSnapshot().reverted).toEqual([{ id: 'requirements', field: 'rootSafety' }]);
});

it('shows who is where, again after a break, and no more once they have left', async () => {
  const [node, id] = [await startTestNode(services), await newDesign()];
  const a = await node.join(jana, id);
  a.setPresence({ field: { id: 'drive', field: 'margin' }, view: { name: 'shaft' } });
  const b = await node.join(petr, id);
  const seen = (session) => session.getSnapshot().peers;
  await until('b sees a', () => seen(b)[0]?.field);
  expect(seen(b)).toMatchObject([{ user: { id: jana.id, name: 'Jana' }, view: { name: 'shaft' } }]);
  b.link.provider.ws.terminate();
  await untilStatus(b, 'offline');
  await untilStatus(b, 'saved');
  await until('they see each other', () => seen(a).length === 1 && seen(b).length === 1, 10_000);
  a.close();
  await until('a has gone', () => seen(b).length === 0, 10_000);
});

it('unloads an idle room, but not before its edits are saved', async () => {
  const [node, id] = [await startTestNode(services, { idleRoomMs: 10, catchUpMs: 20 }), await newDesign()];
  const a = await node.join(jana, id);
  await holdingJournal(id, async () => {
    a.apply(setFields('drive', { margin: 9 }));
    await until('it is held', async () => (await metric(services, 'held_entries')) === 1);
    a.close();
    await sleep(200);
    expect(await metric(services, 'rooms')).toBe(1);
  });
  await until('it is unloaded', async () => (await metric(services, 'rooms')) === 0);
  expect((await stored(id)).drive.margin).toBe(9);
});

it('says "not saved" while the database hangs, and leaves to the browser what it cannot hold', async () => {
  const [node, id] = [await startTestNode(services, { heldBytes: 10 }), await newDesign()];
  const a = await node.join(jana, id);
  await db.$transaction(async (tx) => {
    await tx.$executeRaw`LOCK TABLE "EditCount"`;
    a.apply(setFields('drive', { margin: 1 }));
    await untilStatus(a, 'notSaved');
    a.apply(setFields('drive', { note: 'Later' }));
    await until('it is turned away', () => metric(services, 'turned_away_total'));
    expect(await metric(services, 'held_entries')).toBe(1);
  });
  await untilStatus(a, 'saved');
  expect((await stored(id)).drive).toMatchObject({ margin: 1, note: 'Later' });
});

it('gets back from its clients what a database that went back in time has lost', async () => {
  const [node, id] = [await startTestNode(services, { catchUpMs: 50 }), await newDesign()];
  const a = await node.join(jana, id);
  a.apply(setFields('drive', { margin: 6 }));
  await a.whenSaved();
  await db.document.update({ where: { id }, data: { seq: 0, journal: { deleteMany: {} } } });
  await until('it is stored again', async () => (await stored(id)).drive.margin === 6);
});

it('commits what it holds when it stops, and its clients come back to the next server', async () => {
  const [node, id] = [await startTestNode(services, { shutdownMs: 30_000 }), await newDesign()];
  const a = await node.join(jana, id);
  let stopped;
  await holdingJournal(id, async () => {
    a.apply(setFields('drive', { margin: 5 }));
    await until('it is held', async () => (await metric(services, 'held_entries')) === 1);
    stopped = node.stop();
  });
  await stopped;
  expect((await stored(id)).drive.margin).toBe(5);
  await untilStatus(a, 'offline');
  await startTestNode(services, {}, Number(new URL(node.origin).port));
  await untilStatus(a, 'saved');
});

it('catches up from the journal when no message comes from another node', async () => {
  const id = await newDesign();
  const [one, two] = [await startTestNode(services), await startTestNode(services, { catchUpMs: 50 })];
  const [a, b] = [await one.join(jana, id), await two.join(petr, id)];
  for (const margin of [1, 2]) {
    a.apply(setFields('drive', { margin }));
    await until('it arrives', () => drive(b).margin === margin);
  }
  expect(await b.whenSaved()).toBe(2);
});
