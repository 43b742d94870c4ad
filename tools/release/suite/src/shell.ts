import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { root } from '../../../checks/src/workspace';

/** A user's environment: without the settings and tools that `npm run` adds. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|userconfig|cafile)$)|INIT_CWD|NODE_ENV|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
  npm_config_audit: 'false',
  npm_config_update_notifier: 'false',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
};

/** A folder in which to run commands as a user would. */
export class Folder {
  constructor(
    readonly path: string,
    private readonly env: NodeJS.ProcessEnv = USER_ENV,
  ) {
    mkdirSync(path, { recursive: true });
  }

  /** Gives the standard output, and throws with all the output if the command fails. */
  async run(command: string, ...args: string[]): Promise<string> {
    const { stdout } = await promisify(execFile)(command, args, { cwd: this.path, env: this.env }).catch(
      (error) => Promise.reject(new Error(`${error.message}\n${error.stdout}`)),
    );
    return stdout.trim();
  }

  read(file: string): string {
    return readFileSync(join(this.path, file), 'utf8');
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.path, file), text);
  }

  async commit(): Promise<void> {
    await this.run('git', 'add', '--all');
    await this.run('git', 'commit', '--message=Change');
  }
}

/** A user's empty project. */
export function emptyProject(path: string, env?: NodeJS.ProcessEnv): Folder {
  const project = new Folder(path, env);
  project.write('package.json', '{ "private": true, "type": "module" }');
  return project;
}

/** A new repository with the files of the working tree, committed or not, and nothing installed or built. */
export async function copyOfCheckout(path: string): Promise<Folder> {
  const listed = await new Folder(root).run('git', 'ls-files', '-z', '-co', '--exclude-standard');
  for (const file of listed.split('\0'))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(path, file));
  const copy = new Folder(path);
  await copy.run('git', 'init', '--initial-branch=main');
  await copy.commit();
  return copy;
}
