import { readMarket, readPairs, writeWorkbook } from '@stablemate/io';
import { expect } from 'vitest';
import { choose, drop, example, pick, result, rows } from './allocating';
import { button, cellsOf, downloaded, eventually, expectAccessible, journey, textOf } from './journey';

journey('allocates the example, searches it and explains by keyboard', '#allocate', async (page) => {
  await textOf(page.getByRole('main')).toContain('Nothing is uploaded');
  await expectAccessible(page);
  await button(page, 'Load the example').click();
  await result(page).toContain('9 of 10 placed');
  expect(await cellsOf(page.locator('.chart'))).toContainEqual(['No place', '1']);
  expect(await page.getByText('Read as').count()).toBe(2);
  await expectAccessible(page);

  await page.getByLabel('Search').fill('chloe');
  await rows(page).toEqual([['Chloé', 'Compilers', '1', '1']]);
  await page.getByLabel('Search').fill('');
  await pick(page, 'Unplaced');
  await rows(page).toEqual([['Jonas', 'No place', '–', '–']]);
  await button(page, 'Jonas').press('Enter');
  await textOf(page.getByRole('dialog')).toContain('higher priority');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await textOf(page.locator(':focus')).toBe('Jonas');
  expect(new URL(page.url()).hash).toBe('#allocate');
});

journey('saves CSV and xlsx that read back, and repairs from them', '#allocate', async (page) => {
  await button(page, 'Load the example').click();
  const csv = await downloaded(page, 'Download CSV');
  const xlsx = await downloaded(page, 'Download xlsx');
  const { market } = await readMarket(
    ['students.csv', 'projects.csv'].map((name) => ({ name, bytes: example(name) })),
  );
  const pairsIn = async (bytes: Buffer) => (await readPairs({ name: 'saved', bytes }, market)).pairs;
  expect(await pairsIn(csv)).toHaveLength(9);
  expect(await pairsIn(xlsx)).toEqual(await pairsIn(csv));

  await drop(page, { 'b.csv': 'Student,Choice 1\nAna,Databases\nZoe,Databases\n' });
  await result(page).toContain('1 of 2 placed');
  await choose(page, 'Add an earlier allocation', 'saved.xlsx', xlsx);
  await rows(page).toContainEqual(['Zoe', 'new', '–', '–']);
  await result(page).toContain('1 pair kept');
});

journey('shows who moves in the repair example', '#allocate', async (page) => {
  await button(page, 'Load a repair example').click();
  await result(page).toContain('repair with the fewest changes');
  await rows(page).toContainEqual(['Greta', 'no longer here', 'Compilers', '–']);
  await rows(page).toContainEqual(['Dev', 'moved', 'Robotics', 'Compilers']);
});

journey('follows the aim, from a workbook', '#allocate', async (page) => {
  const sheet = (name: string, ...rows: string[][]) => ({
    name,
    table: { columns: [name, 'Choice 1', 'Choice 2'], rows },
  });
  const workbook = await writeWorkbook([
    sheet('Student', ['Ana', 'Art', 'Law'], ['Ben', 'Law', 'Art']),
    sheet('Project', ['Art', 'Ben', 'Ana'], ['Law', 'Ana', 'Ben']),
  ]);
  await choose(page, 'Choose files', 'market.xlsx', Buffer.from(workbook));
  await pick(page, 'Best for hosts');
  await rows(page).toContainEqual(['Ana', 'Law', '2', '1']);
  await pick(page, 'Best for applicants');
  await rows(page).toContainEqual(['Ana', 'Art', '1', '2']);
  await pick(page, 'Fairest');
  await result(page).toContain('the least sum');
  await pick(page, 'Most placed');
  await result(page).toContain('the most possible');
});

journey('points to a faulty cell, and takes the mended file', '', async (page) => {
  const students = String(example('students.csv'));
  await drop(page, {
    'projects.csv': String(example('projects.csv')),
    'students.csv': students.replace('Ben,Robotics', 'Ben,Robotcs'),
  });
  await textOf(page.getByRole('alert')).toMatch(/students\.csv, row 3, column B: .*Robotcs.*Robotics/);
  await drop(page, { 'students.csv': students });
  await result(page).toContain('9 of 10 placed');
});

journey('asks what a grid holds, and lets one choose again', '#allocate', async (page) => {
  await drop(page, { 'stars.csv': 'Name,Art,Law,Maths\nAna,5,1,3\nBen,2,4,4\nCy,2,5,5\n' });
  await textOf(page.locator('.question legend')).toContain('stars.csv');
  await expectAccessible(page);
  await page.getByText('Places, priority and columns').click();
  await page.getByLabel('Places for each host').fill('3');
  await page.keyboard.press('Enter');
  await pick(page, 'Scores');
  await rows(page).toContainEqual(['Ana', 'Art', '1', '1']);
  await pick(page, 'Ranks');
  await rows(page).toContainEqual(['Ana', 'Law', '1', '1']);
});

journey('takes places, a priority column and fixed pairs', '#allocate', async (page) => {
  await drop(page, {
    'students.csv': 'Name,Grade,Choice 1\nAna,50,Art\nBen,70,Art\nCy,90,Art\n',
    'places.csv': 'Project,Capacity\nArt,2\n',
  });
  await page.getByLabel('highest first').fill('Grade');
  await page.keyboard.press('Enter');
  await rows(page).toContainEqual(['Ben', 'Art', '1', '2']);
  await drop(page, { 'pins.csv': 'Student,Project\nAna,Art\n' });
  await rows(page).toContainEqual(['Ben', 'No place', '–', '–']);
  await result(page).toContain('Ben with Art');
});

journey('tells files apart by what they hold, in any order', '#allocate', async (page) => {
  await drop(page, { 'a.csv': String(example('projects.csv')) });
  await textOf(page.getByRole('alert')).toContain('No file holds the applicants');
  await drop(page, { 'Project choices.csv': String(example('students.csv')) });
  await result(page).toContain('9 of 10 placed');

  const students = 'Name,Choice 1\nAna,Art\nBen,Art\nCy,Art\n';
  await button(page, 'Remove all').click();
  await drop(page, { 'projects.csv': 'code,capacity,supervisor\nArt,2,Kim\n', 'b.csv': students });
  await result(page).toContain('2 of 3 placed');
  await drop(page, { 'b (1).csv': `${students}Dev,Art\n` });
  await result(page).toContain('2 of 4 placed');
});

journey('repairs a dropped result after a dropout whom hosts still list', '#allocate', async (page) => {
  const students = String(example('students.csv'));
  await drop(page, { 'projects.csv': String(example('projects.csv')), 'students.csv': students });
  const saved = String(await downloaded(page, 'Download CSV'));
  await drop(page, { 'students.csv': students.replace(/^Ben,.*\n/m, ''), 'Student projects.csv': saved });
  await rows(page).toContainEqual(['Ben', 'no longer here', expect.any(String), '–']);
});

journey('lets one say what each file is', '#allocate', async (page) => {
  await drop(page, { 'a.csv': 'Name,Choice 1\nArt,Ana\n', 'b.csv': 'Name,Choice 1\nAna,Art\n' });
  await rows(page).toEqual([['Art', 'Ana', '1', '1']]);
  await page.getByLabel('b.csv', { exact: true }).selectOption({ label: 'Applicants’ preferences' });
  await rows(page).toEqual([['Ana', 'Art', '1', '1']]);
  await button(page, 'Remove b.csv').click();
  await textOf(page.getByRole('alert')).toContain('No file holds the applicants');
});

journey('shows names as text, whatever they hold', '#allocate', async (page) => {
  const names = ['<b>Ana</b> &amp;', '__proto__', '=1+1', 'W'.repeat(300)];
  await drop(page, { '<i>.csv': `Name,Choice 1\n${names.map((name) => `${name},<u>Art</u>\n`).join('')}` });
  await eventually(() => page.locator('button.link').allTextContents()).toEqual(names);
  expect(String(await downloaded(page, 'Download CSV'))).toContain("'=1+1");
  expect((await page.locator('table.table').last().boundingBox())?.width).toBeLessThan(1000);
  await button(page, names[0]).click();
  await textOf(page.getByRole('dialog')).toMatch(/<b>Ana<\/b> &amp;.*<u>Art<\/u>/s);
  await button(page, 'Close').click();
  await expectAccessible(page);
});

journey('pages through 40,000 applicants, after a cancel', '#allocate', async (page) => {
  const lines = Array.from(
    { length: 40_000 },
    (_, n) => `Person ${n},Host ${n % 500},Host ${500 + (n % 7)}\n`,
  );
  // A click from the test could come too late, so the page cancels as soon as it offers to.
  await page.evaluate(() =>
    new MutationObserver((_, observer) => {
      const cancel = document.querySelector<HTMLElement>('.workspace .job button');
      if (cancel) observer.disconnect();
      cancel?.click();
    }).observe(document.body, { childList: true, subtree: true }),
  );
  await drop(page, { 'people.csv': `Name,Choice 1,Choice 2\n${lines.join('')}` });
  await textOf(page.getByRole('status')).toBe('Cancelled.');
  await button(page, 'Start again').click();
  await result(page).toContain('507 of 40,000 placed');
  await button(page, 'Last page').click();
  await button(page, 'Person 39999').waitFor();
  await rows(page).toHaveLength(20);
});
