# Coltraro's thesis, section 5.6.
version: 1
title: Loads from 45% to 85%
duration: 2d
dt: 60s
engine: lindley
traffic:
  - model: video
    users: 10
link:
  rate: 11.33Mb/s
replications: 10
sweep:
  intensity: {from: 45%, to: 85%, steps: 21}
