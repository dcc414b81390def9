# Kulkarni's closing remark: long-range dependence leaves the exponential line.
version: 1
title: Self-similar traffic
bench: buffer-tails
duration: 20d # its excursions are long, so the tail needs a long run
engine: lindley
dt: 1s
warmup: 5min
replications: 5
traffic:
  - {model: fgn, rate: 1Mb/s, sd: 0.3Mb/s, hurst: 0.75}
link:
  rate: 1.4Mb/s
overflow: 0.003
