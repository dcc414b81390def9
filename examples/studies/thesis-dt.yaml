# The illustrative example at many steps, all judged on one grid.
version: 1
title: The error against dt
duration: 2d
grid: 5min
engine: lindley
traffic:
  - model: video
    users: 10
    interuse: 38.3min
link:
  rate: 11.33Mb/s
compare: [logistic, logistic-hold, point, diffusion, no-queue]
replications: 3
sweep:
  dt: [0.1s, 0.2s, 0.5s, 1s, 2s, 5s, 10s, 30s, 60s, 150s, 300s]
