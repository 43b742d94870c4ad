// `npm run release`: turns the changesets into versions, and publishes every version that the registry lacks.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, LIBRARIES, root, run } from './workspace.mjs';

/**
 * @param {string[]} publishFlags
 * @returns {void}
 */
export function release(publishFlags) {
  const uncommitted = run(['git', 'status', '--porcelain'], { quiet: true });
  if (uncommitted) {
    console.error(`A release is made from a commit. Commit or remove these changes first:\n${uncommitted}`);
    process.exit(1);
  }
  const changesets = readdirSync(join(root, '.changeset')).filter((file) => /(?<!^README)\.md$/.test(file));
  if (changesets.length > 0) {
    for (const file of changesets) includeCommand(join(root, '.changeset', file));
    run(['changeset', 'version']);
    run(['git', 'add', '--all']);
    run(['git', 'commit', '--quiet', '--message=Release']);
  }
  build(LIBRARIES, 'stablemate');
  // `changeset publish` would pass over a registry that is set in .npmrc, and publish to the public one.
  run(['pnpm', 'publish', '--recursive', '--no-git-checks', ...publishFlags]);
  run(['changeset', 'tag']);
}

/**
 * The command bundles every library, so a change to one is a change to the command. Changesets cannot see that.
 * @param {string} changeset
 * @returns {void}
 */
function includeCommand(changeset) {
  const text = readFileSync(changeset, 'utf8');
  const [, bumps = ''] = text.split('---');
  if (bumps.includes('@stablemate/') && !/^["']?stablemate["']?:/m.test(bumps))
    writeFileSync(changeset, text.replace('---', '---\nstablemate: patch'));
}
