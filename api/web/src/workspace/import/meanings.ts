// The meanings that a column may have, in the planner's words.

type Group = [title: string, Record<string, string>];

const shape = { id: "Name", length: "Length", width: "Width", height: "Height", size: "All three sides" };
const units = { length_unit: "Unit of the sizes", weight_unit: "Unit of the weights" };

const cargo: Group[] = [
  ["Size and count", { ...shape, quantity: "Quantity", weight: "Weight of one piece", total_weight: "Weight of the whole row", ...units }],
  [
    "Stacking",
    {
      stackable: "Stackable",
      not_stackable: "Not stackable",
      max_load: "Most weight on top",
      max_layers: "Most layers",
      floor_only: "Floor only",
      fragility: "Fragile",
      loose: "Loose piece",
    },
  ],
  [
    "Turning",
    {
      this_way_up: "This way up",
      tiltable: "May be tipped",
      rotation: "May be turned",
      orientations: "List of orientations",
      length_vertical: "Length may be vertical",
      width_vertical: "Width may be vertical",
      height_vertical: "Height may be vertical",
      lwh: "May stand as listed",
      wlh: "May stand turned",
      lhw: "May lie on its side",
      hlw: "May lie on its side, turned",
      whl: "May stand on end",
      hwl: "May stand on end, turned",
    },
  ],
  [
    "Shipping",
    {
      stop: "Delivery stop",
      group: "Group",
      tags: "Tags",
      hazard_class: "Hazard class",
      incompatible_with: "Keep apart from",
      max_per_container: "Most in one container",
      min_quantity: "Pieces that must go",
      value: "Value",
    },
  ],
];

const axle = (name: string, title: string): Record<string, string> => ({
  [`${name}_axle_empty`]: `${title} axle: load when empty`,
  [`${name}_axle_max`]: `${title} axle: limit`,
  [`${name}_axle_min_share`]: `${title} axle: least share`,
});

const containers: Group[] = [
  ["Size and price", { ...shape, preset: "Standard type", max_weight: "Payload", cost: "Price", quantity: "Number available", tare: "Tare", ...units }],
  [
    "Door and limits",
    {
      door: "Door width and height",
      door_width: "Door width",
      door_height: "Door height",
      max_fill: "Most fill",
      outer_length: "Outer length",
      outer_width: "Outer width",
      outer_height: "Outer height",
      balance_length: "Balance along",
      balance_width: "Balance across",
      balance_height: "Balance in height",
    },
  ],
  [
    "Axles",
    {
      front_axle_x: "Front axle: position",
      ...axle("front", "Front"),
      rear_axle_x: "Rear axle: position",
      ...axle("rear", "Rear"),
      wheelbase: "Tractor's wheelbase",
      fifth_wheel: "Fifth wheel",
      ...axle("steer", "Steer"),
      ...axle("drive", "Drive"),
    },
  ],
];

export const prefixOf = (ofContainers?: boolean): string => (ofContainers ? "container." : "");

export const meaningGroups = (ofContainers?: boolean): Group[] => (ofContainers ? containers : cargo);

/** The words for a field such as "total_weight" or "container.cost". */
export function meaningOf(field: string): string {
  const name = field.replace("container.", "");
  return meaningGroups(name !== field).find(([, meanings]) => name in meanings)?.[1][name] ?? name.replaceAll("_", " ");
}
