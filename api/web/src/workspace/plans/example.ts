import { emptyWorkspace } from "../state";
import type { Item, Workspace } from "../types";

const items: Item[] = [
  { id: "Fridge", length: "70", width: "65", height: "190", quantity: "12", weight: "78", rotation: "upright", stackable: false },
  { id: "Washing machine", length: "66", width: "64", height: "88", quantity: "18", weight: "72", rotation: "upright" },
  { id: "Dishwasher", length: "68", width: "64", height: "87", quantity: "12", weight: "46", rotation: "upright" },
  { id: "Microwave", length: "56", width: "44", height: "36", quantity: "30", weight: "14" },
  { id: "Television", length: "135", width: "18", height: "84", quantity: "10", weight: "19", rotation: "upright", fragility: "1" },
];

/** A plan that is ready to be packed, for a first look. */
export function examplePlan(): Workspace {
  const empty = emptyWorkspace();
  return { ...empty, name: "Example: household appliances", inputs: { ...empty.inputs, items, containers: [{ preset: "20gp" }] } };
}
