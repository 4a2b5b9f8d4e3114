// How what a file holds joins what the plan has.
import { inUnits, relabelled } from "../cargo/units";
import type { Equipment, Inputs, Item, Units } from "../types";
import { namer } from "../ui/names";

const orElse = (units: Units | undefined, usual: Units): Units => ({ length: units?.length || usual.length, weight: units?.weight || usual.weight });

function joinedEquipment(own: Equipment[], added: Equipment[]): Equipment[] {
  const unique = namer(own.map(({ id, preset }) => id || preset));
  const known = new Set(own.map((one) => JSON.stringify(one))); // two lists from one template have the same containers
  const others = added.filter((one) => !known.has(JSON.stringify(one)));
  return [...own, ...others.map((one) => (one.id ? { ...one, id: unique(one.id) } : one))];
}

const joinedPairs = (...lists: string[][][]): string[][] => [...new Map(lists.flat().map((pair) => [JSON.stringify(pair), pair])).values()];
const joinedWarnings = (plan: Inputs, file: Inputs): string[] => [...new Set([...(plan.warnings ?? []), ...(file.warnings ?? [])])];

/** A column of incompatible goods makes pairs whose first tag starts so. They belong to that file's cargo. */
const isFromColumn = (pair: string[]): boolean => pair[0].startsWith("not with ");

/** The file's cargo in place of the plan's. Rules stay, and so does the equipment unless the file has some. */
export function replacingCargo(plan: Inputs, file: Inputs): Inputs {
  const kept = relabelled(plan, orElse(file.units, plan.units));
  const pairs = plan.rules.apart?.filter((pair) => !isFromColumn(pair)) ?? [];
  const apart = joinedPairs(pairs, file.rules.apart ?? []);
  return {
    ...kept,
    items: file.items,
    containers: file.containers.length > 0 ? file.containers : kept.containers,
    rules: { ...kept.rules, apart: apart.length > 0 ? apart : undefined },
    fixed: undefined, // those were pieces of the old cargo
    warnings: file.warnings,
  };
}

/** The file's cargo after the plan's, in the plan's units. */
export function addingCargo(plan: Inputs, file: Inputs): Inputs {
  const units = orElse(plan.units, file.units);
  const apart = joinedPairs(plan.rules.apart ?? [], file.rules.apart ?? []);
  const paired = new Set(apart.flat());
  const unique = namer(plan.items.map(({ id }, i) => id || String(i + 1)));
  const added = inUnits(file, units).items.map((item, i): Item => {
    const name = item.id || String(i + 1);
    if (!item.id && !paired.has(name)) return item;
    const id = unique(name);
    // An item that gets another name is still kept apart by its old one.
    const tags = id !== name && paired.has(name) ? [...new Set([...(item.tags ?? []), name])] : item.tags;
    return { ...item, id, tags };
  });
  return {
    ...plan,
    units,
    items: [...plan.items, ...added],
    rules: { ...plan.rules, apart: apart.length > 0 ? apart : undefined },
    warnings: joinedWarnings(plan, file),
  };
}

/** The file's containers and pallets in place of the plan's, or after them. Each names its own units. */
export function withEquipment(plan: Inputs, file: Inputs, add: boolean): Inputs {
  const joined = (own: Equipment[], listed: Equipment[]): Equipment[] => joinedEquipment(add ? own : [], listed);
  return {
    ...plan,
    containers: joined(plan.containers, file.containers),
    pallets: file.pallets ? joined(plan.pallets ?? [], file.pallets) : plan.pallets,
    warnings: joinedWarnings(plan, file),
  };
}
