# Changes that break links on pages which they do not touch, and the fixes for them.

redirect-taken-out-of-netlify-toml:
  run: review
  files:
    netlify.toml: "[[redirects]]\nfrom = '/old/*'\nto = '/:splat'\n"
  page: See [moss](/old/moss/).
  edit:
    files:
      netlify.toml: "[build]\n"
  findings: ['broken-link content/fern.md:4']
heading-removed-behind-a-redirect:
  run: review
  files:
    static/_redirects: "/latest/* /:splat\n"
  page: See [shade](/latest/moss/#shade).
  edit:
    files:
      content/moss.md: "---\ntitle: Moss\n---\nKeep it damp.\n"
  findings: ['broken-anchor content/fern.md:4']
removed-page-is-skipped:
  run: review
  files:
    .github/docs-review.yml: "inspect:\n  skip: [removed-page]\n"
  page: See [moss](/moss/).
  edit:
    files:
      content/moss.md: null
  findings: ['broken-link content/fern.md:4']
page-moved-and-its-heading-renamed:
  run: review
  page: See [moss](/moss/) and [shade](../moss/#shade).
  edit:
    files:
      content/moss.md: null
      content/peat.md: "---\ntitle: Moss\n---\nKeep it damp.\n\n## Deep shade\n\nIt needs little light.\n"
  beside: [removed-page]
  findings: ['broken-link content/fern.md:4', 'broken-link content/fern.md:4']
  fixed:
    content/fern.md: See [moss](/peat/) and [shade](../peat/#deep-shade).
redirect-taken-out-of-our-configuration:
  run: review
  files:
    .github/docs-review.yml: "redirects:\n  - {from: /old, to: /moss/}\n"
  page: See [moss](/old).
  edit:
    files:
      .github/docs-review.yml: "generated: [/made/**]\n"
  findings: ['broken-link content/fern.md:4']
removed-page-is-redirected-to-nothing:
  run: review
  page: See [moss](/moss/).
  edit:
    files:
      content/moss.md: null
      static/_redirects: "/moss/ /peet/\n"
  findings: ['broken-link content/fern.md:4', 'removed-page .*']
  says: ['redirects to /peet/']
page-in-the-footer-is-removed:
  run: review
  beside: [removed-page]
  files:
    layouts/single.html: "<!doctype html><title>{{ .Title }}</title><main>{{ .Content }}</main><footer>\n<a href=\"{{ \"moss/\" | relURL }}\">Moss</a>\n<a href=\"/long-gone/\">Old</a></footer>"
  page: Text.
  edit:
    files:
      content/moss.md: null
  findings: ['broken-link layouts/single.html:2']
links-outside-the-text-are-traced:
  run: review
  files:
    layouts/single.html: '<!doctype html><title>{{ .Title }}</title><nav>{{ with .Params.next }}<a href="{{ . }}">Next</a>{{ end }}</nav><main>{{ .Content }}{{ partial "by.html" . }}</main>'
    layouts/_partials/by.html: ''
  page: Text.
  edit:
    files:
      layouts/_partials/by.html: "{{ if .Params.next }}\n<a href=\"#by\">The author</a>\n{{ else }}\n<a href=\"#by\">The author</a> wrote it.\n{{ end }}"
      content/ivy.md: "---\ntitle: Ivy\nnext: /oak/\n---\nText.\n"
      static/old.html: "<!doctype html><title>Old</title>\n<main><p>See the <a href=\"/elm/\">elm</a>.</p></main>"
  findings:
    - broken-anchor layouts/_partials/by.html:2
    - broken-link content/ivy.md:3
    - broken-link static/old.html:2
shortcode-argument-follows-a-moved-page:
  run: review
  beside: [removed-page]
  files:
    layouts/_shortcodes/card.html: '<a href="{{ .Get "link" }}">{{ .Get "title" }}</a>'
    content/_index.md: "---\ntitle: Home\n---\nAll about moss.\n\n{{< card link=\"moss\" title=\"moss\" >}}\n"
  edit:
    files:
      content/moss.md: null
      content/peat.md: "---\ntitle: Moss\n---\nKeep it damp.\n\n## Shade\n\nIt needs little light.\n"
  findings: ['broken-link content/_index.md:6']
  fixed:
    content/_index.md: '{{< card link="peat/" title="moss" >}}'
shortcode-is-given-a-page-that-is-not-there:
  run: review
  files:
    layouts/_shortcodes/next.html: '<a href="{{ with site.GetPage (.Get "page") }}{{ .RelPermalink }}{{ end }}">Next</a>'
  page: Text.
  edit:
    page: "Text.\n\n{{< next page=\"/moss/\" >}}\n\n{{< next page=\"/moos/\" >}}\n"
  findings: ['broken-link content/fern.md:8']
netlify-answers-a-last-slash-with-an-html-file:
  run: inspect
  config: "uglyURLs = true\n"
  files:
    netlify.toml: "[build]\n"
    content/ivy.md: "---\ntitle: Ivy\n---\n## Roots\n"
  page: |
    [a](/ivy/#roots)

    [b](/ivy/#leaves)

    [c](/oak/)
  findings: ['broken-anchor content/fern.md:6', 'broken-link content/fern.md:8']
anchor-of-the-own-page-sent-to-another:
  run: inspect
  page: |
    ## Planting

    See [planting](/moss/#planting).
  findings: ['broken-anchor content/fern.md:6']
  says: ['link to #planting alone']
heading-renamed-whose-id-is-inside-it:
  run: review
  files:
    layouts/_markup/render-heading.html: '<h{{ .Level }}><div>{{ .Text }}<span id="{{ .Anchor }}"></span></div></h{{ .Level }}>'
  page: See [shade](/moss/#shade).
  edit:
    files:
      content/moss.md: "---\ntitle: Moss\n---\nKeep it damp.\n\n## Low light\n\nIt needs little light.\n"
  findings: ['broken-anchor content/fern.md:4']
  fixed:
    content/fern.md: See [shade](/moss/#low-light).
