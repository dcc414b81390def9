# Vitali et al., figures 6 and 7; figure 8 has 1Mb/s on every link. Sizes are exponential and
# stay with the packet, so service times along a route are not independent.
version: 1
title: Three routers and eight flows
bench: shared-buffer
duration: 30min
warmup: 10s
links:
  N1-D1: {router: N1, rate: 3Mb/s, service_time: deterministic}
  N1-N2: {router: N1, rate: 3Mb/s, service_time: deterministic}
  N1-N3: {router: N1, rate: 3Mb/s, service_time: deterministic}
  N2-N3: {router: N2, rate: 3Mb/s, service_time: deterministic}
  N2-D4: {router: N2, rate: 3Mb/s, service_time: deterministic}
  N3-D1: {router: N3, rate: 3Mb/s, service_time: deterministic}
  N3-D2: {router: N3, rate: 3Mb/s, service_time: deterministic}
  N3-D3: {router: N3, rate: 3Mb/s, service_time: deterministic}
traffic:
  - &flow
    model: poisson
    rate: 500kb/s
    packet_size: {distribution: exponential, mean: 1000B}
    route: [N1-D1]
  - {<<: *flow, route: [N1-N3, N3-D2]}
  - {<<: *flow, route: [N1-N3, N3-D3]}
  - {<<: *flow, route: [N1-N2, N2-D4]}
  - {<<: *flow, route: [N2-N3, N3-D1]}
  - {<<: *flow, route: [N2-N3, N3-D2]}
  - {<<: *flow, route: [N2-N3, N3-D3]}
  - {<<: *flow, route: [N2-D4]}
sweep:
  places: [1, 2, 3, 4, 6, 8, 10, 12, 16, 20]
