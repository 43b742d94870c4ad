import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './workspace.mjs';

/**
 * While `npm install --global git+…` prepares its temporary clone, it links the package's global folder to that
 * clone. It then unpacks through the link and deletes the clone, so nothing is left. This puts a real folder back.
 * @returns {void}
 */
export function mendGlobalInstall() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  if (!prefix || !name || !basename(root).startsWith('git-clone')) return;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(root)) return;
  unlinkSync(folder);
  mkdirSync(folder);
}
