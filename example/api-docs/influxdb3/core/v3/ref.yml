openapi: 3.1.0
info:
  title: InfluxDB 3 Core HTTP API
  version: '3.0'
  description: >-
    Write points over HTTP. Before the first request,
    [check the server](/influxdb/version/install/#check-the-server).
paths:
  /write:
    post:
      summary: Write points
      # The heading is in the page's shared source.
      description: |
        Sends points to a database. See the [options][options] and the
        [other endpoints](/influxdb/version/api/).

        [options]: /influxdb/version/write-data/#options
      requestBody:
        content:
          text/plain:
            schema:
              type: string
            example: soil,bed=north moisture=0.31
      responses:
        '204':
          description: The points were written.
        default:
          description: Nothing was written. See [how to write data](/influxdb/version/write-data/).
