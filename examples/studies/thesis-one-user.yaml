# Coltraro's thesis, figures 5.1 and 5.2: one user of tables 5.1 and 5.2.
version: 1
title: One video user
duration: 2h
dt: 60s
traffic:
  - model: video
link:
  rate: 11.33Mb/s
