packages: []

allowBuilds:
  "@apollo/protobufjs": false
  "@nestjs/core": false
  "@prisma/engines": false
  prisma: false
