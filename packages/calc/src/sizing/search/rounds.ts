import { polish } from '../build/polish';
import { reachAround, usualReach, wideReach } from '../gears/stage-options';
import { at, type Job } from '../job';
import { type Exploration, explore, type Tally } from './explore';
import { type Found, foundOf } from './found';

/**
 * `glance`, `usual` and `quick` stop at the first design that passes, and give up after a few likely gear sets, after the
 * usual choices, and after far more. `exhaustive` prunes nothing, and suits only a few hundred gear sets.
 */
export type Depth = 'glance' | 'usual' | 'quick' | 'full' | 'exhaustive';

const usual: Exploration = { reach: usualReach, reserve: 1, exhaustive: false, budget: 300, patience: 500 };
const glance: Exploration = {
  ...usual,
  reach: { ...usualReach, helixAngles: [15] },
  glance: true,
  budget: 0,
  patience: 25,
};
const finalists = 2;

const bestFirst = (found: readonly Found[]): Found[] => found.toSorted((a, b) => a.score - b.score);

function* withBestPolished(job: Job, found: readonly Found[], count: number, tally: Tally): Generator<void, Found[]> {
  const polished: Found[] = [];
  for (const { plan, evaluations } of found.slice(0, count)) {
    const options = { reserve: 1, ceiling: Infinity, effort: tally };
    const entry = foundOf(job, yield* polish(job, { plan, evaluations: evaluations() }, options));
    tally.bestMass = Math.min(entry.figures.mass, tally.bestMass ?? Infinity);
    polished.push(entry);
  }
  return bestFirst([...polished, ...found.slice(count)]);
}

/** A glance, then the usual choices, or if none passes, far more; a closer look around the best; a sturdier design. */
export function* exploreInRounds(job: Job, depth: Depth, tally: Tally): Generator<void, Found[]> {
  const first = yield* explore(job, glance, tally);
  const firstWillDo = depth === 'usual' || depth === 'quick';
  if (depth === 'glance' || (firstWillDo && first.length > 0)) return first;
  if (depth === 'usual') return yield* explore(job, { ...usual, budget: 0, patience: 100 }, tally);
  const exhaustive = depth === 'exhaustive';
  const how = depth === 'quick' ? { ...usual, budget: 0, patience: 300 } : { ...usual, exhaustive };
  let found = yield* explore(job, how, tally);
  if (found.length === 0) found = first;
  const reach = found.length > 0 ? usualReach : wideReach;
  // Other gears do not help a shaft that is beyond the catalogue.
  const beyondCatalogue = (tally.obstacles.get('bearing-catalogue') ?? 0) > tally.gearSets / 2;
  if (found.length === 0 && !beyondCatalogue) found = yield* explore(job, { ...how, reach, patience: 300 }, tally);
  if (found.length === 0 || depth === 'quick') return found;
  found = yield* withBestPolished(job, found, exhaustive ? Infinity : finalists, tally);

  const around = reachAround(at(at(found, 0).plan.gears, 0).map(({ distance }) => distance));
  const near = yield* explore(job, { ...how, reach: around, budget: 240, patience: 200 }, tally);
  const closer = yield* withBestPolished(job, near, exhaustive ? Infinity : finalists + 1, tally);
  // So that the trade-off has safety in it too.
  const sturdy = { reach: { ...reach, helixAngles: [15] }, reserve: 1.35, budget: 40, patience: 150 };
  const sturdier = yield* explore(job, { ...usual, ...sturdy, glance: job.gearbox.stages.length > 2 }, tally);
  return bestFirst([...found, ...closer, ...sturdier.slice(0, 2)]);
}
