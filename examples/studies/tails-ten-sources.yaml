# Kulkarni's example 2, for the chain of ten sources.
version: 1
title: Ten on-off sources
bench: buffer-tails
duration: 1d
dt: 0.25s
warmup: 5min
replications: 5
traffic:
  - {model: on-off, users: 10, peak: 1Mb/s, on_time: 1s, off_time: 2s}
link:
  rate: 4.5Mb/s
overflow: 0.001
buffer: 5Mb
