title: Mark notes up as asides
description: Only the pages that use the shortcode change.
edits:
  example/layouts/shortcodes/note.html:
    replace: <p class="note">
    with: <p class="note" role="note">
expect:
  labels: []
  urls: [/influxdb/v2/buckets/]
  conclusion: neutral
  annotations: []
