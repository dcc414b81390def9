# The network of Coltraro's chapter 6 at a thousandth of the rates, where queues form.
version: 1
title: The case study at a thousandth
duration: 1d
dt: 60s
engine: lindley
links:
  o1: {rate: 25Mb/s}
  o2: {rate: 25Mb/s}
  o3: {rate: 25Mb/s}
  o4: {rate: 25Mb/s}
  core: {rate: 100Mb/s, buffer: 25MB}
  d1: {rate: 20Mb/s}
  d2: {rate: 20Mb/s}
  d3: {rate: 20Mb/s}
  d4: {rate: 20Mb/s}
  d5: {rate: 20Mb/s}
traffic:
  - name: f1
    model: video
    users: 23
    routes:
      - {via: [o1, core, d1], share: 0.1293}
      - {via: [o1, core, d2], share: 0.3124}
      - {via: [o1, core, d3], share: 0.0548}
      - {via: [o1, core, d4], share: 0.2534}
      - {via: [o1, core, d5], share: 0.2501}
  - name: f2
    model: video
    users: 23
    routes:
      - {via: [o2, core, d1], share: 0.1600}
      - {via: [o2, core, d2], share: 0.1681}
      - {via: [o2, core, d3], share: 0.0497}
      - {via: [o2, core, d4], share: 0.2203}
      - {via: [o2, core, d5], share: 0.4019}
  - name: f3
    model: video
    users: 23
    routes:
      - {via: [o3, core, d1], share: 0.3029}
      - {via: [o3, core, d2], share: 0.0009}
      - {via: [o3, core, d3], share: 0.1687}
      - {via: [o3, core, d4], share: 0.2224}
      - {via: [o3, core, d5], share: 0.3051}
  - name: f4
    model: video
    users: 23
    routes: # as published these add up to 1.0001, and are normalised
      - {via: [o4, core, d1], share: 0.0042}
      - {via: [o4, core, d2], share: 0.3710}
      - {via: [o4, core, d3], share: 0.2344}
      - {via: [o4, core, d4], share: 0.0250}
      - {via: [o4, core, d5], share: 0.3655}
  - name: priority
    model: constant
    rate: 40Mb/s
    packet_size: 1464B
    priority: 1
    route: [core]
compare: [logistic, point]
