import { evaluate, limitOverrideKey } from '@gearwright/calc';
import { starterDesign } from '@gearwright/calc/examples';
import { applyEdits, setFields, setOverride } from '@gearwright/design';
import { expect, test } from 'vitest';
import { checksToWatch, weighConcessions } from './attention';

test('what is not evaluated counts as unmet, and a pass from 90 % as marginal', () => {
  const checks = [
    { id: 'easy', status: 'pass', utilisation: 0.89 },
    { id: 'close', status: 'pass', utilisation: 0.9 },
    { id: 'advice', status: 'warn', utilisation: null },
    { id: 'unknown', status: 'not-evaluated', utilisation: null },
    { id: 'over', status: 'fail', utilisation: 1.2 },
  ];
  const { unmet, marginal } = checksToWatch(checks);
  expect([unmet, marginal].map((list) => list.map(({ id }) => id))).toEqual([
    ['over', 'unknown'],
    ['advice', 'close'],
  ]);
});

test('a check that passes only by its typed limit is named, and that override comes first as new', () => {
  const earlier = applyEdits(starterDesign('two-stage'), setFields('requirements', { rootSafety: 100 }));
  const failing = evaluate(earlier).checks.find(({ kind }) => kind === 'root-safety');
  const design = applyEdits(earlier, [setOverride(failing.element, limitOverrideKey(failing), 0.1, 'Trust us')]);
  const { concessions, carried } = weighConcessions(design, earlier);
  expect(concessions[0]).toMatchObject({ novelty: 'new', reason: 'Trust us', value: 0.1, check: { limit: 100 } });
  expect(carried.map(({ id }) => id)).toContain(failing.id);
});

test('a low limit that the assignment sets is not the team’s concession, but one below it is', () => {
  const asked = { 'requirements.contactSafety': 1.05, 'requirements.bearingLifeMethod': 'modified' };
  const withSafety = (contactSafety: number) =>
    applyEdits(starterDesign('two-stage'), setFields('requirements', { contactSafety, bearingLifeMethod: 'modified' }));
  expect(weighConcessions(withSafety(1.05)).concessions).toHaveLength(2);
  expect(weighConcessions(withSafety(1.05), undefined, asked).concessions).toEqual([]);
  expect(weighConcessions(withSafety(1), undefined, asked).concessions).toMatchObject([{ value: 1, usual: 1.05 }]);
});
