# Kulkarni's example 2, for a chain that runs in a circle and has a state at the capacity.
version: 1
title: A chain with a state at the capacity
bench: buffer-tails
duration: 1d
dt: 0.25s
warmup: 5min
replications: 5
traffic:
  - model: markov
    generator: [[-0.5, 0.5, 0], [0, -1, 1], [1, 0, -1]]
    rates: [0b/s, 2Mb/s, 4Mb/s]
link:
  rate: 2Mb/s
overflow: 0.001
