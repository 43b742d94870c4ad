import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const SCRIPT = fileURLToPath(new URL('../../scripts/notices.mjs', import.meta.url));
// A style sheet brings the font in, so it is no module.
const FONT = fileURLToPath(new URL('node_modules/@fontsource-variable/inter', import.meta.url));

/** Shared by the worker's build and the page's, which ends later. */
const sources = new Set([FONT]);

/** Puts the licences of all bundled third-party work into the page. The worker's build needs it too. */
export function notices(): Plugin {
  return {
    name: 'notices',
    apply: 'build',
    renderChunk(_, { moduleIds }): void {
      for (const id of moduleIds) if (!id.startsWith('\0')) sources.add(id);
    },
    transformIndexHtml(html): string {
      const text = noticesFor([...sources])
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;');
      return html.replace('</template>', (end) => text + end);
    },
  };
}

/** The command's script does the work. It reads a list of sources from `dist`, and writes beside it. */
function noticesFor(paths: readonly string[]): string {
  const cwd = mkdtempSync(join(tmpdir(), 'notices-'));
  try {
    const inputs = Object.fromEntries(paths.map((path) => [path.replaceAll('\\', '/'), {}]));
    mkdirSync(join(cwd, 'dist'));
    writeFileSync(join(cwd, 'dist/metafile-esm.json'), JSON.stringify({ outputs: [{ inputs }] }));
    execFileSync(process.execPath, [SCRIPT], { cwd });
    const text = readFileSync(join(cwd, 'dist/THIRD-PARTY-NOTICES.txt'), 'utf8');
    return text.slice(text.indexOf('== '));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
