# The thesis's example with a real buffer, open loop and over TCP.
version: 1
title: Ten video users
duration: 1d
dt: 60s
seed: 201
replications: 3
traffic:
  - model: video
    users: 10
    interuse: 38.3min
    rtt: {distribution: uniform, min: 20ms, max: 80ms}
link: {rate: 11.33Mb/s, buffer: 50ms}
sweep:
  traffic.0.transport: [none, reno, cubic]
compare: [logistic, multiscale]
