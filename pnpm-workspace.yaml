packages:
  - packages/*
  - packages/express/test/async-errors
  - examples/app
  - bench
  - checks

allowBuilds:
  esbuild: false
  msgpackr-extract: false

overrides:
  # The tests' third Express: version 5 on the last router with no declared patterns or tracing.
  express@5.1.0>router: 2.2.0
