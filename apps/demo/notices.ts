import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { noticesFor } from '../../scripts/notices.mjs';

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
