# Vitali et al., figures 4 and 5.
version: 1
title: Unequal loads
bench: shared-buffer
duration: 60s
warmup: 10s
loads: {spread: linear}
sweep:
  loads.total: [1, 2, 4, 8, 12, 16]
  loads.outputs: [1, 3, 20]
  places: [1, 2, 4, 8, 16, 64]
