import { createMarket } from '@stablemate/core';
import { expect, it } from 'vitest';
import { findAgents, readPairs, readWeights } from '../../src';
import { file, refusalOf } from '../files';

const market = createMarket({ left: { Ana: [], Ben: [], Cy: [] }, right: { Art: [], Bio: [], Cy: [] } });

it.each([
  'ana,ART\nBen,Bio',
  'Student;Project\nAna;Art\nBen;Bio\nCy;',
  'Kto,Co\nAna,Art\nBen,Bio',
  'Project,Student\nArt,Ana\nBio,Ben',
  'Allocation\n\nNo,Student,Email,Project\n1,Ana,a@x.org,Art\n2,Ben,b@x.org,Bio\n3,Cy,c@x.org,unplaced',
  'right,left\nArt,Ana\nBio,Ben\nBio,Ben',
  '[["Ana", "Art"], {"left": "ben", "right": "Bio"}]',
])('reads the pairs of %j', async (text) => {
  expect((await readPairs(file(text), market)).pairs).toEqual([
    { left: 'Ana', right: 'Art' },
    { left: 'Ben', right: 'Bio' },
  ]);
});

it('refuses an unknown name, or keeps it as somebody who left', async () => {
  const pairs = file('Anna,Art\nBen,Bio');
  expect((await refusalOf(readPairs(pairs, market))).message).toMatch(/row 1, column A.*"Anna".*"Ana"/);
  const kept = await readPairs(pairs, market, { unknown: 'keep' });
  expect(kept.pairs[0]).toEqual({ left: 'Anna', right: 'Art' });
  expect(kept.notes).toEqual([expect.stringContaining('"Anna"'), expect.stringContaining('"Ana" misspelt')]);
});

it('does not drop a first pair of unknown names as a header', async () => {
  expect((await refusalOf(readPairs(file('Anna,Artt\nBen,Bio\nCy,Art'), market))).problemCount).toBe(2);
});

it('reads an empty list of pairs, and refuses a table of choices', async () => {
  expect((await readPairs(file('Student,Project\n'), market)).pairs).toEqual([]);
  expect((await refusalOf(readPairs(file('Ana,Art,Bio\nBen,Bio,Art'), market))).code).toBe(
    'invalid-matching',
  );
});

it.each([
  'left,right,weight\nAna,Art,-1.5\nBen,Bio,2',
  'Ana,Art,-1.5\nBen,Bio,2',
  'Project;Student;Km\nArt;Ana;-1,5\nBio;Ben;2',
  ',Art,Bio\nAna,-1.5,\nBen,0,2',
  ',Ana,Ben\nArt,-1.5,\nBio,,2',
])('reads the weights of %j', async (text) => {
  const { weight } = await readWeights(file(text), market);
  expect([weight('Ana', 'Art'), weight('Ana', 'Bio'), weight('Ben', 'Bio')]).toEqual([-1.5, 0, 2]);
});

it('refuses two weights for one pair', async () => {
  expect((await refusalOf(readWeights(file('Ana,Art,1\nAna,Art,2'), market))).message).toMatch(/two weights/);
});

it('finds agents on both sides, or names the nearest', () => {
  expect(findAgents(market, ' cy')).toEqual([
    { side: 'left', name: 'Cy' },
    { side: 'right', name: 'Cy' },
  ]);
  expect(() => findAgents(market, 'Benn')).toThrow(/nearest name is "Ben"/);
});
