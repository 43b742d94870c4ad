import { readdirSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { button, cellsOf, eventually, expectAccessible, journey, region, textOf } from './journey';

const marriage = (page: Page) =>
  eventually(async () => (await page.locator('.marriage td').allTextContents()).join(' '));
const sentence = (page: Page) => textOf(page.locator('.sentence'));
const counter = (page: Page) => textOf(page.locator('.counter'));
const choose = (page: Page, label: string, text: string) =>
  page.getByLabel(label, { exact: true }).selectOption({ label: text });

journey('opens on Example 4.1 and steps through it as the paper does', '', async (page) => {
  await marriage(page).toBe('g3 g2 g1 g4');
  expect(await page.locator('.bimatrix .married').count()).toBe(4);
  expect(await page.locator('.bimatrix .blocking').count()).toBe(5);

  for (let step = 0; step < 3; step++) await button(page, 'Step forward').click();
  await sentence(page).toContain('b4 prefers g1 to g4 (rank 1 against 4)');
  await textOf(page.locator('.marriage .circled')).toBe('b4');
  await textOf(page.locator('.marriage .boxed')).toBe('g1');
  await textOf(page.locator('summary', { hasText: 'Lemma 2.2' })).toContain('Fails');
  await expectAccessible(page);

  await button(page, 'Last step').click();
  await marriage(page).toBe('g1 g3 g4 g2');
  await textOf(page.locator('.marriage sup')).toBe('(9)');
  await textOf(page.locator('.lemmas')).not.toContain('Fails');
  await textOf(page.locator('.lattice li')).toContain('on screen');
});

journey('steps, scrubs and plays by keyboard', '', async (page) => {
  await page.locator('.marriage').click();
  for (const key of ['End', 'Home', 'ArrowRight', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
  await counter(page).toMatch(/^1 /);

  await page.getByRole('slider').press('ArrowRight');
  await counter(page).toMatch(/^2 /);
  await page.getByRole('slider').press('End');
  await page.getByRole('slider').blur();
  for (const key of ['ArrowLeft', 'ArrowLeft', 'Space']) await page.keyboard.press(key);
  await button(page, 'Pause').waitFor();
  await sentence(page).toContain('the matching is stable');
  await button(page, 'Play').waitFor();
});

journey('switches algorithm and side, and marks the four results', '#watch?market=p4-2', async (page) => {
  await page.getByRole('radio', { name: 'Gale–Shapley' }).check();
  await page.getByRole('radio', { name: 'Girls' }).check();
  await button(page, 'Step forward').click();
  await sentence(page).toContain('g1 proposes to b1');
  await button(page, 'Last step').click();
  await marriage(page).toBe('b4 b2 b1 b3');

  const nodes = await page.locator('.lattice li').allInnerTexts();
  expect(nodes.map((text) => text.replace(/\s+/g, ' '))).toEqual([
    '4 3 1 2 MG boys GS boys',
    '3 4 1 2 MG girls',
    '3 2 4 1 GS girls on screen',
  ]);
  await expectAccessible(page);
});

journey('offers every example file, and each ends stable', '', async (page) => {
  const files = readdirSync(new URL('../../../examples/paper', import.meta.url));
  for (const file of files.filter((name) => name.endsWith('.txt'))) {
    await page.goto(new URL(`#watch?market=${file.replace('.txt', '')}`, page.url()).href);
    await sentence(page).toMatch(/^Start/);
    await page.keyboard.press('End');
    await sentence(page).toContain('the matching is stable');
    expect(await page.getByRole('alert').count(), file).toBe(0);
  }
});

journey('shows the cycle, with its finish and without', '', async (page) => {
  await choose(page, 'Market', 'A cycle from a given start');
  await marriage(page).toBe('g2 g4 g1 g3');
  await choose(page, 'Market', 'A cycle, and its finish');
  await button(page, 'Last step').click();
  await button(page, 'Step back').click();
  await sentence(page).toContain('Finish, phase');

  await page.getByLabel('Sure finish').uncheck();
  await button(page, 'Last step').click();
  await sentence(page).toContain('unstable');
  await textOf(region(page, 'Marriage')).toContain('blocking pair');
});

journey('keeps an edited market, its start and its step in the address', '', async (page) => {
  await choose(page, 'Market', 'A random market');
  await page.getByLabel('Size', { exact: true }).fill('3');
  await page.getByLabel('Size', { exact: true }).press('Enter');
  await button(page, 'Edit preferences').click();
  await choose(page, 'b1’s rank of g1', '1');
  await choose(page, 'b1’s rank of g2', '2');
  await eventually(() => page.getByLabel('b1’s rank of g3').inputValue()).toBe('3');
  await page.getByRole('radio', { name: 'Chosen' }).check();
  await choose(page, 'b1 starts with', 'g3');
  await marriage(page).toBe('g3 g2 g1');
  await expectAccessible(page);

  await button(page, 'Done').click();
  await button(page, 'Step forward').click();
  await eventually(() => page.url()).toMatch(/market=own.*start=3-2-1&step=1$/);
  const bimatrix = await cellsOf(page.locator('.bimatrix'));
  await page.getByRole('link', { name: 'Allocate' }).click();
  await page.getByRole('link', { name: 'Watch' }).click();
  await page.reload();
  await counter(page).toMatch(/^1 /);
  expect(await cellsOf(page.locator('.bimatrix'))).toEqual(bimatrix);
});

journey('falls back from a broken address, and says so', '', async (page) => {
  const broken = [
    '#nowhere',
    '#constructor',
    '#watch?market=__proto__',
    '#watch?market=<b>bold</b>',
    '#watch?market=random&size=1000000',
    '#watch?market=own',
    '#watch?market=own&ranks=1.1-2.1_1.2',
    `#watch?market=own&ranks=${'1.1-'.repeat(5000)}1.1`,
    '#watch?start=1-1-2-3',
    '#watch?step=-1',
    '#watch?side=%E0%A4%A',
  ];
  for (const hash of broken) {
    await page.goto(new URL('#watch?market=example-5-1', page.url()).href);
    await marriage(page).toBe('g1 g2 g3');
    await page.goto(new URL(hash, page.url()).href);
    await textOf(page.getByRole('alert')).toContain('This link');
    await marriage(page).toBe('g3 g2 g1 g4');
  }
  await expectAccessible(page);
});
