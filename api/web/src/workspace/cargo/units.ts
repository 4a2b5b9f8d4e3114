// Changing the units of the cargo.
import type { Equipment, Inputs, Num, Units } from "../types";
import { isNumber } from "./numbers";

export type Measure = keyof Units;

interface Unit {
  /** In millimetres or grams. */
  size: number;
  /** Those that are kept of a converted number. */
  decimals: number;
  imperial?: boolean;
  /** Offered only if a file has it. */
  rare?: boolean;
}

const known: Record<Measure, Record<string, Unit | undefined>> = {
  length: {
    um: { size: 0.001, decimals: 0, rare: true },
    mm: { size: 1, decimals: 1 },
    cm: { size: 10, decimals: 2 },
    dm: { size: 100, decimals: 3, rare: true },
    m: { size: 1000, decimals: 4 },
    in: { size: 25.4, decimals: 3, imperial: true },
    ft: { size: 304.8, decimals: 4, imperial: true },
    yd: { size: 914.4, decimals: 4, imperial: true, rare: true },
  },
  weight: {
    g: { size: 1, decimals: 1 },
    kg: { size: 1000, decimals: 3 },
    t: { size: 1_000_000, decimals: 4 },
    oz: { size: 28.349523125, decimals: 2, imperial: true },
    lb: { size: 453.59237, decimals: 3, imperial: true },
  },
};

export const offered = (measure: Measure): string[] => Object.keys(known[measure]).filter((symbol) => !known[measure][symbol]?.rare);
export const isKnown = (measure: Measure, symbol = ""): boolean => Object.hasOwn(known[measure], symbol);

const plain = (value: number, digits: Intl.NumberFormatOptions): Num => value.toLocaleString("en-US", { useGrouping: false, ...digits });

/** Exact between metric units. Otherwise it rounds, but keeps at least three digits. */
export function convert(value: Num, measure: Measure, fromSymbol = "", toSymbol = ""): Num {
  const [from, to] = [known[measure][fromSymbol], known[measure][toSymbol]];
  if (!from || !to || from === to || !isNumber(value)) return value;
  const amount = (Number(value) * from.size) / to.size;
  const exact = plain(amount, { maximumSignificantDigits: 14 });
  const decimals = exact.split(".")[1]?.length ?? 0;
  if ((!from.imperial && !to.imperial) || decimals <= to.decimals + 1) return exact;
  const small = Math.abs(amount) < 10 ** (2 - to.decimals);
  return plain(amount, small ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: to.decimals });
}

function converted<T extends Partial<Record<Key, Num>>, Key extends string>(values: T, keys: Key[], measure: Measure, from: Units, to: Units): T {
  const changes = keys.flatMap((key) => (values[key] ? [[key, convert(values[key], measure, from[measure], to[measure])] as const] : []));
  return { ...values, ...Object.fromEntries(changes) };
}

const withoutUnit = ["id", "preset", "cost", "quantity", "units"];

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
