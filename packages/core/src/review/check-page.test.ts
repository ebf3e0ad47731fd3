import { folderWith } from '@docs-review/testkit/files';
import { pageWith } from '@docs-review/testkit/memory-site';
import { describe, expect, it } from 'vitest';
import { readPage } from '../page/read-page.ts';
import { openSite } from '../hugo/site.ts';
import { Root } from '../input/root.ts';
import { isCertain } from '../rules/engine/evidence.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { checkPage } from './check-page.ts';

const site = openSite(new Root(folderWith()));
const findingsIn = (content, title?) =>
  checkPage(new RuleRunner(site.config, ['empty-page']), {
    site,
    url: '/a/',
    page: readPage(pageWith(content, title)),
    pathOf: () => undefined,
  }).filter(isCertain);
const rulesIn = (content, title?) => findingsIn(content, title).map(({ rule }) => rule);

describe('one fault is one finding', () => {
  it.each([
    ['raw-shortcode', '<p>Write to {{&lt; product-name &gt;}}.</p>'],
    ['raw-shortcode', '<h2>{{% note title=&ldquo;a&rdquo; %}}</h2>'],
    ['raw-shortcode', '<p>{{% note %}}</p><p>Mind the gap.</p><p>{{% /note %}}</p>'],
    ['raw-shortcode', '<p>See the {{ alpha/sample-link }}.</p>'],
    ['raw-shortcode', '<p>A {{ &lt; note &gt;}} here</p>'],
    ['raw-shortcode', '<p>Install HAHAHUGOSHORTCODE12s0HBHB</p>'],
    ['raw-markdown', '<div>```sql\nSELECT * FROM a WHERE b = `c` **and** d\n```</div>'],
    ['raw-markdown', '<p>Run: ```sh\nmake</p><p>| a | b |</p><p>make install\n```</p>'],
    ['raw-markdown', '<p>See [the guide](/a/ b/).</p>'],
    ['raw-markdown', '<p><code>from()</code>](https://example.com/from/) reads.</p>'],
    ['raw-markdown', '<p>![A chart](my chart.png)</p>'],
    ['raw-markdown', '<p>See [the guide] (/guide/).</p>'],
    ['raw-markdown', '<p>See [the guide][guide].</p>'],
    ['raw-markdown', '<p>It is fast[^1].</p>'],
    ['raw-markdown', '<p>This is **very important** to know.</p>'],
    ['raw-markdown', '<p>Give the **database name:</p>'],
    ['raw-markdown', '<li>**<code>size</code>**: in bytes</li>'],
    ['raw-markdown', '<p>これは**「重要」**です。</p>'],
    ['raw-markdown', '<div>This is _not rendered_ here.</div>'],
    ['raw-markdown', '<blockquote><p>[!NOTE]\nMind the gap.</p></blockquote>'],
    ['raw-markdown', '<p>&gt; [!Tip]\n&gt; **Note**: mind the gap.</p>'],
    ['raw-markdown', '<div>\n## Install\n</div>'],
    ['raw-markdown', '<li>Options:\n- one\n- two\n- three</li>'],
    ['raw-markdown', '<p>The default is `_value.</p>'],
    ['broken-table', '<p>| a | b |\n|&mdash;|&mdash;|&mdash;|\n| 1 | 2 |</p>'],
    ['broken-table', '<p>a | b\n&mdash;|&mdash;|&mdash;\n1 | 2</p>'],
    ['broken-table', '<p>| <a href="/h/">help</a> | Prints help |</p>'],
    ['broken-table', '<p>Types: | float | a number | | string | text |</p>'],
    ['broken-table', '<p>|\n| URL |</p><p>The address\n|\n| Token | Needed |\n| Name |</p><p>Any\n|</p>'],
    ['escaped-html', '<p>&lt;div class=&ldquo;note&rdquo;&gt;Mind&lt;/div&gt;</p>'],
    ['escaped-html', '<td>One&lt;br&gt;two&lt;br&gt;three</td>'],
    ['escaped-html', '<p>It doesn&amp;rsquo;t work.</p>'],
    ['escaped-html', '<p><code>alpha:&lt;span class="version"&gt;2.9&lt;/span&gt;</code></p>'],
    ['escaped-html', '<pre><code>&lt;div class="list"&gt;\n\t\n\t\t\n\t&lt;p&gt;One&lt;/p&gt;</code></pre>'],
    ['template-error', '<p>Version {{ .Site.Params.version }} is out.</p>'],
    ['template-error', '<p>{{ if .Beta }}Beta{{ end }}</p>'],
    ['template-error', '<p>Version &lt;no value&gt; is out.</p>'],
    ['template-error', '<p>Version %!s(&lt;nil&gt;) is out.</p>'],
    ['placeholder', '<p>TODO: describe the flags.</p>'],
    ['placeholder', '<td>TODO</td>'],
    ['placeholder', '<p>Run it. FIXME(docs): is that right?</p>'],
  ])('%s: %s', (rule, content) => {
    expect(rulesIn(content)).toEqual([rule]);
  });
});

describe('syntax shown on purpose is no fault', () => {
  it.each([
    '<pre><code>{{&lt; x &gt;}}\n| a | b |\n|---|---|\n```sh\n[a](/b/) **c** TODO: d</code></pre>',
    '<pre class="chroma"><code class="language-yaml"><span class="line">name: {{ .Values.name }}\n{{- end }}</span></code></pre>',
    '<pre><code>&lt;div class="note"&gt;\n  &lt;a href="/a/"&gt;A&lt;/a&gt;\n&lt;/div&gt;</code></pre>',
    '<pre><code class="language-html">v&lt;span class="version"&gt;2&lt;/span&gt;</code></pre>',
    '<p>Write <code>{{&lt; x &gt;}}</code>, <code>**a**</code>, <kbd>`</kbd> or <code>&lt;span class="a"&gt;b&lt;/span&gt;</code>.</p>',
    '<p>The default is {{ .Name }}, and Jinja writes {{ user_name }}.</p>',
    '<p>It returns x**y, 2 ** 3 or e**x. It takes **kwargs and f(**options).</p>',
    '<p>Match **/*.md or src/**/a/**, and call __init__.</p><td>****0010</td>',
    '<p>* Required</p><p>Price** and _start, _stop or snake_case_names.</p>',
    '<p>Use a[i][j], f[0](x), [[inputs]] or the class [^a].</p>',
    '<p>Linux | AMD64 | GNU</p><p>Use [a | b | c], a || b or a |&gt; b.</p>',
    '<p>| <a href="#a">A</a> | <a href="#b">B</a> |</p>',
    '<p>Pass &lt;TOKEN&gt; or &lt;a name&gt;. The &lt;div&gt; and &lt;br&gt; elements. &amp;euro; is €.</p>',
    '<p>Put it in backticks (`) or in three (```). It`s fine.</p>',
    '<p>Remove old TODOs. Build a TODO app.</p><h2>TODO SOBRE ALPHA</h2>',
    '<p>$$ |a| + |b| \\geq |c| $$ and \\(x^{**n**}\\)</p>',
    '<div class="mermaid">graph TD\nA --&gt;|yes| B{{&lt;b&gt;x&lt;/b&gt;}}</div>',
    '<script>const a = `**b**`; // TODO: c</script><!-- TODO: d --><textarea>**e**</textarea>',
    '<nav id="TableOfContents"><a href="#a">The {{&lt; ref &gt;}} shortcode</a></nav>',
  ])('%s', (content) => {
    expect(rulesIn(content)).toEqual([]);
  });
});

describe('the findings of one page', () => {
  it('keeps separate faults separate, in the order of the page', () => {
    const table = '<p>| a | b |\n|&mdash;|&mdash;|&mdash;|</p>';
    const content = `${table}${table}<p>{{&lt; a &gt;}} and [b](/b c/) and {{&lt; d &gt;}}</p><div>\`\`\`sh\na\n\`\`\`\n\`\`\`sh\nb\n\`\`\`</div>`;
    expect(rulesIn(content).join(' ')).toBe(
      'broken-table broken-table raw-shortcode raw-markdown raw-shortcode raw-markdown raw-markdown',
    );
  });

  it('shows the fault with the words around it', () => {
    const content = `<p>${'Long before. '.repeat(20)}Run <code>make</code>\n in {{&lt; name &gt;}} now. ${'Long after. '.repeat(20)}</p>`;
    expect(findingsIn(content)[0].excerpt).toMatch(/^….{20,60}Run make in \{\{< name >\}\} now\. .{10,40}…$/);
  });

  it('keeps the most severe of too many, and says so', () => {
    const findings = findingsIn(`${'<p>Give the **name.</p>'.repeat(150)}<p>{{&lt; last &gt;}}</p>`);
    expect(findings.filter(({ severity }) => severity !== 'info')).toHaveLength(100);
    expect(findings.slice(-2)).toMatchObject([
      { rule: 'raw-shortcode', severity: 'blocking' },
      {
        severity: 'info',
        message: expect.stringContaining('more than 100 findings, so only the most severe'),
      },
    ]);
  });

  it('finds a shortcode in the title, once', () => {
    const title = 'Install {{&lt; name &gt;}} | Docs';
    expect(rulesIn('<h1>Install</h1>', title)).toEqual(['raw-shortcode']);
    expect(rulesIn('<h1>Install {{&lt; name &gt;}}</h1>', title)).toEqual(['raw-shortcode']);
    expect(rulesIn('<h1>Install <code>{{&lt; name &gt;}}</code></h1>', title)).toEqual([]);
  });

  it('lets one element turn off some rules, or all', () => {
    const faults = '{{&lt; a &gt;}} **b c**';
    expect(rulesIn(`<div data-docs-review-ignore><p>${faults}</p></div>`)).toEqual([]);
    expect(rulesIn(`<p data-docs-review-ignore="raw-shortcode, overflow">${faults}</p>`)).toEqual([
      'raw-markdown',
    ]);
    expect(rulesIn(`<p><span data-docs-review-ignore>**a b**</span> {{&lt; c &gt;}}</p>`)).toEqual([
      'raw-shortcode',
    ]);
  });
});
