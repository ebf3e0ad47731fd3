import { openSite } from '@docs-review/core/hugo/site';
import { Root } from '@docs-review/core/input/root';
import { folderWith } from '@docs-review/testkit/files';
import { publishedByHugo } from '@docs-review/testkit/real-hugo';
import { expect } from 'vitest';

const TELL = '{{ with .File }}FILE {{ safeHTML .Filename }}{{ else }}LIST{{ end }}';
const LAYOUTS = {
  'layouts/single.html': TELL,
  'layouts/list.html': TELL,
  'layouts/single.json': '{}',
  'layouts/list.json': '{}',
  // The home page's are the redirects between the root and the default language.
  'layouts/alias.html':
    '{{ with .Page }}{{ if not .IsHome }}ALIAS {{ safeHTML .File.Filename }}{{ end }}{{ end }}',
};

const outputFile = (url) => url.replace(/\/$/, '/index.html').slice(1);

/** Builds the files with Hugo, and expects the map to have the same pages and aliases. Returns Hugo's errors. */
export async function expectHugosUrls(files, { mayFail = false } = {}) {
  const folder = folderWith({ ...files, ...LAYOUTS });
  const { published, errors } = await publishedByHugo(folder);
  if (!mayFail) expect(errors).toBeUndefined();
  const site = openSite(new Root(folder));

  const ours = site
    .pages()
    .flatMap((page) => [
      [outputFile(page.url), `FILE ${page.file}`],
      ...page.aliases.map((alias) => [outputFile(alias), `ALIAS ${page.file}`]),
    ]);
  // A page with `render: link` is not written, yet its aliases are. They lead nowhere, and we leave them out.
  const leadsNowhere = (text) => /render\W+link/.test(files[text.replace('ALIAS ', '')] ?? '');
  const hugos = Object.entries(published)
    .map(([path, text]) => [path, text.replace(`${folder}/`, '')])
    .filter(([, text]) => /^(FILE|ALIAS) /.test(text) && !leadsNowhere(text));
  // Where two pages claim one URL, either may win.
  const isContested = (path) => ours.filter(([other]) => other === path).length > 1;
  const lines = (claims) => claims.map(([path, text]) => (isContested(path) ? path : `${text} → ${path}`));
  expect(hugos.length, errors).toBeGreaterThan(0);
  expect([...new Set(lines(ours))].sort()).toEqual(lines(hugos).sort());
  return { site, errors };
}
