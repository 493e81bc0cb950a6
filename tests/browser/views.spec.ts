import type { Locator, Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createDesign, expect, expectAccessible, invite, type Person, test } from './fixtures';
import { fieldOf } from './team';

const part = (page: Page, id: string) => page.locator(`[data-role="part"][data-element="${id}"]`);
const handle = (page: Page, key: string) => page.locator(`[data-role="grip"][data-key="${key}"]`);
const numberIn = async (page: Page, address: string) => Number(await fieldOf(page, address).inputValue());
const undo = (page: Page) => page.getByRole('button', { name: /^Undo my last edit/ }).click();

async function openWeir(owner: Person, query = '') {
  const id = await createDesign(owner, 'weir');
  await owner.page.goto(`/designs/${id}${query}`);
  return id;
}

/** Presses at a share of the target's height, since the middle of a gear is its shaft, and leaves the button down. */
async function pull(target: Locator, [dx, dy]: [number, number], down = 0.5) {
  const { x, y, width, height } = (await target.boundingBox())!;
  const { mouse } = target.page();
  await mouse.move(x + width / 2, y + height * down);
  await mouse.down();
  for (const share of [0.3, 0.6, 1]) {
    await mouse.move(x + width / 2 + dx * share, y + height * down + dy * share);
    await target.page().waitForTimeout(60);
  }
}

test('a gear follows the pointer along its shaft, a teammate sees it, and one undo takes it back', async ({
  person,
}) => {
  const [jana, petr] = [await person('Jana Nováková'), await person('Petr Dvořák')];
  const id = await openWeir(jana);
  await invite(jana, id, petr, 'viewer');
  await petr.page.goto(`/designs/${id}?element=gear_wheel1`);
  const { page } = jana;
  const position = 'gear_wheel1/position';
  const wheel = part(page, 'gear_wheel1');
  const start = await numberIn(petr.page, position);
  await expect(page.locator('[data-peer="Petr Dvořák"]')).toBeVisible();

  // Its mate goes with it, and the shaft under the pointer stays still.
  const leftOf = async (element: string) => (await part(page, element).boundingBox())!.x;
  const [mate, shaft] = [await leftOf('gear_pinion1'), await leftOf('shaft_2')];
  await pull(wheel, [24, 5], 0.85);
  await expect.poll(async () => Math.abs((await leftOf('gear_pinion1')) - mate - 24)).toBeLessThan(3);
  expect(await leftOf('shaft_2')).toBeCloseTo(shaft, 0);
  await page.mouse.up();
  const dropped = await numberIn(page, position);
  expect(dropped).toBeGreaterThan(start + 5);
  await expect(fieldOf(petr.page, position)).toHaveValue(String(dropped));
  await undo(page);
  await expect(fieldOf(page, position)).toHaveValue(String(start));

  await pull(wheel, [30, 0], 0.85);
  await expect(fieldOf(page, position)).not.toHaveValue(String(start));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(fieldOf(page, position)).toHaveValue(String(start));

  await expect.poll(() => leftOf('gear_pinion1')).toBeCloseTo(mate, 0);
  await page.keyboard.press('Shift+ArrowRight');
  await page.keyboard.press('ArrowLeft');
  await expect(fieldOf(petr.page, position)).toHaveValue(String(start + 9));
  await page.keyboard.press('PageDown');
  await expect(part(page, 'gear_pinion2')).toBeFocused();
  await expect(part(page, 'gear_pinion2')).toHaveAttribute('aria-pressed', 'true');

  // A viewer's drag pans the drawing and changes nothing.
  const theirs = part(petr.page, 'gear_wheel1');
  const unmoved = (await part(petr.page, 'motor').boundingBox())!;
  await pull(theirs, [40, 0], 0.85);
  await petr.page.mouse.up();
  expect((await part(petr.page, 'motor').boundingBox())!.x - unmoved.x).toBeCloseTo(40, 0);
  await expect(fieldOf(petr.page, position)).toHaveValue(String(start + 9));
});

test('the drawing zooms, shows forces and downloads; no view has an accessibility fault', async ({ person }) => {
  const jana = await person('Jana Nováková', { reducedMotion: 'reduce' });
  await openWeir(jana);
  const { page } = jana;
  const heightOf = async () => (await part(page, 'gear_wheel2').boundingBox())!.height;
  const fitted = await heightOf();
  await page.getByRole('button', { name: 'Zoom in' }).click();
  await expect.poll(heightOf).toBeGreaterThan(1.3 * fitted);
  await page.keyboard.press('0');
  await expect.poll(heightOf).toBeCloseTo(fitted, 0);

  await page.getByRole('button', { name: 'Show the forces on the gears' }).click();
  // 2 · 36.221 N·m over the pinion's working diameter, 2 · 112 · 20 / 147 mm.
  await expect(page.locator('[data-key="force mesh_1 gear_pinion1 figures"]')).toContainText(/2377\sN/);
  const downloading = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download as SVG' }).click();
  expect(readFileSync(await (await downloading).path(), 'utf8')).toMatch(/^<svg .*data-element="gear_wheel2"/s);

  await expectAccessible(page);
  for (const [name, shown] of [
    ['End view', 'shaft_2'],
    ['Shaft', 'read-out'],
    ['Mesh', 'teeth'],
  ]) {
    await page.getByRole('tab', { name, exact: true }).click();
    await expect(page.locator(`[data-key="${shown}"]`)).toBeVisible();
    await expectAccessible(page);
  }
});

test('a shaft is shaped by hand, over its diagrams', async ({ person }) => {
  const jana = await person('Jana Nováková');
  await openWeir(jana, '?view=shaft&element=shaft_2');
  const { page } = jana;
  const valueOf = async (key: string) => Number(await handle(page, key).getAttribute('aria-valuenow'));
  const sections = page.locator('[data-role="grip"][data-key$=" diameter"]');

  const [first, second] = [await valueOf('section_2b length'), await valueOf('section_2c length')];
  await pull(handle(page, 'section_2b length'), [25, 0]);
  await page.mouse.up();
  await expect.poll(() => valueOf('section_2b length')).toBeGreaterThan(first + 3);
  expect((await valueOf('section_2b length')) + (await valueOf('section_2c length'))).toBe(first + second);
  await undo(page);
  await expect.poll(() => valueOf('section_2c length')).toBe(second);

  const deflection = page.locator('[data-key="read-out"] text').filter({ hasText: /µm, x =/ });
  const [diameter, bent] = [await valueOf('section_2c diameter'), await deflection.textContent()];
  await pull(handle(page, 'section_2c diameter'), [0, -8]);
  await page.mouse.up();
  await expect.poll(() => valueOf('section_2c diameter')).toBeGreaterThan(diameter);
  await page.mouse.move(0, 0);
  const microns = (words: string | null) => Number(/([\d.]+)\sµm/.exec(words!)![1]);
  expect(microns(await deflection.textContent())).toBeLessThan(microns(bent));

  const count = await sections.count();
  const { width, height } = (await part(page, 'section_2c').boundingBox())!;
  await part(page, 'section_2c').click({ position: { x: 0.2 * width, y: 0.7 * height } });
  await page.getByRole('button', { name: 'Split', exact: true }).click();
  await expect(sections).toHaveCount(count + 1);
  expect(Math.abs((await valueOf('section_2c length')) - 0.2 * second)).toBeLessThan(2);
  await page.getByRole('button', { name: 'Remove', exact: true }).first().click();
  await expect(sections).toHaveCount(count);
  expect(await valueOf('section_2c length')).toBe(second);

  await page.getByRole('button', { name: 'Groove', exact: true }).click();
  await expect(page.locator('[data-role="part"][data-element^="groove_"][aria-pressed="true"]')).toBeAttached();

  await handle(page, 'key_wheel1 length').click();
  await page.getByRole('button', { name: 'Remove', exact: true }).first().click();
  await expect(part(page, 'key_wheel1')).toHaveCount(0);
  await page.getByRole('button', { name: 'Key', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Wheel 1' }).click();
  await expect(page.locator('[data-role="part"][data-element^="key_"][aria-pressed="true"]')).toBeVisible();

  await page.getByRole('group', { name: 'Diagrams along the shaft' }).focus();
  await page.keyboard.press('Shift+ArrowRight');
  await expect(page.locator('[data-key="read-out"] text').filter({ hasText: 'x = 10 mm' })).toHaveCount(7);
});

test('3D loads on demand, stands still until asked if motion is reduced, and selects by a click', async ({
  person,
}) => {
  const jana = await person('Jana Nováková', { reducedMotion: 'reduce' });
  const { page } = jana;
  await openWeir(jana);
  await expect(part(page, 'gear_wheel1')).toBeVisible();
  expect(await page.evaluate('window.__THREE__')).toBeUndefined();

  await page.getByRole('tab', { name: '3D' }).click();
  const canvas = page.getByRole('img', { name: 'The drive in 3D' });
  const { width, height } = (await canvas.boundingBox())!;
  await expect(async () => {
    await canvas.click({ position: { x: 0.66 * width, y: 0.55 * height } });
    await expect(page.getByRole('status').filter({ hasText: /^Wheel 2: 78\.88\srpm/ })).toBeVisible({ timeout: 2000 });
  }).toPass({ timeout: 30_000 });
  await expectAccessible(page);

  const still = await canvas.screenshot();
  expect((await canvas.screenshot()).equals(still)).toBe(true);
  await page.getByRole('button', { name: 'Start turning' }).click();
  await expect.poll(async () => (await canvas.screenshot()).equals(still)).toBe(false);
});

test('without WebGL, 3D says so and leads back to the drawing', async ({ person }) => {
  const jana = await person('Jana Nováková');
  await jana.page.addInitScript('HTMLCanvasElement.prototype.getContext = () => null');
  await openWeir(jana, '?view=3d');
  await expect(jana.page.getByText('3D is not available here')).toBeVisible();
  await jana.page.getByRole('button', { name: 'Back to the drawing' }).click();
  await expect(part(jana.page, 'gear_wheel1')).toBeVisible();
});

test('a low view lists all seven diagrams, and brings the chosen one under the sketch', async ({ person }) => {
  const jana = await person('Jana Nováková', { viewport: { width: 1366, height: 768 } });
  await openWeir(jana, '?view=shaft&element=shaft_2');
  const { page } = jana;
  const listed = page.getByRole('list', { name: 'All diagrams in brief' }).getByRole('button');
  await expect(listed).toHaveCount(7);
  await expect(listed.last()).toBeInViewport({ ratio: 1 });
  const fatigue = page.locator('[data-key="fatigueSafety"]');
  await expect(fatigue).not.toBeInViewport();
  await listed.filter({ hasText: 'Fatigue safety' }).click();
  await expect(fatigue).toBeInViewport({ ratio: 0.9 });
  await expect(part(page, 'section_2c')).toBeInViewport();
});

test('on a phone a finger drags a handle or a selected part either way, and no other part', async ({ person }) => {
  const jana = await person('Jana Nováková', { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });
  await openWeir(jana, '?view=shaft&element=shaft_2');
  const { page } = jana;
  const screen = await jana.context.newCDPSession(page);
  async function swipe(target: Locator, [dx, dy]: [number, number], down = 0.5) {
    await expect(target).toBeVisible();
    const { x, y, width, height } = (await target.boundingBox())!;
    for (const share of [0, 0.25, 0.5, 0.75, 1]) {
      const touchPoints = [{ x: x + width / 2 + dx * share, y: y + height * down + dy * share }];
      await screen.send('Input.dispatchTouchEvent', { type: share ? 'touchMove' : 'touchStart', touchPoints });
      await page.waitForTimeout(60);
    }
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }
  const valueOf = async (key: string) => Number(await handle(page, key).getAttribute('aria-valuenow'));
  await page.getByRole('button', { name: 'Drawing', exact: true }).tap();

  for (const [key, by] of [
    ['section_2b length', [24, 0]],
    ['section_2c diameter', [0, -24]],
  ] as const) {
    const before = await valueOf(key);
    await swipe(handle(page, key), [...by]);
    await expect.poll(() => valueOf(key)).toBeGreaterThan(before + 3);
  }

  const pinion = part(page, 'gear_pinion2');
  const placeOfPinion = async () => (await pinion.boundingBox())!.x - (await part(page, 'section_2a').boundingBox())!.x;
  const start = await placeOfPinion();
  await swipe(pinion, [-30, 0], 0.7);
  expect(await placeOfPinion()).toBeCloseTo(start, 0);
  await swipe(pinion, [0, 0], 0.7);
  await expect(pinion).toHaveAttribute('aria-pressed', 'true');
  await swipe(pinion, [-30, 0], 0.7);
  await expect.poll(placeOfPinion).toBeLessThan(start - 15);
});
