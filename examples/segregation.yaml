# Food never shares a container with poison, a container takes at most six battery crates,
# and a tenth of each stays empty for dunnage.
name: segregation
profile: freight
units: {length: cm, weight: kg}
containers:
  - {id: 20ft, length: 589, width: 235, height: 239, max_weight: 28200, cost: 1900, max_fill: 0.9}
  - {id: 40ft, length: 1203, width: 235, height: 239, max_weight: 26700, cost: 2900, max_fill: 0.9}
rules:
  apart:
    - [food, toxic] # tags or item ids
items:
  - {id: rice, length: 60, width: 40, height: 30, quantity: 240, weight: 25, rotation: upright, tags: [food]}
  - {id: coffee, length: 40, width: 30, height: 30, quantity: 200, weight: 8, rotation: upright, tags: [food]}
  - {id: pesticide, length: 59, width: 59, height: 88, quantity: 16, weight: 215, rotation: upright, tags: [toxic]}
  - {id: batteries, length: 100, width: 60, height: 60, quantity: 10, weight: 240, rotation: upright, max_per_container: 6}
  - {id: textiles, length: 80, width: 50, height: 50, quantity: 190, weight: 28}
