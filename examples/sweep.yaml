# Errors against the load, with confidence intervals and limits.
version: 1
title: A sweep with limits
duration: 12h
engine: lindley
traffic:
  - model: video
    users: 10
link:
  rate: 11.33Mb/s
replications: 4
sweep:
  intensity: {from: 55%, to: 85%, steps: 4}
expect:
  logistic:
    global_relative_error: 3%
    max_delay_gap_s: {limit: 60s, of: worst}
