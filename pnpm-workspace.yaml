packages:
  - packages/*
  - packages/express/test/async-errors
  - examples/*
  - bench
  - checks

allowBuilds:
  esbuild: false
  msgpackr-extract: false
