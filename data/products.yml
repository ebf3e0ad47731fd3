# yaml-language-server: $schema=../schemas/products.schema.json
# A path under content/<content_path>/ or api-docs/<content_path>/ earns product:<label_group>.
influxdb3_core:
  name: InfluxDB 3 Core
  content_path: influxdb3/core
  label_group: v3-monolith
influxdb3_enterprise:
  name: InfluxDB 3 Enterprise
  content_path: influxdb3/enterprise
  label_group: v3-monolith
influxdb3_cloud_serverless:
  name: InfluxDB Cloud Serverless
  content_path: influxdb3/cloud-serverless
  label_group: v3-distributed
influxdb3_cloud_dedicated:
  name: InfluxDB Cloud Dedicated
  content_path: influxdb3/cloud-dedicated
  label_group: v3-distributed
influxdb3_clustered:
  name: InfluxDB Clustered
  content_path: influxdb3/clustered
  label_group: v3-distributed
influxdb3_explorer:
  name: InfluxDB 3 Explorer
  content_path: influxdb3/explorer
  label_group: explorer
influxdb:
  name: InfluxDB OSS
  content_path:
    v2: influxdb/v2
    v1: influxdb/v1
  label_group:
    v2: v2
    v1: v1
enterprise_influxdb:
  name: InfluxDB Enterprise v1
  content_path: enterprise_influxdb
  label_group: v1-enterprise
telegraf:
  name: Telegraf
  content_path: telegraf
  label_group: telegraf
chronograf:
  name: Chronograf
  content_path: chronograf
  label_group: chronograf
kapacitor:
  name: Kapacitor
  content_path: kapacitor
  label_group: kapacitor
flux:
  name: Flux
  content_path: flux
  label_group: flux
