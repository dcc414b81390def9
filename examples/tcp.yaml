# Long transfers over TCP Reno into a link with RED, against the fluid model of Misra, Gong and Towsley.
version: 1
title: Ten Reno users under RED
duration: 60s
warmup: 15s
traffic:
  - {model: bulk, users: 10, transport: reno, rtt: 60ms}
link:
  rate: 20Mb/s
  buffer: 200 packets
  aqm: {type: red, min: 10 packets, max: 50 packets, max_probability: 10%, weight: 0.002}
compare: [tcp-fluid]
