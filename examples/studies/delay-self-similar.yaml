# Loads of 70% and 85%.
version: 1
title: Self-similar
duration: 4h
dt: 60s
seed: 101
replications: 3
engine: lindley
traffic:
  - {model: fgn, rate: 20Mb/s, sd: 6Mb/s, hurst: 0.85, step: 20ms}
link: {rate: 28.6Mb/s, buffer: 50ms}
sweep:
  link.rate: [28.6Mb/s, 23.5Mb/s]
  link.buffer: [50ms, 500ms]
compare: [multiscale, point]
