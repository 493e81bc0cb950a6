import type { Evaluation } from '../../drive/evaluate';
import { housingShare, roughSize } from '../gears/rough-size';
import { optionOf } from '../gears/stage-options';
import { leastWidth } from '../gears/toothing';
import { at, type GearSet, type Job, slowingOf } from '../job';
import { bothSides } from '../../maths/pair';
import { bearingsByBore, bores } from '../series';
import { type Obstacle, type Plan, settle, type ShaftPlan } from './plan';
import { type Built, repair, type RepairOptions } from './repair';

const smallestBearings = bothSides(() => at(bearingsByBore.get(at(bores, 0)) ?? [], 0));

export function repairFrom(job: Job, plan: Plan, options: RepairOptions): Built | Obstacle {
  const shafts = plan.shafts.map((sizes, index) => settle(job, plan, index, sizes));
  const obstacle = shafts.find((sizes) => typeof sizes === 'string');
  return obstacle ?? repair(job, { ...plan, shafts: shafts as ShaftPlan[] }, options);
}

/** Makes complete designs of a gear set for each member of the family, starting a little too small. */
export function build(job: Job, gears: readonly GearSet[], options: RepairOptions): Built | Obstacle {
  const { gearbox, housing } = job;
  const widths = gears.map((set) => {
    const slowing = slowingOf(gearbox, set);
    return set.map((toothing, stage) => {
      const { widthNeeded } = at(gearbox.stages, stage);
      return leastWidth(
        toothing,
        (width) => options.reserve * widthNeeded(toothing.geometry(width), at(slowing, stage)),
      );
    });
  });
  if (!widths.every((list) => list.every((width) => width !== null))) return 'teeth';
  const stages = at(gears, 0).map((toothing, stage) => optionOf(toothing, at(at(widths, 0), stage)));
  // With the best mounting and no shafts at all, the gears alone are a lower bound.
  if (stages.reduce((sum, { mass }) => sum + mass, 0) > options.ceiling) return 'outweighed';
  const shafts = roughSize(job, stages).shafts.map(({ end, bore, seat }, index) => ({
    end: 0.97 * end,
    bore: 0.85 * bore,
    seat: at(gearbox.shafts, index).fixed.bore ? 0 : 0.95 * seat,
    bearings: at(gearbox.shafts, index).fixed.bearings ? at(gearbox.shafts, index).bearings : smallestBearings,
    body: 0,
    keyReserve: 1,
    twinKeys: false,
    cramped: false,
  }));
  const cooling = { airSpeed: housing.airSpeed, coolerPower: housing.coolerPower, jets: false };
  return repairFrom(job, { gears, widths, shafts, cooling }, options);
}

const bearingMass = ({ resolved }: Evaluation): number =>
  resolved.all.bearing.reduce(
    (sum, { outerDiameter, bore, width }) => sum + 4e-6 * (outerDiameter ** 2 - bore ** 2) * width,
    0,
  );

/**
 * What the search makes least: the mass of gears and shafts, with a share of the bearings' and the housing's, raised by each thing that
 * an engineer would rather do without. It is never below the mass of gears and shafts.
 */
export function scoreOf(job: Job, { plan, evaluations }: Built): number {
  const [first] = evaluations as [Evaluation];
  const warnings = evaluations.flatMap(({ checks }) => checks).filter(({ status }) => status === 'warn').length;
  const miss = Math.max(
    ...plan.gears.map((set, member) =>
      Math.abs(at(slowingOf(job.gearbox, set), set.length) / at(job.members, member).ratio.wanted - 1),
    ),
  );
  const fan = plan.cooling.airSpeed > job.housing.airSpeed ? 0.06 : 0;
  const cooler = plan.cooling.coolerPower > job.housing.coolerPower ? 0.12 : 0;
  const twinKeys = plan.shafts.filter((sizes) => sizes.twinKeys).length;
  return (
    (first.summary.gearAndShaftMass + bearingMass(first) / 2 + housingShare(job, first.summary.size)) *
    (1 + miss + 0.02 * warnings + 0.005 * twinKeys + fan + cooler)
  );
}
