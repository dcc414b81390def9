# Kulkarni's example 3.
version: 1
title: A Markov-modulated Brownian source
bench: buffer-tails
duration: 4d
dt: 1s
warmup: 5min
replications: 5
traffic:
  - model: markov
    generator: [[-0.5, 0.5], [1, -1]]
    rates: [0.5Mb/s, 3Mb/s]
    noise: [0.3Mb, 1Mb]
link:
  rate: 2Mb/s
overflow: 0.001
