import type { Files } from './files.ts';

export const HEAD: string = '1a2b3c4d5e'.repeat(4);
export const EARLIER: string = '9f8e7d6c5b'.repeat(4);

/** A rendered page with nothing wrong on it, but for what `content` and `head` bring. */
export function builtPage(content: string = '', head: string = ''): string {
  const prose = '<p>Install the agent on each host, and then start it with the default settings.</p>';
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Install</title>
<meta name="viewport" content="width=device-width">${head}</head>
<body><main><h1>Install</h1>${prose}${content}</main></body></html>`;
}

/** What the Hugo partial puts in a page's head. */
export function commitMarker(sha: string): string {
  return `<meta name="docs-review-commit" content="${sha}">`;
}

/** A home page and /guide/, built. */
export function builtSite(guide: string = '', head: string = ''): Files {
  return { 'index.html': builtPage('', head), 'guide/index.html': builtPage(guide, head) };
}
