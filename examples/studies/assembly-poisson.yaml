# Kuaban et al., figure 1. They give no rate; this is 1000 packets a second.
version: 1
title: Poisson arrivals
bench: packet-assembly
duration: 30min
replications: 5
container: 10000B
deadline: 20ms
traffic:
  - model: poisson
    rate: 6.256Mb/s
    packet_size: {distribution: table, values: [64B, 1500B]}
