packages:
  - actions/*
  - packages/*

allowBuilds:
  # Without its install script the `node` package is empty, and scripts quietly run on the system's Node.
  node: true
  esbuild: false
