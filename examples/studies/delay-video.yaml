# Loads of 80% and 90%.
version: 1
title: 150 video users
duration: 4h
dt: 60s
seed: 101
replications: 3
engine: lindley
traffic:
  - {model: video, users: 150}
link: {rate: 101.3Mb/s, buffer: 50ms}
sweep:
  link.rate: [101.3Mb/s, 90.1Mb/s]
  link.buffer: [50ms, 500ms]
compare: [multiscale, point]
