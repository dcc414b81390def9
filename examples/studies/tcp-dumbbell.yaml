# The pipe holds 500 packets, so the buffers are 1/4 to 2 times that.
version: 1
title: Reno users at one bottleneck
duration: 100s
warmup: 30s
seed: 201
replications: 3
traffic:
  - model: bulk
    users: 10
    transport: {type: reno, jitter: 0.12ms}
    rtt: 60ms
link: {rate: 100Mb/s, buffer: 500 packets}
sweep:
  traffic.0.users: [1, 2, 5, 10, 20, 50, 100]
  link.buffer: [125 packets, 250 packets, 500 packets, 1000 packets]
compare: [tcp-fluid]
