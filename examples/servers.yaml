# Four servers that share one queue.
version: 1
title: Four servers
duration: 12h
dt: 10s
engine: lindley
traffic:
  - model: video
    users: 10
intensity: 70%
link:
  rate: 2.8Mb/s # of each
  servers: 4
