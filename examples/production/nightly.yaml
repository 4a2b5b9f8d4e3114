# cubage run examples/production/nightly.yaml
time: 50ms
seed: 1
lp:
  backend: auto
run:
  inputs: [orders/*.csv, orders/*.jsonl]
  columns: {order: Order no}
  containers: [cartons.csv]
  tariff: rates.csv
  divisor: 5000 cm3/kg
  unit: cm
  weight_unit: kg
  min_support: 0.7
  max_fill: 0.9
  apart: [[bleach, tea]]
  output: results
