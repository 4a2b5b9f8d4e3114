# Cartons go onto pallets, and the pallets into trucks. Pallets of full height would need two trucks.
# These may be stacked, so they are built lower and go in one. The ladders are too long for a pallet.
name: wholesale round
profile: freight
units: {length: cm, weight: kg}
pallets:
  - {id: eur, length: 120, width: 80, height: 165, deck: 14.4, tare: 25, max_weight: 1000, stackable: true}
containers:
  - {id: truck, length: 730, width: 245, height: 240, max_weight: 9500, door: {width: 242, height: 230}, cost: 480}
items:
  - {id: kitchen roll, length: 60, width: 40, height: 35, weight: 5, quantity: 170, rotation: upright, stop: 1}
  - {id: cereal, length: 40, width: 30, height: 25, weight: 6, quantity: 160, rotation: upright, stop: 1}
  - {id: nappies, length: 40, width: 40, height: 35, weight: 7, quantity: 100, rotation: upright, stop: 2}
  - {id: crisps, length: 60, width: 40, height: 25, weight: 3, quantity: 90, rotation: upright, stop: 2}
  - {id: ladder, length: 210, width: 45, height: 15, weight: 9, quantity: 2, loose: true, rotation: upright, stop: 1}
