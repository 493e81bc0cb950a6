import { appendToJournal, closeServices, loadDocument, openServices } from '@gearwright/api';
import { writeEdits } from '@gearwright/collab';
import { setFields } from '@gearwright/design';
import { until } from '@gearwright/sync/testing';
import * as prng from 'lib0/prng';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startTestNode } from '../../apps/sync/src/testing/test-site';
import { Installation } from './rig/installation';
import { isLong, seed, timeout } from './rig/scale';
import { Team } from './rig/team';

const site = new Installation();
beforeAll(async () => void (await site.start({ redis: true })), timeout);
afterAll(() => site.stop());

it('carries edits through Redis, and fills a gap in them from the journal', { timeout }, async () => {
  const { services } = site;
  const withRedis = await openServices({ ...services.env, REDIS_URL: site.redisUrl });
  onTestFinished(() => closeServices(withRedis));
  const neverPolls = { catchUpMs: timeout };
  const nodes = [await startTestNode(withRedis, neverPolls), await startTestNode(withRedis, neverPolls)];
  const [a, b] = (await Team.gather(site, 2, (index) => nodes[index].origin)).students;
  await until('the nodes have met', () => [a, b].every(({ session }) => session.getSnapshot().peers.length === 1));
  for (const margin of [1, 2]) {
    a.session.apply(setFields('drive', { margin }));
    await until('the edit arrives', () => b.design.elements.drive.margin === margin);
  }

  // As if a third node had committed this and its message were lost.
  const { id } = await services.db.document.findFirstOrThrow();
  const { doc } = await loadDocument(services.db, id);
  const drafts = [];
  doc.on('update', (update) => drafts.push({ update, authorId: null, fields: [], edits: 0 }));
  writeEdits(doc, setFields('drive', { roll: 45 }));
  await appendToJournal(services.pool, new Map([[id, drafts]]));
  a.session.apply(setFields('drive', { margin: 3 }));
  const drives = () => [a, b].map(({ design }) => design.elements.drive);
  await expect.poll(drives, { timeout: 60_000 }).toMatchObject(Array(2).fill({ margin: 3, roll: 45 }));
});

it('counts a rate on all nodes together, and on each alone while Redis is away', { timeout }, async () => {
  const env = { ...site.services.env, REDIS_URL: site.redisUrl, RATE_LIMITS: 'on' };
  const nodes = [await openServices(env), await openServices(env)];
  onTestFinished(() => Promise.all(nodes.map(closeServices)));
  const redisIs = (ready) =>
    until('Redis has come or gone', () => nodes.every(({ redis }) => (redis.status === 'ready') === ready));
  async function allowedOf(tries, nodeFor, key) {
    let allowed = 0;
    for (let attempt = 0; attempt < tries; attempt++) {
      await nodeFor(attempt)
        .rateLimit('linkByEmail', key)
        .then(
          () => allowed++,
          (error) => expect(error.code).toBe('TOO_MANY_REQUESTS'),
        );
    }
    return allowed;
  }
  const inTurn = (attempt) => nodes[attempt % 2];
  await redisIs(true);
  expect(await allowedOf(20, inTurn, 'together')).toBe(5);
  await site.redis.kill();
  await redisIs(false);
  expect(await allowedOf(20, inTurn, 'alone')).toBe(10);
  await site.redis.start();
  await redisIs(true);
  expect(await allowedOf(20, inTurn, 'together again')).toBe(5);
});

it('keeps a team together on two sync nodes and two workers, whichever fails', { timeout }, async () => {
  const [syncs, workers] = await Promise.all(
    ['sync', 'worker'].map((role) => Promise.all([site.node(role), site.node(role)])),
  );
  let victims = [];
  const route = (index) => syncs[(victims.includes(syncs[index % 2]) ? index + 1 : index) % 2].url;
  const team = await Team.gather(site, 4, route);
  const { students } = team;

  async function untilSeeingEachOthersEdits() {
    const before = students.map(({ made }) => made);
    const seesAll = ({ design }) =>
      students.every(({ tally }, index) => design.elements[tally].quantity > before[index]);
    await until('everybody sees everybody’s edits', () => students.every(seesAll), 60_000);
  }
  /** Presence has no way but Redis. */
  async function untilSeeingEachOther(mark) {
    for (const { session } of students) session.setPresence({ selection: [mark] });
    const marked = ({ session }) => session.getSnapshot().peers.filter(({ selection }) => selection[0] === mark);
    await until('everybody sees everybody', () => students.every((student) => marked(student).length === 3), 60_000);
  }
  async function spreadOverBothNodes() {
    for (const { session } of students) session.link.provider.ws?.terminate();
    const sockets = () => Promise.all(syncs.map((node) => site.metric(node, 'gearwright_sync_sockets')));
    await expect.poll(sockets, { timeout: 60_000 }).toEqual([2, 2]);
  }

  team.keepEditing(prng.create(seed));
  await untilSeeingEachOther('start');
  for (let round = 0; round < (isLong ? 6 : 1); round++) {
    await untilSeeingEachOthersEdits();
    await site.redis.kill();
    await team.untilSavingAgain();
    await untilSeeingEachOthersEdits();
    await site.redis.start();
    await untilSeeingEachOther(`redis ${round}`);

    victims = [syncs[round % 2], workers[round % 2]];
    await Promise.all(victims.map((node) => node.stop('SIGKILL')));
    await team.expectSavedEditsStored();
    await team.untilSavingAgain();
    await untilSeeingEachOther(`one node ${round}`);
    if (!isLong) break;
    await Promise.all(victims.map((node) => node.start()));
    victims = [];
    await spreadOverBothNodes();
  }

  const { elements } = await team.expectAgreement();
  expect(students.map(({ tally }) => elements[tally].quantity)).toEqual(students.map(({ made }) => made));
});
