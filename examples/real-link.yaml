# A link with a buffer of milliseconds, where the delay and the loss come and go within a bin.
version: 1
title: 150 video users behind a buffer of 50 ms
duration: 4h
warmup: 1h # multiscale measures its signature here, and no model is judged on it
dt: 60s
engine: lindley
traffic:
  - model: video
    users: 150
link:
  rate: 100Mb/s
  buffer: 50ms
compare: [multiscale, logistic, point, diffusion]
