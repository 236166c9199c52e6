packages:
  - older
  - oldest

allowBuilds:
  "@apollo/protobufjs": false
  "@nestjs/core": false
  "@prisma/client": false
  "@prisma/engines": false
  better-sqlite3: true
  prisma: false
  sqlite3: true
