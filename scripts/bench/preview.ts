import { runCommand } from '@docs-review/testkit/command';
import { folderWith, type Files } from '@docs-review/testkit/files';
import { builtPage } from '@docs-review/testkit/built-site';
import { PreviewServer } from '@docs-review/testkit/preview-server';
import { median, type Figure } from './measure.ts';

const PAGES = 50;
const LATENCY_MS = 100;
const MAX_MS = 3000;
const ROUNDS = 5;

const numbers = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Each page has 20 links that all share, 4 links and an image of its own, and one link that is broken. */
function linkedSite(): Files {
  const files: Files = { 'index.html': builtPage() };
  const link = (url: string, anchor: string = ''): string => {
    files[`${url}/index.html`] = builtPage('<h2 id="usage">Usage</h2>');
    return `<p>See <a href="/${url}/${anchor}">this page</a> for more on the subject.</p>`;
  };
  for (const page of numbers(PAGES)) {
    files[`images/${page}.png`] = '';
    const links = [
      ...numbers(20).map((index) => link(`common/${index}`)),
      ...numbers(4).map((index) => link(`related/${page}-${index}`, index === 0 ? '#usage' : '')),
    ];
    const rest = `<img src="/images/${page}.png" alt=""><p><a href="/missing/${page}/">Gone</a></p>`;
    files[`page/${page}/index.html`] = builtPage(links.join('') + rest);
  }
  return files;
}

export async function measure(): Promise<Figure[]> {
  const preview = await PreviewServer.start(linkedSite(), { latency: LATENCY_MS });
  const args = ['inspect', preview.url, ...numbers(PAGES).map((page) => `/page/${page}/`), '--json'];
  const times: number[] = [];
  try {
    while (times.length < ROUNDS) {
      const start = performance.now();
      const { json } = await runCommand(args, { cwd: folderWith() });
      times.push(performance.now() - start);
      const found = (json as { findings: unknown[] }).findings.length;
      if (found !== PAGES)
        throw new Error(`The run found ${found} faults, and not the ${PAGES} broken links.`);
    }
  } finally {
    await preview.close();
  }
  const time = median(times);
  return [
    {
      name: `Inspecting ${PAGES} pages and their links, at ${LATENCY_MS} ms a request`,
      measured: `${(time / 1000).toFixed(2)} s (${preview.requests.length / ROUNDS} requests)`,
      target: `under ${MAX_MS / 1000} s`,
      met: time < MAX_MS,
    },
  ];
}
