# Two classes under non-preemptive strict priority.
version: 1
title: Two priorities
duration: 12h
dt: 10s
engine: lindley
traffic:
  - {name: premium, model: video, users: 6, priority: 1}
  - {name: basic, model: video, users: 8}
link:
  rate: 10Mb/s
