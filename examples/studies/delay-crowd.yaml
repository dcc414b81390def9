# Loads of 80% and 90%.
version: 1
title: 1,000 video users
duration: 2h
dt: 60s
seed: 101
replications: 3
engine: lindley
traffic:
  - {model: video, users: 1000}
link: {rate: 675.5Mb/s, buffer: 50ms}
sweep:
  link.rate: [675.5Mb/s, 600.4Mb/s]
  link.buffer: [50ms, 500ms]
compare: [multiscale, point]
