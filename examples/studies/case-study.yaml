# Coltraro's thesis, chapter 6. A flow of 12.5 Gb/s takes 23,200 of its video users,
# where the text says 10,000. The text does not describe the priority flow; here it is constant.
version: 1
title: The case study as stated
duration: 1d
dt: 60s
engine: none
latency: published # as in its section 6.1
links:
  o1: {rate: 25Gb/s}
  o2: {rate: 25Gb/s}
  o3: {rate: 25Gb/s}
  o4: {rate: 25Gb/s}
  core: {rate: 100Gb/s, buffer: 25GB}
  d1: {rate: 20Gb/s}
  d2: {rate: 20Gb/s}
  d3: {rate: 20Gb/s}
  d4: {rate: 20Gb/s}
  d5: {rate: 20Gb/s}
traffic:
  - name: f1
    model: video
    users: 23200
    routes:
      - {via: [o1, core, d1], share: 0.1293}
      - {via: [o1, core, d2], share: 0.3124}
      - {via: [o1, core, d3], share: 0.0548}
      - {via: [o1, core, d4], share: 0.2534}
      - {via: [o1, core, d5], share: 0.2501}
  - name: f2
    model: video
    users: 23200
    routes:
      - {via: [o2, core, d1], share: 0.1600}
      - {via: [o2, core, d2], share: 0.1681}
      - {via: [o2, core, d3], share: 0.0497}
      - {via: [o2, core, d4], share: 0.2203}
      - {via: [o2, core, d5], share: 0.4019}
  - name: f3
    model: video
    users: 23200
    routes:
      - {via: [o3, core, d1], share: 0.3029}
      - {via: [o3, core, d2], share: 0.0009}
      - {via: [o3, core, d3], share: 0.1687}
      - {via: [o3, core, d4], share: 0.2224}
      - {via: [o3, core, d5], share: 0.3051}
  - name: f4
    model: video
    users: 23200
    routes: # as published these add up to 1.0001, and are normalised
      - {via: [o4, core, d1], share: 0.0042}
      - {via: [o4, core, d2], share: 0.3710}
      - {via: [o4, core, d3], share: 0.2344}
      - {via: [o4, core, d4], share: 0.0250}
      - {via: [o4, core, d5], share: 0.3655}
  - name: priority
    model: constant
    rate: 0Gb/s
    packet_size: 1464B
    priority: 1
    route: [core]
compare: [logistic, point]
sweep:
  traffic.4.rate: [0Gb/s, 6Gb/s, 12Gb/s, 18Gb/s, 24Gb/s, 30Gb/s, 36Gb/s, 42Gb/s, 46Gb/s, 48Gb/s,
                   49Gb/s, 50Gb/s, 52Gb/s, 56Gb/s, 60Gb/s, 70Gb/s]
