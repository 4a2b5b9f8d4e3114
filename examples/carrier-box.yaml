# A made-to-measure box for a carrier that takes up to 160 cm of length, width and height together.
# The cargo may take 85 % of it, which leaves room for padding.
name: carrier-box
objective: bounding-box
units: {length: cm}
containers:
  - {max_fill: 0.85}
rules: {max_side_sum: 160, stable: true}
items:
  - {id: tripod, length: 68, width: 12, height: 12}
  - {id: lamp, length: 32, width: 24, height: 20, quantity: 2}
  - {id: light-stand, length: 58, width: 9, height: 9, quantity: 2}
  - {id: battery, length: 15, width: 10, height: 8, quantity: 6}
  - {id: reflector, length: 34, width: 34, height: 4}
