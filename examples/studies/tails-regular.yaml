# Kulkarni's example 2, for an on-off source whose periods are four exponential stages each.
# It is more regular than his example 1, and its tail lies above exp(-decay x).
version: 1
title: A source with regular periods
bench: buffer-tails
duration: 1d
dt: 0.25s
warmup: 5min
replications: 5
traffic:
  - model: markov
    generator:
      - [-4, 4, 0, 0, 0, 0, 0, 0]
      - [0, -4, 4, 0, 0, 0, 0, 0]
      - [0, 0, -4, 4, 0, 0, 0, 0]
      - [0, 0, 0, -4, 4, 0, 0, 0]
      - [0, 0, 0, 0, -2, 2, 0, 0]
      - [0, 0, 0, 0, 0, -2, 2, 0]
      - [0, 0, 0, 0, 0, 0, -2, 2]
      - [2, 0, 0, 0, 0, 0, 0, -2]
    rates: [3Mb/s, 3Mb/s, 3Mb/s, 3Mb/s, 0b/s, 0b/s, 0b/s, 0b/s]
link:
  rate: 2Mb/s
overflow: 0.001
