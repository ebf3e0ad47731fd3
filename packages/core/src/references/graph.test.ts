import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { openSite } from '../hugo/site.ts';
import { Root } from '../input/root.ts';
import { graphOf } from './graph.ts';

// tests/cases/reuse.yml and graph.yml hold the graph to Hugo's builds. These are for what Hugo cannot build.
const page = (body) => `---\ntitle: Page\n---\n${body}\n`;
const open = (files) =>
  openSite(
    new Root(
      folderWith({ 'hugo.toml': '', 'content/bits/index.md': '---\nheadless: true\n---\n', ...files }),
    ),
  );
const urlsUsing = (site, file) =>
  graphOf(site)
    .pagesUsing(file)
    .map(({ page }) => page.url);

describe('the graph', () => {
  it('gives the parts of a page with the place of each call, and ends at a cycle', () => {
    const site = open({
      'content/a.md': page('Text.\n\n{{< include "one" >}}'),
      'content/bits/one.md': '{{< include "two.md" >}}',
      'content/bits/two.md': '{{< include "one" >}}\n{{< note >}}',
      'layouts/shortcodes/note.html': '{{/* partial "unused" */}}\n{{ partial "loop" . }}',
      'layouts/partials/loop.html': '{{ partial "loop.html" . }}{{ site.Data.words.one }}',
      'layouts/partials/unused.html': '',
      'data/words.yml': '',
    });
    const parts = graphOf(site).partsOf(site.pageOf('content/a.md'));
    const told = parts.slice(1).map(({ file, route }) => {
      const { kind, place } = route.at(-1);
      return `${kind} ${file} at ${place.file}:${place.line}`;
    });
    expect(told).toEqual([
      'include content/bits/one.md at content/a.md:6',
      'include content/bits/two.md at content/bits/one.md:1',
      'shortcode layouts/shortcodes/note.html at content/bits/two.md:2',
      'partial layouts/partials/loop.html at layouts/shortcodes/note.html:2',
      'data data/words.yml at layouts/partials/loop.html:1',
    ]);
    for (const { file } of parts) expect(urlsUsing(site, file)).toEqual(['/a/']);
  });

  it('takes the file that is no page, when the template of an include is not in the checkout', () => {
    const site = open({
      'content/a.md': page('{{< include "agent/about.md" >}} {{< card href="agent/about.md" >}}'),
      'content/agent/about.md': page(''),
      'content/bits/agent/about.md': 'About.',
    });
    expect(urlsUsing(site, 'content/bits/agent/about.md')).toEqual(['/a/']);
    expect(urlsUsing(site, 'content/agent/about.md')).toEqual(['/agent/about/']);
  });

  it.each(['content/bits/gone.md', 'layouts/shortcodes/gone.html', 'static/img/gone.png'])(
    'finds what still uses %s after it is deleted',
    (file) => {
      const site = open({ 'content/a.md': page('{{< include "gone" >}} {{< gone >}} ![](/img/gone.png)') });
      expect(urlsUsing(site, file)).toEqual(['/a/']);
    },
  );

  it('follows an image through the data file that names it', () => {
    const site = open({
      'content/a.md': page('{{< team >}}'),
      'layouts/shortcodes/team.html': '{{ range site.Data.team }}<img src="{{ .photo }}">{{ end }}',
      'data/team.yml': '- photo: /img/one.png',
      'static/img/one.png': '',
    });
    expect(urlsUsing(site, 'static/img/one.png')).toEqual(['/a/']);
  });

  it("leaves out a theme's shortcode that the site overrides", () => {
    const site = open({
      'hugo.toml': "theme = 'plain'",
      'content/a.md': page('{{< note >}}'),
      'layouts/_shortcodes/note.html': '',
      'themes/plain/layouts/shortcodes/note.html': '',
    });
    expect(urlsUsing(site, 'layouts/_shortcodes/note.html')).toEqual(['/a/']);
    expect(urlsUsing(site, 'themes/plain/layouts/shortcodes/note.html')).toEqual([]);
  });
});
