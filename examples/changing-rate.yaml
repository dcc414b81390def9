# A link that slows down and fails for two minutes in every hour.
version: 1
title: A rate that changes
duration: 12h
dt: 10s
engine: lindley
traffic:
  - model: video
    users: 10
link:
  rate:
    schedule: {0s: 12Mb/s, 30min: 7Mb/s, 45min: 0b/s, 47min: 12Mb/s}
    repeat: 1h
