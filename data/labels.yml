# The repository's labels, by group. docs/labels.md describes the format.
# After a change, run "pnpm generate" to update the tables in .github/LABEL_GUIDE.md.

# Which product labels exist is up to products.yml. This group adds their descriptions and old names.
product:
  description: The product whose documentation is affected.
  labels:
    product:v3-monolith:
      description: InfluxDB 3 Core and Enterprise
      aliases: [InfluxDB 3 Core and Enterprise, Processing engine, InfluxDB v3]
      check:
        InfluxDB v3: Some of these belong under product:v3-distributed.
    product:v3-distributed: InfluxDB Cloud Serverless, Cloud Dedicated and Clustered
    product:v2:
      aliases: [InfluxDB v2]
    product:v1:
      aliases: [InfluxDB v1]
    product:v1-enterprise:
      aliases: [Enterprise 1.x]
    product:chronograf:
      aliases: [Chronograf 1.x]
    product:kapacitor:
      aliases: [Kapacitor]
    product:flux:
      aliases: [Flux]
    product:explorer:
      aliases: [InfluxDB 3 Explorer]

source:
  description: Where the issue or pull request came from.
  color: '#9370DB'
  labels:
    source:auto-detected: Opened by a check that noticed a change
    source:dar: Opened by the DAR pipeline
    source:sync:
      description: Copied in from another repository
      aliases: [sync-plugin-docs]
    source:manual: Opened by a person

waiting:
  description: Who must answer before the work can go on.
  color: '#FF8C00'
  labels:
    waiting:engineering: Needs an engineer to confirm how the product behaves
    waiting:product: Needs a decision from product management

workflow:
  description: What automation may do.
  labels:
    agent-ready:
      color: '#00FF00'
      description: Clear enough for an assistant to finish without asking
    skip-review:
      color: '#1E90FF'
      description: Leaves this pull request out of the automated review

review:
  description: The outcome of a review, applied by a person.
  exclusive: true
  labels:
    review:approved:
      color: '#28A745'
      description: The review found nothing that blocks a merge
    review:changes-requested:
      color: '#DC3545'
      description: The review found something to fix before a merge
    review:needs-human:
      color: '#FFC107'
      description: The review left a question that a person must settle

release:
  description: Work that is tied to a product release.
  labels:
    release:pending:
      color: '#FEF2C0'
      description: Hold the merge until the product release is out
      aliases: [Pending Release, release/influxdb3]

tooling:
  description: Work on the repository's own tools.
  color: '#BFD4F2'
  labels:
    ai:tooling:
      description: Instructions and tools for AI assistants
      aliases: [AI assistant tooling]
    ci:testing:
      description: Tests and checks that run in CI
      aliases: [ci:testing-and-validation]

retired:
  delete: true
  labels:
    - bug
    - priority
    - documentation
    - Proposal
    - Research Phase
    - ready-for-collaboration
    - ui
    - javascript
    - dependencies
    - integration-demo-blog
    - API
    - Docker
    - Grafana
    - Ask AI
