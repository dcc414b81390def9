# Two flows that share a queue and then part.
version: 1
title: Flows that share and part
duration: 12h
dt: 10s
engine: lindley
links:
  shared: {rate: 9Mb/s}
  east: {rate: 5Mb/s}
  west: {rate: 5Mb/s}
traffic:
  - {name: eastbound, model: video, users: 6, route: [shared, east]}
  - {name: westbound, model: video, users: 5, route: [shared, west]}
