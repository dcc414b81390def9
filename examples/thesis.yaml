# The illustrative example of F. Coltraro, "A logistic queue model for network traffic
# modeling and simulation", section 5.5: some 90 million packets.
version: 1
title: Ten video users for two days
duration: 2d
dt: 60s
seed: 1
traffic:
  - model: video
    users: 10
    interuse: 38.3min # gives the example's load of 53%; the thesis's 45min gives 47.7%
link:
  rate: 11.33Mb/s
