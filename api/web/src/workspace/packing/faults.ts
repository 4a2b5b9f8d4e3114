// What keeps the inputs from being packed, and where to mend it.
import { check } from "../check";
import type { Tab } from "../route";
import type { Fault, Inputs } from "../types";
import { same } from "./changes";

export const lacksCargo = ({ items }: Inputs): boolean => items.every((item) => same(item, undefined));
export const lacksEquipment = ({ containers, objective }: Inputs): boolean => !containers.length && objective !== "bounding-box";

/** The faults that are known without asking the server again. */
export function faultsBeforePacking(of: Inputs): Fault[] {
  const missing: Fault[] = [];
  if (lacksCargo(of)) missing.push({ path: "items", message: "Add the cargo: drop a file, paste a table or type it." });
  if (lacksEquipment(of)) missing.push({ path: "containers", message: "Choose a container or a vehicle." });
  if (missing.length) return missing;
  return check.value?.of === of ? [...(check.value.missing ?? []), ...(check.value.errors ?? [])] : [];
}

export function tabOf({ path = "" }: Fault): Tab {
  if (/^(containers|pallets)/.test(path)) return "equipment";
  return /^(items|units)/.test(path) ? "cargo" : "rules";
}

/** The fields whose names on the page are not their own. */
const fieldNames: Record<string, string> = {
  "item id": "name",
  "item max_load": "most weight on top",
  "item max_layers": "most layers",
  "item max_per_container": "most per container",
  "item min_quantity": "least quantity",
  id: "name",
  cost: "price",
  quantity: "stock",
  max_weight: "payload",
  max_fill: "greatest fill",
  min_share: "least share",
};

/** Names a fault's line or equipment, such as "Line 3 (Drum), width". */
export function placeOf({ path = "" }: Fault, of: Inputs): string {
  const [, list, index, field] = /^(items|containers|pallets)\[(\d+)\]\.?(.*)/.exec(path) ?? [];
  if (!list) return "";
  const [at, number] = [Number(index), Number(index) + 1];
  const line = list === "items" ? of.items[at] : undefined;
  const equipment = (list === "pallets" ? of.pallets : of.containers)?.[at];
  const subject = list === "items" ? `Line ${number}${line?.id ? ` (${line.id})` : ""}` : equipment?.id || equipment?.preset || `Type ${number}`;
  const words = field.replace(/\[\d+\]/g, "").split(".").map((part) => fieldNames[list === "items" ? `item ${part}` : part] ?? part.replaceAll("_", " "));
  return field ? `${subject}, ${words.join(" ")}` : subject;
}
