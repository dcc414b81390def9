# Loads of 90% and 98%.
version: 1
title: Poisson
duration: 1h
dt: 60s
seed: 101
replications: 3
engine: lindley
traffic:
  - {model: poisson, rate: 20Mb/s}
link: {rate: 22.2Mb/s, buffer: 50ms}
sweep:
  link.rate: [22.2Mb/s, 20.4Mb/s]
  link.buffer: [50ms, 500ms]
compare: [multiscale, point]
