packages:
  - packages/*
  - packages/express/test/async-errors
  - examples/app
  - bench
  - checks

allowBuilds:
  esbuild: false
  msgpackr-extract: false
