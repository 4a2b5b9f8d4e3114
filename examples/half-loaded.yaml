# A machine and two crates are in the container already. What else goes in around them, and in what order?
# The three alone are too heavy at the front, so the other cargo has to balance them.
name: half loaded
units: {length: cm, weight: kg}
profile: freight
containers:
  - {id: 20ft, length: 589, width: 235, height: 239, max_weight: 28000, tare: 2280,
     door: {width: 234, height: 228}, balance: {length: 0.05, width: 0.05}}
items:
  - {id: machine, length: 180, width: 110, height: 160, weight: 900, rotation: upright, stackable: false}
  - {id: crate, length: 120, width: 100, height: 90, weight: 350, quantity: 6, rotation: upright}
  - {id: drum pack, length: 80, width: 60, height: 90, weight: 120, quantity: 12, rotation: upright}
  - {id: carton, length: 60, width: 40, height: 40, weight: 14, quantity: 70, rotation: upright}
fixed:
  - id: 20ft
    loaded: true
    placements:
      - {item: machine, x: 0, y: 2.5, z: 0, length: 180, width: 110, height: 160}
      - {item: crate, x: 0, y: 114, z: 0, length: 100, width: 120, height: 90}
      - {item: crate, x: 0, y: 114, z: 90, length: 100, width: 120, height: 90}
