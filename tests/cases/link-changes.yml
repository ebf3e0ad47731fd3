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
  fixed:
    content/fern.md: See [moss](/peat/) and [shade](../peat/#deep-shade).
