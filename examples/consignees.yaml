# A forwarder's groupage. Each consignee's goods go in one container, so that no shipment arrives in parts.
# To allow a split where it saves money, write `prefer: [together]` in place of `whole_groups: true`.
name: groupage
units: {length: cm, weight: kg}
containers:
  - {id: 20gp, length: 589.8, width: 235.2, height: 239.3, max_weight: 28200, cost: 1900}
  - {id: 40hc, length: 1203.2, width: 235.2, height: 269.8, max_weight: 26500, cost: 3050}
rules: {whole_groups: true, min_support: 0.75}
items:
  - {id: sofas, group: furniture-store, length: 210, width: 95, height: 85, quantity: 16, weight: 62, max_load: 140, rotation: upright}
  - {id: chairs, group: furniture-store, length: 72, width: 66, height: 48, quantity: 48, weight: 17}
  - {id: pumps, group: waterworks, length: 120, width: 80, height: 95, quantity: 14, weight: 410, rotation: upright}
  - {id: valves, group: waterworks, length: 60, width: 40, height: 40, quantity: 50, weight: 45}
  - {id: bicycles, group: cycle-shop, length: 140, width: 22, height: 78, quantity: 90, weight: 18, rotation: upright}
  - {id: helmets, group: cycle-shop, length: 60, width: 50, height: 45, quantity: 20, weight: 5, max_load: 40}
  - {id: fridges, group: appliance-dealer, length: 70, width: 65, height: 185, quantity: 24, weight: 74, max_load: 90, rotation: upright}
  - {id: ovens, group: appliance-dealer, length: 66, width: 64, height: 68, quantity: 30, weight: 36, rotation: upright}
  - {id: tiles, group: builder, length: 120, width: 80, height: 70, quantity: 10, weight: 900, rotation: upright}
  - {id: toys, group: toy-shop, length: 58, width: 38, height: 42, quantity: 130, weight: 9}
  - {id: spare-cartons, length: 50, width: 40, height: 30, quantity: 40, weight: 6}  # of no group: they go wherever there is room
