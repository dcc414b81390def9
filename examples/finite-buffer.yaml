# A buffer that overflows, with the loss compared.
version: 1
title: A finite buffer
duration: 12h
dt: 10s
engine: lindley
traffic:
  - model: video
    users: 10
intensity: 70%
link:
  rate: 11.33Mb/s
  buffer: 25MB
