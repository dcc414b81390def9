# Kuaban et al., figure 1. Their section 3 has 22,644,654 packets in an hour, and 14.32 mean packets
# in a container: 6,290 packets a second of 698 B. The two sizes are ours.
version: 1
title: Poisson arrivals
bench: packet-assembly
duration: 5min
replications: 5
container: 10000B
deadline: 20ms
traffic:
  - model: poisson
    rate: 35.14Mb/s
    packet_size: {distribution: table, values: [64B, 1500B], weights: [0.5583, 0.4417]}
