packages:
  - actions/*
  - packages/*

allowBuilds:
  # Without its install script the `node` package is empty, and scripts quietly run on the system's Node.
  node: true
  esbuild: false

patchedDependencies:
  # Makes the parser take what js-yaml 4 and Hugo take. packages/core/src/input/yaml-events.ts lists it.
  js-yaml@5.6.0: patches/js-yaml@5.6.0.patch
