/** A fenced block of a page. */
export interface Block {
  readonly language: string;
  readonly code: string;
}

export function blocksOf(page: string): Block[] {
  return Array.from(page.matchAll(/^```(\w*)\n(.*?)^```$/gms), ([, language, code]) => ({ language, code }));
}

/** The files that a page links to, without anchors and without addresses elsewhere. */
export function linksOf(page: string): string[] {
  const prose = page.replace(/^```.*?^```$/gms, '').replace(/`[^`]*`/g, '');
  return Array.from(prose.matchAll(/\]\((?!\w+:|#)([^)#]+)[^)]*\)/g), ([, target]) => target);
}

/** What each `console.log(x); // output` of an example says that it prints. */
export function promisedOutput(code: string): string[] {
  return Array.from(code.matchAll(/console\.log\(.*\); \/\/ (.*)$/gm), ([, output]) => output);
}

/** The first line of `excerpt` that `output` does not have, in order. Spacing is free, and `…` stands for any text. */
export function lineMissingFrom(output: string, excerpt: string): string | undefined {
  const squeezed = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const lines = output.split('\n').map(squeezed);
  let next = 0;
  return excerpt
    .split('\n')
    .map(squeezed)
    .filter((line) => line !== '' && line !== '…')
    .find((line) => {
      const literals = line.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
      const pattern = new RegExp(`^${literals.join('.*')}$`);
      next = lines.findIndex((candidate, place) => place >= next && pattern.test(candidate)) + 1;
      return next === 0;
    });
}
