import { buildWithHugo } from '@docs-review/testkit/hugo';
import { beforeAll, describe, expect, it } from 'vitest';
import { anchorsIn, fitsPartialId } from './anchors.ts';
import { idsInHtml } from './html.ts';

/** Every version of Hugo gives these the same ids. */
const PLAIN = `
# Write data
## Write data
## Write data 1
### Write data ###
## What's new in v1.2 (beta)?
## Café ÜBER İstanbul ΟΔΟΣ 日本語 ²
## snake_case  and \`--flag\` **bold**
## C++ / C#
## ???
## !!!
## Own {#My-Id}
## Own pair {.wide id="paired" data-x="#no"}
## Only attributes {metadata="v1.2+"}
## Set {a, b}
## /buckets/{id}
Underlined
---

> ## Quoted

- ## Listed

Text <span id="in-line"></span> and a note[^a].
{#paragraph}

<div id="block"><a name="named"></a></div>

[^a]: The note.

\`\`\`
## Fenced <a id="fenced">
\`\`\`

    ## Indented

<!--
## Commented
-->
`;

const MARKED_UP = `
## A [link](/to/somewhere/) and _emphasis_
## Flags -- and --- dashes --force
## Q&amp;A <small>new</small>
## Escaped \\_under\\_
`;

/** A language for each type of id lets one build serve all. */
const ID_TYPES = { en: 'github', fr: 'github-ascii', de: 'blackfriday' };
let built;

beforeAll(async () => {
  const languages = Object.entries(ID_TYPES).map(
    ([code, idType]) => `[languages.${code}.markup.goldmark]
      renderer.unsafe = true
      parser = { autoHeadingIDType = '${idType}', attribute.block = true }`,
  );
  built = await buildWithHugo({
    'config.toml': ['defaultContentLanguageInSubdir = true', ...languages].join('\n'),
    'layouts/_default/single.html': '{{ .Content }}',
    'content/marked-up.md': `---\n---${MARKED_UP}`,
    ...Object.fromEntries(
      Object.keys(ID_TYPES).map((code) => [`content/plain.${code}.md`, `---\n---${PLAIN}`]),
    ),
  });
});

const idsFromHugo = (page) => new Set(idsInHtml(built[`${page}/index.html`]));

describe('anchorsIn', () => {
  it.each(Object.entries(ID_TYPES))('gives the ids that Hugo gives in %s, as %s', (code, idType) => {
    expect(anchorsIn(PLAIN, idType).ids).toEqual(idsFromHugo(`${code}/plain`));
  });

  it('has the ids of marked-up headings as Hugo makes them now, and as it did before', () => {
    // These are from Hugo 0.111.
    const older = [
      'a-linktosomewhere-and-_emphasis_',
      'flags----and-----dashes---force',
      'qampa-smallnewsmall',
    ];
    const now = idsFromHugo('en/marked-up');
    expect(anchorsIn(MARKED_UP).ids).toEqual(new Set([...now, ...older]));
  });

  it('knows a part of the id of a heading with a shortcode in it', () => {
    const { ids, partialIds } = anchorsIn('## Install {{% product-name "short" %}} on Linux');
    const fits = (id) => partialIds.some((parts) => fitsPartialId(id, parts));
    expect(ids.size).toBe(0);
    expect(['install-alpha-2-on-linux', 'install-a-on-linux-1'].map(fits)).toEqual([true, true]);
    expect(['install-alpha', 'remove-alpha-on-linux', 'install-on-linux'].map(fits)).toEqual([
      false,
      false,
      false,
    ]);
  });

  it('reads the headings inside shortcodes, and names the shortcodes outside code', () => {
    const { ids, shortcodes } = anchorsIn(
      '{{% note %}} ## First\n## Second\n{{% /note %}}\n{{<a/b>}} {{</* shown */>}} `{{< c >}}`\n```\n{{< d >}}\n```',
    );
    expect([...ids]).toEqual(['first', 'second']);
    expect([...shortcodes]).toEqual(['note', 'a/b']);
  });
});
