title: Add to the roadmap
description: The page is a draft, so there is nothing to look at.
edits:
  example/content/telegraf/roadmap.md:
    replace: Plans
    with: Plans and dates
expect:
  labels: [product:telegraf]
  urls: []
  conclusion: skipped
  annotations: []
