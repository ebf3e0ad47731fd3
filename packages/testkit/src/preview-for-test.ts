import { onTestFinished } from 'vitest';
import type { Files } from './files.ts';
import { PreviewServer, type PreviewOptions } from './preview-server.ts';

/** A loopback preview that closes with the test. */
export async function previewForTest(files: Files, options?: PreviewOptions): Promise<PreviewServer> {
  const preview = await PreviewServer.start(files, options);
  onTestFinished(() => preview.close());
  return preview;
}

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
