bench: queue
version: 1
title: A folder of the first release
seed: 1
replications: 1
expect:
  packet:
    dropped_packets:
      limit: 0
      link: b
duration: 55s
dt: 10s
warmup: 0s
engine: lindley
traffic:
  - model: constant
    users: 1
    priority: 0
    route:
      - a
      - b
    packet_size: 1500B
  - model: poisson
    users: 1
    priority: 1
    route:
      - a
    rate: 500kb/s
    packet_size: 1500B
links:
  a:
    rate:
      schedule:
        "0s": 3Mb/s
        "30s": 2Mb/s
    buffer: unlimited
    servers: 1
    service_time: deterministic
    delay: 0s
    initial_queue: 0b
  b:
    rate: 1Mb/s
    buffer: 1MB
    servers: 1
    service_time: deterministic
    delay: 0s
    initial_queue: 0b
compare:
  - point
models: {}
sweep:
  traffic.0.rate:
    - 2Mb/s
    - 0.5Mb/s
