import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { type Folder, USER_ENV } from './shell';

export interface Registry {
  readonly url: string;
  /** Under this environment npm and pnpm know this registry alone, and none of the user's logins. */
  readonly env: NodeJS.ProcessEnv;
  stop(): void;
}

/** Starts an empty registry on loopback. It fetches third parties' packages from the one that npm is set to. */
export async function startRegistry(folder: Folder): Promise<Registry> {
  const ours = { access: '$all', publish: '$all' };
  const config = {
    self_path: folder.path,
    storage: join(folder.path, 'storage'),
    uplinks: { machine: { url: await folder.run('npm', 'config', 'get', 'registry') } },
    packages: { '@stablemate/*': ours, stablemate: ours, '**': { access: '$all', proxy: 'machine' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  folder.write('config.yaml', JSON.stringify(config));
  const server: Server = await runServer(join(folder.path, 'config.yaml'));
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const address = `//127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const url = `http:${address}`;
  folder.write('npmrc', `@stablemate:registry=${url}\n${address}:_authToken=anyone\n`);
  return {
    url,
    env: {
      ...Object.fromEntries(Object.entries(USER_ENV).filter(([name]) => !/^npm_config_/i.test(name))),
      npm_config_registry: url,
      npm_config_userconfig: join(folder.path, 'npmrc'),
      npm_config_cache: join(folder.path, 'npm-cache'),
      XDG_CACHE_HOME: join(folder.path, 'pnpm-cache'),
      npm_config_audit: 'false',
      npm_config_update_notifier: 'false',
    },
    stop(): void {
      server.close().closeAllConnections();
    },
  };
}
