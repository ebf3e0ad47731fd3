# yaml-language-server: $schema=../schemas/docs-review.schema.json
site: example
