title: Move the query basics to Telegraf
description: The old address gets no alias, and a page still links to it.
edits:
  example/content/flux/query-basics.md:
    moveTo: example/content/telegraf/query-basics.md
expect:
  labels: [product:flux, product:telegraf]
  urls: [/telegraf/query-basics/]
  conclusion: neutral
  annotations: [example/content/telegraf/_index.md:5]
