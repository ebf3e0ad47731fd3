title: Document batches and the --node option
description: The new table row is hidden for Core, which leaves a blank line that ends the table there.
edits:
  example/content/shared/write-data.md:
    - replace: over HTTP.
      with: over HTTPS, in batches of up to 5,000.
    - replace: "| `--precision` |"
      with: |-
        {{% show-in "enterprise" "clustered" %}}| `--node` | The node that takes the write |{{% /show-in %}}
        | `--precision` |
expect:
  labels: [product:shared, product:v3-distributed, product:v3-monolith]
  urls:
    - /influxdb3/clustered/write-data/
    - /influxdb3/core/write-data/
    - /influxdb3/enterprise/write-data/
  conclusion: neutral
  annotations: [example/content/shared/write-data.md:10]
