import { testExamples } from '@docs-review/testkit/rule-examples';

const files = {
  'layouts/single.html':
    '<title>{{ .Title }}</title><main><h1>{{ .Title }}</h1>{{ .Content }}{{ with .Params.video }}<iframe src="{{ . }}"></iframe>{{ end }}' +
    '{{ with .Params.lead }}<p>{{ . }}</p>{{ end }}<p>Did {{ .Title }} help you?</p><p>Write to us.</p></main>',
  'layouts/plain.html': '<title>A</title><main><h1>A</h1>{{ .Content }}</main>',
  'layouts/landing.html':
    '<title>A</title><div><h1>Garden</h1><a href="/moss/"><p>Shade and water.</p></a></div><article>{{ .Content }}</article>',
};

testExamples(
  'empty-page',
  { files },
  {
    'a page with only its heading': { page: '---\nlayout: plain\n---', at: ['page'], says: 'only a heading' },
    'a page with only what every page has': { page: '', at: ['page'], says: 'the text that every page has' },

    'a stub that explains itself in a comment is fine': { page: '<!-- The host redirects this page. -->' },
    'one short sentence is fine': { page: 'Dig.' },
    'a page that is made from its front matter is fine': {
      page: '---\ntitle: Fern\nlead: Ferns like shade.\n---',
    },
    'a page that is only a frame is fine': { page: '---\ntitle: Fern\nvideo: /moss/\n---' },
    'a landing page with cards is fine': { page: '---\nlayout: landing\n---' },
  },
);
