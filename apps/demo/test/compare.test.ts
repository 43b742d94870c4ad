import { runExperiment } from '@stablemate/allocate';
import { expect } from 'vitest';
import {
  button,
  cellsOf,
  downloaded,
  eventually,
  expectAccessible,
  journey,
  region,
  textOf,
} from './journey';

journey('draws Figure 5.1 as the trials run, and can be cancelled', '#compare', async (page) => {
  await page.getByLabel('Largest market').selectOption({ label: '1000 × 1000' });
  await page.getByLabel('Trials a size').fill('100000');
  await button(page, 'Run the trials').click();
  const firstRow = async () => (await cellsOf(region(page, 'Results by size')))[0];
  await eventually(async () => (await firstRow())?.[0]).toBe('100');
  await eventually(firstRow).not.toEqual(await firstRow());
  expect(await page.locator('.figure circle').count()).toBe(2);

  await button(page, 'Cancel').click();
  await textOf(page.getByRole('status')).toBe('Cancelled.');
  await eventually(() => page.workers()).toEqual([]);
  expect(await page.locator('.figure circle').count()).toBe(2);
});

journey('gives the numbers of the library, and saves the figure', '#compare', async (page) => {
  await page.getByLabel('Largest market').selectOption({ label: '20 × 20' });
  await page.getByLabel('Seed').fill('7');
  await page.getByLabel('Trials a size').fill('30');
  await page.keyboard.press('Enter');
  await textOf(page.getByRole('status')).toBe('Finished: 300 markets.');

  const [row] = [...runExperiment({ sizes: [20], trials: 30, seed: 7 })].at(-1).rows;
  const shown = (await cellsOf(region(page, 'Results by size'))).at(-1);
  expect(shown.slice(0, 4)).toEqual(['20', '30', row.swaps.mean.toFixed(1), row.rejections.mean.toFixed(1)]);
  expect(String(await downloaded(page, 'Download SVG')).match(/<circle/g)).toHaveLength(20);
  await expectAccessible(page);
});
