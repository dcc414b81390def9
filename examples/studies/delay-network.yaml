# A bottleneck, a link where its traffic meets more, and one with a higher class.
version: 1
title: A network
duration: 4h
dt: 60s
seed: 101
replications: 3
engine: lindley
links:
  access: {rate: 38Mb/s, buffer: 50ms}
  merge: {rate: 58Mb/s, buffer: 50ms}
  shared: {rate: 60Mb/s, buffer: 50ms}
traffic:
  - {name: homes, model: video, users: 60, route: [access, merge, shared]}
  - {name: offices, model: video, users: 30, route: [merge, shared]}
  - {name: voice, model: poisson, rate: 4Mb/s, packet_size: 500B, priority: 1, route: [shared]}
compare: [multiscale, point]
