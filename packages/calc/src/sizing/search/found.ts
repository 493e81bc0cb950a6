import { evaluate } from '../../drive/evaluate';
import { assemble } from '../build/assemble';
import { scoreOf } from '../build/build';
import type { Plan } from '../build/plan';
import type { Built } from '../build/repair';
import { at, type Job } from '../job';
import { type Contender, figuresOf } from './options';

/** A plan that passes. Its evaluations are large, so they are made again for the few that need them. */
export interface Found extends Contender {
  readonly plan: Plan;
  readonly score: number;
}

export function foundOf(job: Job, built: Built): Found {
  const { plan } = built;
  return {
    plan,
    score: scoreOf(job, built),
    figures: figuresOf(at(built.evaluations, 0)),
    evaluations: () => assemble(job, plan).map(evaluate),
  };
}
