# Loads of 60% and 80%. Both times have an infinite variance.
version: 1
title: Heavy-tailed on-off
duration: 4h
dt: 60s
seed: 101
replications: 3
engine: lindley
traffic:
  - model: on-off
    users: 40
    peak: 2Mb/s
    on_time: {distribution: pareto, mean: 1s, shape: 1.4}
    off_time: {distribution: pareto, mean: 3s, shape: 1.4}
link: {rate: 33.3Mb/s, buffer: 50ms}
sweep:
  link.rate: [33.3Mb/s, 25Mb/s]
  link.buffer: [50ms, 500ms]
compare: [multiscale, point]
