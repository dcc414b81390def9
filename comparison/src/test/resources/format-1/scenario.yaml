bench: queue
version: 1
title: A small network
seed: 1
replications: 1
expect:
  point:
    global_relative_error: 20%
duration: 20min
dt: 10s
warmup: 0s
engine: lindley
traffic:
  - model: video
    name: homes
    users: 14
    priority: 0
    routes:
      - via:
          - access
          - core
          - north
        share: 65%
      - via:
          - access
          - core
          - south
        share: 35%
    packet_size: 1464B
    burst_size: 1714
    burst_variance: 278
    interpacket: 3.45ms
    interburst: 5.56s
    interuse: 20min
    viewing:
      distribution: table
      values:
        - 5min
        - 15min
        - 30min
        - 120min
      weights:
        - 0.4
        - 0.3
        - 0.25
        - 0.05
  - model: poisson
    name: voice
    users: 1
    priority: 1
    route:
      - core
    rate: 3Mb/s
    packet_size: 1464B
links:
  access:
    rate: 12Mb/s
    buffer: unlimited
    servers: 1
    service_time: deterministic
    delay: 2ms
    initial_queue: 0b
  core:
    rate: 7Mb/s
    buffer: 30MB
    servers: 2
    service_time: deterministic
    delay: 15ms
    initial_queue: 0b
  north:
    rate: 7Mb/s
    buffer: unlimited
    servers: 1
    service_time: deterministic
    delay: 3ms
    initial_queue: 0b
  south:
    rate: 4Mb/s
    buffer: unlimited
    servers: 1
    service_time: deterministic
    delay: 3ms
    initial_queue: 0b
compare:
  - logistic
  - point
  - diffusion
models:
  logistic:
    model: logistic
    alpha: published
    solver: exact
    tolerance: 1e-10
    steepness: 100
  diffusion:
    model: diffusion
    dispersion: measured
    smooth_time: measured
sweep:
  dt:
    - 10s
