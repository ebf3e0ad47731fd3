# More ways in which sites re-use text. The right list is whatever Hugo's two builds differ in.

.parts:
  - &hidden "---\nbuild: {render: never, list: never}\ncascade: {build: {render: never, list: local}}\n---\n"

named-include-in-a-folder-that-the-template-adds:
  run: pages
  files:
    layouts/_shortcodes/reuse.html: '{{ readFile (printf "texts/%s.md" (.Get "name")) | markdownify }}'
    texts/moss.md: Water weekly.
    content/ivy.md: "---\ntitle: Ivy\n---\n{{< reuse name=\"other\" >}}\n"
    texts/other.md: Other text.
  page: '{{< reuse name="moss" >}}'
  edit:
    files:
      texts/moss.md: Water daily.
shortcode-that-only-links-to-a-page:
  run: pages
  files:
    layouts/_shortcodes/card.html: '{{ with site.GetPage (.Get 0) }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}'
    layouts/_shortcodes/tab.html: '<b>{{ .Get 0 }}</b>'
  page: '{{< card "/moss" >}} {{< tab "moss.md" >}} [Moss]({{< ref "moss.md" >}})'
  edit:
    files:
      content/moss.md: "---\ntitle: Moss\n---\nNew text.\n"
title-on-a-card:
  run: pages
  files:
    layouts/_shortcodes/card.html: '{{ with site.GetPage (.Get 0) }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}'
  page: '{{< card "/moss" >}}'
  edit:
    files:
      content/moss.md: "---\ntitle: Peat moss\n---\nNew text.\n"
data-picked-by-an-argument:
  run: pages
  files:
    layouts/_shortcodes/plant.html: '{{ partial "box.html" (index site.Data.plants (.Get 0)) }}'
    layouts/_partials/box.html: '<p>{{ .light }}</p>'
    data/plants/fern.yaml: 'light: shade'
    data/plants/ivy.yaml: 'light: any'
    content/ivy.md: "---\ntitle: Ivy\n---\n{{< plant ivy >}}\n"
  page: '{{< plant fern >}}'
  edit:
    files:
      data/plants/ivy.yaml: 'light: sun'
data-read-by-one-sections-layout:
  run: pages
  files:
    layouts/pots/single.html: '<main><h1>{{ .Title }}</h1>{{ partial "price.html" . }}</main>'
    layouts/_partials/price.html: '{{ site.Data.shop.price }}'
    data/shop.yaml: 'price: 3'
    content/pots/clay.md: "---\ntitle: Clay\n---\n"
    content/tub.md: "---\ntitle: Tub\ntype: pots\n---\n"
  edit:
    files:
      data/shop.yaml: 'price: 4'
render-hook-for-one-language-in-an-include:
  run: pages
  files:
    layouts/_markup/render-codeblock-chart.html: '<figure>{{ .Inner }}</figure>'
    layouts/_shortcodes/snippet.html: '{{ (site.GetPage (.Get 0)).RenderShortcodes }}'
    content/bits/_index.md: *hidden
    content/bits/growth.md: "Growth:\n\n```chart\nup\n```\n"
    content/ivy.md: "---\ntitle: Ivy\n---\n````md\n```chart\nup\n```\n````\n"
  page: '{{% snippet "/bits/growth" %}}'
  edit:
    files:
      layouts/_markup/render-codeblock-chart.html: '<aside>{{ .Inner }}</aside>'
include-of-its-own-language:
  run: pages
  config: "[languages.en]\ncontentDir = 'content/en'\n[languages.fr]\ncontentDir = 'content/fr'\n"
  files:
    layouts/_shortcodes/snippet.html: '{{ (site.GetPage (.Get 0)).RenderShortcodes }}'
    content/en/bits/_index.md: *hidden
    content/en/bits/water.md: Water.
    content/en/ivy.md: "---\ntitle: Ivy\n---\n{{% snippet \"/bits/water\" %}}\n"
    content/fr/bits/_index.md: *hidden
    content/fr/bits/water.md: Arrosez.
    content/fr/ivy.md: "---\ntitle: Lierre\n---\n{{% snippet \"/bits/water\" %}}\n"
  edit:
    files:
      content/fr/bits/water.md: Arrosez souvent.
cascade-that-a-page-overrides:
  run: pages
  files:
    layouts/single.html: '<main><h1>{{ .Title }}</h1>{{ with .Params.notice }}{{ readFile . }}{{ end }}</main>'
    content/pots/_index.md: "---\ntitle: Pots\ncascade: {target: {kind: page}, params: {notice: notices/frost.txt}}\n---\n"
    content/pots/clay.md: "---\ntitle: Clay\n---\n"
    content/pots/tin.md: "---\ntitle: Tin\nnotice: notices/rust.txt\n---\n"
    notices/frost.txt: Frost is coming.
    notices/rust.txt: Tin rusts.
  edit:
    files:
      notices/frost.txt: Frost is here.
line-in-a-data-file:
  run: inspect
  files:
    layouts/_shortcodes/soils.html: '{{ range site.Data.soils }}<p>{{ .text }} <a href="{{ .url }}">More</a></p>{{ end }}'
    data/soils.yaml: "- text: Clay holds **much** of the water.\n  url: /nowhere/\n"
  page: '{{< soils >}}'
  findings: ['raw-markdown data/soils.yaml:1', 'broken-link data/soils.yaml:2']
