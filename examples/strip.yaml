# How low a stack do these boxes make? The height is left open, and there are no loading rules.
# The bay and every box have a square base, which harmonic-square needs.
name: stack
objective: strip
units: {length: cm}
containers:
  - {id: bay, length: 120, width: 120}
items:
  - {id: drum, length: 58, width: 58, height: 40, quantity: 40, rotation: upright}
  - {id: fan, length: 38, width: 38, height: 25, quantity: 90, rotation: upright}
  - {id: lampshade, length: 28, width: 28, height: 30, quantity: 80, rotation: upright}
  - {id: tin, length: 15, width: 15, height: 20, quantity: 190, rotation: upright}
