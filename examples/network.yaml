# The extensions together: delays, a split, a priority, two servers and a finite buffer.
version: 1
title: A small network
duration: 12h
dt: 10s
engine: lindley
links:
  access: {rate: 12Mb/s, delay: 2ms}
  core: {rate: 7Mb/s, servers: 2, buffer: 30MB, delay: 15ms}
  north: {rate: 7Mb/s, delay: 3ms}
  south: {rate: 4Mb/s, delay: 3ms}
traffic:
  - name: homes
    model: video
    users: 14
    routes:
      - {via: [access, core, north], share: 65%}
      - {via: [access, core, south], share: 35%}
  - {name: voice, model: poisson, rate: 3Mb/s, packet_size: 1464B, priority: 1, route: [core]}
