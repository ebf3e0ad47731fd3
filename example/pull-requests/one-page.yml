title: Say what outputs do
description: Compare it with /influxdb/v2/buckets/, which has the same layout.
edits:
  example/content/telegraf/plugins/index.md:
    replace: send them on
    with: send them to a database
expect:
  labels: [product:telegraf]
  urls: [/telegraf/plugins/, /influxdb/v2/buckets/]
  conclusion: neutral
  annotations: []
