# Kuaban et al., figures 2 and 3, on synthetic bursts of 1000 packets a second in place of
# their CAIDA trace. For a capture of your own, use {model: trace, file: ...}.
version: 1
title: Bursty arrivals
bench: packet-assembly
duration: 30min
replications: 5
container: 10000B
deadline: 20ms
traffic:
  - model: bursts
    users: 10
    burst_size: {distribution: pareto, mean: 5, shape: 1.5}
    interpacket: {distribution: exponential, mean: 0.5ms}
    interburst: {distribution: exponential, mean: 48ms}
    packet_size: {distribution: uniform, min: 64B, max: 1500B}
