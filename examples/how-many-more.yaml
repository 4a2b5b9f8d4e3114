# An order must go into a 20 ft container. How many cases of towels can go with it?
# min_quantity is what must go, and quantity the most that may.
name: how-many-more
objective: knapsack
units: {length: cm, weight: kg}
containers:
  - {id: 20gp, length: 589.8, width: 235.2, height: 239.3, max_weight: 28200}
rules: {min_support: 0.8}
items:
  - {id: mattresses, length: 200, width: 90, height: 22, quantity: 12, min_quantity: 12, weight: 19}
  - {id: duvets, length: 60, width: 45, height: 40, quantity: 70, min_quantity: 70, weight: 11, rotation: upright}
  - {id: sheets, length: 50, width: 35, height: 30, quantity: 110, min_quantity: 110, weight: 14, rotation: upright}
  - {id: towels, length: 55, width: 40, height: 35, quantity: 1000, min_quantity: 0, weight: 12, rotation: upright}
