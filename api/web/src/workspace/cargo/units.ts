// Changing the units of the cargo.
import type { Equipment, Inputs, Num, Units } from "../types";
import { convert, type Quantity } from "../../viewer/units";
import { isNumber } from "../ui/figure";

/** The decimals that are kept of a number that is converted to each unit. */
const kept: Record<string, number> = { um: 0, mm: 1, cm: 2, dm: 3, m: 4, in: 3, ft: 4, yd: 4, g: 1, kg: 3, t: 4, oz: 2, lb: 3 };
const imperial = ["in", "ft", "yd", "oz", "lb"];

const plain = (value: number, digits: Intl.NumberFormatOptions): Num => value.toLocaleString("en-US", { useGrouping: false, ...digits });

/** Exact between metric units. Otherwise it rounds, but keeps at least three digits. */
export function convertNumber(value: Num, quantity: Quantity, from = "", to = ""): Num {
  const amount = convert(Number(value), quantity, from, to);
  if (from === to || !isNumber(value) || !Number.isFinite(amount)) return value;
  const exact = plain(amount, { maximumSignificantDigits: 14 });
  const decimals = exact.split(".")[1]?.length ?? 0;
  if (decimals <= kept[to] + 1 || !imperial.some((unit) => unit === from || unit === to)) return exact;
  const small = Math.abs(amount) < 10 ** (2 - kept[to]);
  return plain(amount, small ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: kept[to] });
}

function converted<T extends Partial<Record<Key, Num>>, Key extends string>(values: T, keys: Key[], quantity: Quantity, from: Units, to: Units): T {
  const changes = keys.flatMap((key) => (values[key] ? [[key, convertNumber(values[key], quantity, from[quantity], to[quantity])] as const] : []));
  return { ...values, ...Object.fromEntries(changes) };
}

const withoutUnit = ["id", "preset", "cost", "quantity", "units", "without"];

/** Equipment that has no units of its own follows the cargo's, so it is given those that its figures are in. */
function keepingSize(equipment: Equipment, from: Units): Equipment {
  if (Object.entries(equipment).every(([key, value]) => !value || withoutUnit.includes(key))) return equipment;
  return { ...equipment, units: { length: equipment.units?.length || from.length, weight: equipment.units?.weight || from.weight } };
}

/** The cargo keeps its numbers under the new units. Equipment and rules keep their real sizes. */
export function relabelled(inputs: Inputs, units: Units): Inputs {
  const from = inputs.units;
  if (from.length === units.length && from.weight === units.weight) return inputs;
  return {
    ...inputs,
    units,
    containers: inputs.containers.map((one) => keepingSize(one, from)),
    pallets: inputs.pallets?.map((one) => keepingSize(one, from)),
    rules: converted(inputs.rules, ["reach", "max_side_sum", "max_length_and_girth"], "length", from, units),
  };
}

/** Everything keeps its real size. */
export function inUnits(inputs: Inputs, units: Units): Inputs {
  const from = inputs.units;
  return {
    ...relabelled(inputs, units),
    items: inputs.items
      .map((item) => converted(item, ["length", "width", "height"], "length", from, units))
      .map((item) => converted(item, ["weight", "max_load"], "weight", from, units)),
    fixed: inputs.fixed?.map((container) => ({
      ...container,
      placements: container.placements.map((piece) => converted(piece, ["x", "y", "z", "length", "width", "height"], "length", from, units)),
    })),
  };
}
