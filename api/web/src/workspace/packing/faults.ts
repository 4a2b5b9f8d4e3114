// What keeps the inputs from being packed.
import { check } from "../check";
import { post } from "../server";
import type { Check, Fault, Inputs } from "../types";
import { flawOf } from "../ui/figure";
import { figureAt } from "../ui/nested";

/** What is missing or wrong. It asks the server only if the last check was of other inputs. */
export async function faultsBeforePacking(of: Inputs): Promise<Fault[]> {
  const { missing = [], errors = [] } = check.value?.of === of ? check.value : await post<Check>("page/check", of);
  return [...missing, ...errors];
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
  quantity: "number available",
  max_weight: "payload",
  max_fill: "greatest fill",
  min_share: "least share",
  axles: "",
  tractor: "",
  front: "front axle,",
  rear: "rear axle,",
  steer: "steering axle,",
  drive: "drive axle,",
  x: "distance from the front wall",
  empty: "empty load",
  max: "highest load",
};

/** Names a fault's line or equipment, such as "Line 3 (Drum), width". */
export function placeOf({ path = "" }: Fault, of: Inputs): string {
  const [, list, index, field] = /^(items|containers|pallets)\[(\d+)\]\.?(.*)/.exec(path) ?? [];
  if (!list) return "";
  const [at, number] = [Number(index), Number(index) + 1];
  const line = list === "items" ? of.items[at] : undefined;
  const equipment = (list === "pallets" ? of.pallets : of.containers)?.[at];
  const subject = list === "items" ? `Line ${number}${line?.id ? ` (${line.id})` : ""}` : equipment?.id || equipment?.preset || `Type ${number}`;
  const names: Record<string, string> = equipment?.axles?.tractor ? { ...fieldNames, front: "kingpin,", rear: "trailer axles," } : fieldNames;
  const words = field.replace(/\[\d+\]/g, "").split(".").map((part) => names[list === "items" ? `item ${part}` : part] ?? part.replaceAll("_", " "));
  const place = words.filter(Boolean).join(" ").replace(/,$/, "") || field;
  return place ? `${subject}, ${place}` : subject;
}

/** What is wrong, in the words that stand beside the field. The server cannot tell a number with two meanings from other text. */
export function causeOf({ path = "", message }: Fault, of: Inputs): string {
  const typed = message.endsWith("is not a number") ? figureAt(of, path.replace(/\[(\d+)\]/g, ".$1")) : undefined;
  return (typed && flawOf(typed)) || message;
}
