# Kulkarni's example 1.
version: 1
title: One on-off source
bench: buffer-tails
duration: 2d
dt: 0.25s
warmup: 5min
replications: 5
traffic:
  - {model: on-off, peak: 3Mb/s, on_time: 1s, off_time: 2s}
link:
  rate: 2Mb/s
overflow: 0.001
buffer: 5Mb
