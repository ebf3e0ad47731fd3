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
include-that-a-shortcodes-template-names:
  run: pages
  files: &named-by-template
    layouts/_shortcodes/intro.html: '{{ .Get 0 }} {{ partial "include" (dict "path" "intro.md") }}'
    layouts/_partials/include.html: '{{ (site.GetPage (printf "bits/%s" .path)).Content }}'
    content/bits/_index.md: *hidden
    content/bits/intro.md: Welcome.
    content/pots/clay.md: "---\ntitle: Clay\n---\n{{< intro moss >}}\n"
    data/products.yml: 'pots: {content_path: pots, label_group: pots}'
  edit: &new-intro
    files:
      content/bits/intro.md: Welcome back.
labels-of-an-include-that-a-template-names:
  run: labels
  files: *named-by-template
  edit: *new-intro
  labels: ['product:pots']
argument-that-only-looks-like-a-page:
  run: pages
  files: *named-by-template
  edit:
    files:
      content/moss.md: "---\ntitle: Moss\n---\nNew text.\n"
translated-include-on-a-page-that-is-not-translated:
  run: pages
  config: |
    [languages.en]
    [languages.fr]
    [module]
    mounts = [
      {source = 'content/en', target = 'content', lang = 'en'},
      {source = 'content/fr', target = 'content', lang = 'fr'},
      {source = 'content/en', target = 'content', lang = 'fr'},
    ]
  files:
    layouts/_shortcodes/snippet.html: '{{ (site.GetPage (.Get 0)).RenderShortcodes }}'
    content/en/bits/_index.md: *hidden
    content/en/bits/water.md: Water.
    content/en/ivy.md: "---\ntitle: Ivy\n---\n{{% snippet \"/bits/water\" %}}\n"
    content/fr/bits/water.md: Arrosez.
  edit:
    files:
      content/fr/bits/water.md: Arrosez souvent.
section-that-shows-the-text-of-its-pages:
  run: pages
  files:
    layouts/news/list.html: '<main>{{ with .RegularPages }}{{ range .ByTitle }}{{ .Content }}{{ end }}{{ end }}</main>'
    layouts/pots/list.html: '<main>{{ range .Pages }}{{ .Title }}{{ end }}{{ .Content }}</main>'
    content/news/_index.md: "---\ntitle: News\n---\n"
    content/news/may.md: "---\ntitle: May\n---\nRain.\n"
    content/pots/_index.md: "---\ntitle: Pots\n---\n"
    content/pots/clay.md: "---\ntitle: Clay\n---\nHeavy.\n"
  edit:
    files:
      content/news/may.md: "---\ntitle: May\n---\nSun.\n"
      content/pots/clay.md: "---\ntitle: Clay\n---\nLight.\n"
shortcode-that-shows-the-text-of-subsections-only:
  run: pages
  files:
    layouts/_shortcodes/overview.html: '{{ range (site.GetPage (.Get 0)).Sections }}{{ .Content }}{{ range .Pages }}{{ .Title }}{{ end }}{{ end }}'
    content/pots/_index.md: "---\ntitle: Pots\n---\n"
    content/pots/small/_index.md: "---\ntitle: Small\n---\nFor sills.\n"
    content/pots/small/clay.md: "---\ntitle: Clay\n---\nHeavy.\n"
  page: '{{< overview pots >}}'
  edit:
    files:
      content/pots/small/clay.md: "---\ntitle: Clay\n---\nLight.\n"
partial-whose-name-is-in-a-variable:
  run: pages
  files:
    layouts/_shortcodes/care.html: '{{ $name := "care/dry.html" }}{{ partial $name . }}'
    layouts/_partials/care/dry.html: Keep it dry.
  page: '{{< care >}}'
  edit:
    files:
      layouts/_partials/care/dry.html: Keep it very dry.
data-that-is-tested-for-before-it-is-picked:
  run: pages
  files:
    layouts/_shortcodes/plant.html: '{{ if site.Data.plants }}{{ (index site.Data.plants (.Get 0)).light }}{{ end }}'
    data/plants/fern.yaml: 'light: shade'
    data/plants/ivy.yaml: 'light: any'
    content/ivy.md: "---\ntitle: Ivy\n---\n{{< plant ivy >}}\n"
  page: '{{< plant fern >}}'
  edit:
    files:
      data/plants/ivy.yaml: 'light: sun'
layout-of-a-section-that-has-no-file:
  run: pages
  files:
    layouts/pots/list.html: '<main>Pots</main>'
    content/pots/clay.md: "---\ntitle: Clay\n---\n"
  edit:
    files:
      layouts/pots/list.html: '<main>All pots</main>'
shortcode-that-shows-every-page-of-a-section:
  run: pages
  files:
    layouts/_shortcodes/faq.html: '{{ $all := where site.RegularPages "Section" "faq" }}{{ range $all }}{{ .Content }}{{ end }}'
    content/faq/light.md: "---\ntitle: Light\n---\nShade.\n"
  page: '{{< faq >}}'
  edit:
    files:
      content/faq/light.md: "---\ntitle: Light\n---\nHalf shade.\n"
data-in-a-folder-for-each-language:
  run: pages
  files:
    layouts/_shortcodes/soil.html: '{{ (index site.Data site.Language.Lang).soil.kind }}'
    layouts/_shortcodes/light.html: '{{ index site.Data site.Language.Lang "light" "kind" }}'
    layouts/_shortcodes/words.html: '{{ index site.Data site.Language.Lang "words" (.Get 0) }}'
    data/en/soil.yaml: 'kind: clay'
    data/en/light.yaml: 'kind: shade'
    data/en/words.yaml: 'soil: earth'
    content/ivy.md: "---\ntitle: Ivy\n---\n{{< light >}} {{< words soil >}}\n"
  page: '{{< soil >}}'
  edit:
    files:
      data/en/soil.yaml: 'kind: peat'
short-description-in-a-tooltip:
  run: pages
  files:
    layouts/_shortcodes/term.html: '{{ (site.GetPage (printf "terms/%s" (.Get 0))).Params.short_description }}'
    content/terms/_index.md: *hidden
    content/terms/peat.md: "---\nshort_description: Old moss\n---\n"
  page: '{{< term peat >}}'
  edit:
    files:
      content/terms/peat.md: "---\nshort_description: Very old moss\n---\n"
line-in-a-data-file:
  run: inspect
  files:
    layouts/_shortcodes/soils.html: '{{ range site.Data.soils }}<p>{{ .text }} <a href="{{ .url }}">More</a></p>{{ end }}'
    data/soils.yaml: "- text: Clay holds **much** of the water.\n  url: /nowhere/\n"
  page: '{{< soils >}}'
  findings: ['raw-markdown data/soils.yaml:1', 'broken-link data/soils.yaml:2']
