# G/G/1: exponential service times of mean size / rate.
version: 1
title: Random service times
duration: 12h
dt: 10s
engine: lindley
traffic:
  - model: video
    users: 10
intensity: 70%
link:
  rate: 11.33Mb/s
  service_time: exponential
