version: 1
duration: 6h
engine: lindley
intensity: 70%
traffic:
  - model: video
    users: 10
link:
  rate: 11.33Mb/s
