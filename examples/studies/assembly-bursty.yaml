# Kuaban et al., figures 2 and 3, at their rate and mean size, on synthetic bursts in place of
# their CAIDA trace. For a capture of your own, use {model: trace, file: ...}.
version: 1
title: Bursty arrivals
bench: packet-assembly
duration: 5min
replications: 5
container: 10000B
deadline: 20ms
traffic:
  - model: bursts
    users: 10
    burst_size: {distribution: pareto, mean: 31.45, shape: 1.5}
    interpacket: {distribution: exponential, mean: 65.7us}
    interburst: {distribution: exponential, mean: 48ms}
    packet_size: {distribution: table, values: [64B, 1500B], weights: [0.5583, 0.4417]}
