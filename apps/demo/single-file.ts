import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** Builds one page that holds its script and styles, under a policy that forbids every connection. */
export function singleFile(): Plugin {
  return {
    name: 'single-file',
    apply: 'build',
    generateBundle: {
      order: 'post',
      handler(_, bundle): void {
        const page = bundle['index.html'];
        if (page.type !== 'asset') return;
        let script = '';
        let style = '';
        for (const [name, file] of Object.entries(bundle)) {
          if (file === page) continue;
          if (file.type === 'chunk' && file.isEntry)
            script = file.code.replace(/<(?=\/script|!--)/gi, '\\x3C');
          else if (file.type === 'asset' && name.endsWith('.css')) style += file.source;
          else this.error(`${name} cannot be put into the page.`);
          delete bundle[name];
        }
        const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">`;
        page.source = String(page.source)
          .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${style}</style>`)
          .replace(/<script type="module"[^>]*>/, () => `${policy}<script type="module">${script}`);
      },
    },
  };
}

function policyFor(script: string): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}
