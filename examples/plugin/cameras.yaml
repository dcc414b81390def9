version: 1
title: Forty cameras
duration: 1h
dt: 1s
traffic:
  - model: camera
    users: 40
    frame_size: 8kB
link:
  rate: 33Mb/s
compare: [logistic, point, diffusion, headroom]
