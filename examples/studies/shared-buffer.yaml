# Vitali et al., section 4.
version: 1
title: Three links that share four places
bench: shared-buffer
duration: 10min
warmup: 10s
replications: 5
places: 4
loads: [0.3, 0.6, 0.9]
