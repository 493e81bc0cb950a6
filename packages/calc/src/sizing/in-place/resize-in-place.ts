import type { Design } from '@gearwright/design';
import { evaluate, type Evaluation } from '../../drive/evaluate';
import type { Bounds } from '../brief/brief';
import { Locks, withoutStaleFactors } from '../locks';
import type { Tally } from '../search/explore';
import type { Depth } from '../search/rounds';
import { partsOfShaft } from './judge';
import { resizeShaft } from './resize-shaft';
import { resizeStage } from './resize-stage';

/** In a larger drive the search would outlast anyone's patience. */
const mostParts = 24;

/**
 * Resizes one stage or shaft where it is. Without `only`, it takes every stage and then every shaft in turn, which
 * works for a drive of any layout; those designs must then pass as a whole.
 */
export function* resizeInPlace(
  design: Design,
  only: string | undefined,
  bounds: Bounds,
  depth: Depth,
  tally: Tally,
): Generator<void, Evaluation[]> {
  const locks = new Locks(design);
  function* resize(from: Design, id: string, later: string[]): Generator<void, Evaluation[]> {
    const present = evaluate(withoutStaleFactors(from, (target) => target === id));
    const setting = { present, locks, bounds, depth, tally, later: new Set(later) };
    return yield* from.elements[id]?.kind === 'shaft' ? resizeShaft(setting, id) : resizeStage(setting, id);
  }
  if (only !== undefined) return yield* resize(design, only, []);

  const start = evaluate(design);
  const { mesh, bevelMesh, shaft } = start.resolved.all;
  const shafts = shaft.filter(({ role }) => role === 'gearbox').map(({ id }) => id);
  const parts = [...[...bevelMesh, ...mesh].map(({ id }) => id), ...shafts].slice(0, mostParts);
  const passing: Evaluation[] = [];
  // Gears that lean on stronger shafts are lighter, but the shafts may not be able to follow.
  for (const later of [shafts.flatMap((id) => partsOfShaft(start, id)), []]) {
    let current = start;
    for (const id of parts) {
      const [best] = yield* resize(current.resolved.design, id, shafts.includes(id) ? [] : later);
      current = best ?? current;
    }
    const fault = current.checks.find(({ status }) => status === 'fail' || status === 'not-evaluated');
    const fits = current.summary.size.every((size, axis) => size <= (bounds.envelope?.[axis] ?? size));
    if (!fault && fits) passing.push(current);
    else tally.obstacles.set(fault?.id ?? 'envelope', Infinity);
  }
  return passing.sort((a, b) => a.summary.gearAndShaftMass - b.summary.gearAndShaftMass);
}
