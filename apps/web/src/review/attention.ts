import { type Check, evaluate, type Result, worstFirst } from '@gearwright/calc';
import {
  applyEdits,
  compareChecks,
  type Concession,
  concessionsOf,
  type Design,
  type Edit,
  sameValue,
  type TermValues,
} from '@gearwright/design';

export const marginalFrom = 0.9;

/** The checks that a reviewer must not miss, worst first. */
export function checksToWatch(checks: readonly Check[]): { unmet: Check[]; marginal: Check[] } {
  const sorted = checks.toSorted(worstFirst);
  return {
    unmet: sorted.filter(({ status }) => status === 'fail' || status === 'not-evaluated'),
    marginal: sorted.filter(
      ({ status, utilisation }) => status === 'warn' || (status === 'pass' && (utilisation ?? 0) >= marginalFrom),
    ),
  };
}

export interface WeighedConcession extends Concession {
  /** Against the earlier design, if one is given. */
  readonly novelty: 'new' | 'changed' | null;
  /** What the engine gives for an overridden factor, or has for an overridden limit, with no concession made. */
  readonly factor?: Result;
  readonly check?: Check;
}

function withdrawal({ id, type, element, key, usual }: Concession): Edit {
  return type === 'field' ? { op: 'set', id: element, field: key, value: usual } : { op: 'remove', id };
}

/** A design's concessions, new ones first, and the checks that pass only thanks to them. */
export function weighConcessions(
  design: Design,
  earlier?: Design,
  asked?: TermValues,
): { concessions: WeighedConcession[]; carried: Check[] } {
  const made = concessionsOf(design, asked);
  if (made.length === 0) return { concessions: [], carried: [] };
  const known = new Map((earlier ? concessionsOf(earlier, asked) : made).map(({ id, value }) => [id, value]));
  // A choice such as a shaft of another machine stays: without it there may be nothing to compute.
  const figures = made.filter(({ value }) => typeof value === 'number');
  const strict = evaluate(applyEdits(design, figures.map(withdrawal)));
  const concessions = made.map((concession): WeighedConcession => {
    const { id, type, element, key, value } = concession;
    const before = known.get(id);
    return {
      ...concession,
      novelty: before === undefined ? 'new' : sameValue(before, value) ? null : 'changed',
      factor: type === 'factor' ? strict.explain(element).find(({ overrideKey }) => overrideKey === key) : undefined,
      check: strict.checks.find(
        (check) => type === 'check-limit' && check.id === `${element}/${key.slice('limit.'.length)}`,
      ),
    };
  });
  const carried = compareChecks(evaluate(design).checks, strict.checks)
    .filter(({ trend, before }) => trend === 'broken' && before)
    .map(({ check }) => check);
  return { concessions: concessions.sort((a, b) => Number(!a.novelty) - Number(!b.novelty)), carried };
}
