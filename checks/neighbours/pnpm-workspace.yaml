packages: []

allowBuilds:
  "@apollo/protobufjs": false
  "@nestjs/core": false
  "@parcel/watcher": false
  bun: true
  core-js-pure: false
  deno: true
  esbuild: false
  protobufjs: false
