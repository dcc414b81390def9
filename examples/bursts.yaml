# A traffic model without code: web users with heavy-tailed pages, busier in the evening.
version: 1
title: Web traffic
duration: 1d
dt: 10s
engine: lindley
traffic:
  - model: bursts
    users: 150
    packet_size: {distribution: table, values: [64B, 576B, 1500B], weights: [2, 1, 7]}
    burst_size: {distribution: pareto, mean: 300, shape: 1.4}
    interpacket: 2ms
    interburst: {distribution: lognormal, mean: 20s, sd: 30s}
    viewing: {distribution: weibull, mean: 10min, shape: 0.8}
    interuse: {distribution: exponential, mean: 30min}
    profile: {'01:00': 0.3, '07:00': 1, '19:00': 1.6}
link:
  rate: 10Mb/s
