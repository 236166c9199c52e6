packages: []

allowBuilds:
  "@apollo/protobufjs": false
  "@nestjs/core": false
  bun: true
  deno: true
  esbuild: false
  protobufjs: false
