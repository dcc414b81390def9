version: 1
title: Ten video users at three loads
duration: 6h
engine: lindley
replications: 3
traffic:
  - model: video
    users: 10
link:
  rate: 11.33Mb/s
sweep:
  intensity: [50%, 65%, 80%]
