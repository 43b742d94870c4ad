import { expect, test } from 'vitest';
import { dependencyFault, importFaults } from '../src/layers';
import { filesUnder, foldersIn, textOf } from '../src/workspace';

const manifestOf = (folder) => JSON.parse(textOf(`${folder}/package.json`));

test.each([...foldersIn('packages'), ...foldersIn('apps')])('the imports of %s point down', (folder) => {
  const { dependencies, devDependencies } = manifestOf(folder);
  const declared = Object.keys({ ...dependencies, ...(folder.startsWith('apps') && devDependencies) });
  const files = filesUnder(`${folder}/src`, /\.tsx?$/);
  expect(files).not.toEqual([]);
  expect(files.flatMap((file) => importFaults(file, textOf(file), declared))).toEqual([]);
});

test.each(foldersIn('packages'))('the dependencies of %s point down', (folder) => {
  const dependencies = Object.keys(manifestOf(folder).dependencies ?? {});
  expect(dependencies.flatMap((name) => dependencyFault(folder.split('/')[1], name) ?? [])).toEqual([]);
});

test.each([
  ['core', "import { verify } from '@stablemate/verify';", 'may not use verify'],
  ['io', "export * from '@stablemate/verify';", 'may not use verify'],
  ['io', "await import('node:fs');", 'outside Node'],
  ['lattice', "import Papa from 'papaparse';", 'only io'],
  ['lattice', "import { x } from '../../verify/src/groups';", 'outside lattice'],
  ['lattice', "import { x } from '@stablemate/gale-shapley';", 'not declared'],
  ['verify', "import { pairIndex } from '@stablemate/core/solver';", 'shares no logic'],
])('in %s, %s is caught', (name, source, fault) => {
  const declared = ['@stablemate/core', '@stablemate/verify', 'papaparse'];
  expect(importFaults(`packages/${name}/src/file.ts`, source, declared)).toEqual([
    expect.stringContaining(fault),
  ]);
});
