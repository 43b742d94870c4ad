import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { button, cellsOf, eventually, region, textOf } from './journey';

export const example = (name: string) => readFileSync(new URL(`../../../examples/${name}`, import.meta.url));
export const rows = (page: Page) => eventually(() => cellsOf(region(page, 'Who goes where')));
export const result = (page: Page) => textOf(region(page, 'Result'));
export const pick = (page: Page, name: string) => page.getByRole('radio', { name }).check();

export const drop = (page: Page, files: Record<string, string>) =>
  page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);

export async function choose(page: Page, buttonName: string, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, buttonName).click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}
