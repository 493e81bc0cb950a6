import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { gearwright } from '../harness/gearwright';

const passing = 'examples/templates/single.gearwright.json';
const text = readFileSync(passing, 'utf8');

describe('check', () => {
  test('exits 0 for a design that passes, also as Windows saves it', async () => {
    const plain = await gearwright(['check', passing, '--json']);
    expect(plain.code).toBe(0);
    const { verdict, checks } = JSON.parse(plain.stdout);
    expect(verdict).toBe('pass');
    expect(Object.keys(checks[0]).slice(0, 7)).toEqual([
      'id',
      'element',
      'kind',
      'status',
      'value',
      'limit',
      'utilisation',
    ]);
    const input = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect(await gearwright(['check', '-', '--json'], { input })).toEqual(plain);
  });

  test('exits 1 and lists what fails', async () => {
    const { code, stdout } = await gearwright(['check', 'examples/shredder.gearwright.json']);
    expect(code).toBe(1);
    expect(stdout).toMatch(/^FAIL +Stage 2 /m);
  });

  test('exits 1 for a design with nothing in it', async () => {
    const input = '{"format": "gearwright", "formatVersion": 1, "elements": {}}';
    const { code, stdout } = await gearwright(['check', '-', '--json'], { input });
    expect([code, JSON.parse(stdout).verdict]).toEqual([1, 'not-evaluated']);
  });

  test('exits 1 for a link to nothing, and gives the id that the file holds', async () => {
    const file = JSON.parse(text);
    file.elements.mesh_1.wheel = 'gear_mistyped';
    const { code, stdout } = await gearwright(['check', '-'], { input: JSON.stringify(file) });
    expect(code).toBe(1);
    expect(stdout).toContain('names an element that does not exist (gear_mistyped)');
  });

  test('exits 2 for a value out of range, names the field and still evaluates', async () => {
    const file = JSON.parse(text);
    const id = Object.keys(file.elements).find((key) => file.elements[key].kind === 'bearing')!;
    file.elements[id].bore = -5;
    const { code, stdout, stderr } = await gearwright(['check', '-', '--json'], { input: JSON.stringify(file) });
    const { verdict, checks } = JSON.parse(stdout);
    expect([code, verdict]).toEqual([2, 'not-evaluated']);
    expect(stderr).toContain(`elements.${id}.bore`);
    expect(checks).toContainEqual(expect.objectContaining({ status: 'pass' }));
  });
});

test('calc prints what a calculator gives', async () => {
  const input = JSON.stringify({
    normalModule: 2,
    teeth: [20, 40],
    helixAngle: 0,
    pressureAngle: 20,
    profileShift: [0, 0],
    faceWidth: [20, 20],
  });
  const { code, stdout } = await gearwright(['calc', 'gear-geometry', '-'], { input });
  // a = m (z1 + z2) / 2
  expect([code, JSON.parse(stdout).centreDistance]).toEqual([0, expect.closeTo(60)]);
});

test.each(
  [
    [['check', 'missing.json'], '', 'Cannot read missing.json'],
    [['check', 'examples'], '', 'it is a folder'],
    [['check', '-'], '{"format": ', 'not valid JSON'],
    [['check', '-'], ' '.repeat(5_000_001), 'larger than 5 MB'],
    [['calc', 'constructor', '-'], '{}', 'There is no calculator'],
    [['calc', 'gear-geometry', '-'], '{"normalModule": -1}', 'normalModule'],
    [['serve', '--port', 'many'], '', 'whole number'],
    [['serve', '--port', '0', '--role', 'sync'], '', 'needs DATABASE_URL'],
    [['chekc'], '', 'Did you mean check'],
  ].map(([args, input, cause]) => ({ args: args as string[], input: input as string, cause })),
)('$args exits 2: $cause', async ({ args, input, cause }) => {
  expect(await gearwright(args, { input })).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(cause as string),
  });
});
