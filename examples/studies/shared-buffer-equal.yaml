# Vitali et al., figures 2 and 3.
version: 1
title: Equal loads
bench: shared-buffer
duration: 100s
warmup: 10s
loads: {spread: equal}
sweep:
  loads.total: [0.5, 1, 2, 3, 4, 5, 6]
  loads.outputs: [1, 2, 3, 4, 5]
  places: [1, 4, 8, 64]
