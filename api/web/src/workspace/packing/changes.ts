// How the inputs differ from those that an alternative was packed from.
import { computed } from "@preact/signals";
import { chosen, inputs } from "../state";
import type { Alternative, Equipment, Inputs, Item, Rules } from "../types";

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** In these rules, false and an empty list overrule the profile, which leaving them out does not. Axles with no figures take the preset's. */
const alwaysSet = new Set(["stable", "prefer", "axles", "tractor"]);

function isUnset(value: unknown, key: string): boolean {
  if (value === undefined || value === null || value === "") return true;
  if (alwaysSet.has(key)) return false;
  return value === false || (isRecord(value) && Object.entries(value).every(([inner, part]) => isUnset(part, inner)));
}

/** Compares values, whatever the order of their keys, and however they leave a field unset. */
function same(a: unknown, b: unknown, key = ""): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) return false;
  if (isRecord(a) && isRecord(b)) return Object.keys({ ...a, ...b }).every((inner) => same(a[inner], b[inner], inner));
  return isUnset(a, key) && isUnset(b, key);
}

/** An item whose defaults are left out, whether or not they were stated. */
const withoutDefaults = ({ quantity, rotation, stackable, ...rest }: Item): Item & { unstackable: boolean } => ({
  ...rest,
  quantity: quantity === "1" ? undefined : quantity,
  rotation: rotation === "any" ? undefined : rotation,
  unstackable: stackable === false,
});

/** Up to three names, and a count of the rest. */
function listed(names: string[]): string {
  return names.length > 3 ? `${names.slice(0, 2).join(", ")} and ${names.length - 2} more` : names.join(", ");
}

/** Matches the lines of two lists by name. Lines of one name are matched in order. */
function changedLines<T>(subject: string, before: T[], now: T[], nameOf: (line: T, index: number) => string): string[] {
  if (same(before, now)) return [];
  const left = new Map<string, T[]>();
  before.forEach((line, index) => left.set(nameOf(line, index), [...(left.get(nameOf(line, index)) ?? []), line]));
  const found = { added: [] as string[], changed: [] as string[], removed: [] as string[] };
  now.forEach((line, index) => {
    const name = nameOf(line, index);
    const match = left.get(name)?.shift();
    if (!match) found.added.push(name);
    else if (!same(match, line)) found.changed.push(name);
  });
  found.removed = [...left].filter(([, lines]) => lines.length).map(([name]) => name);
  const parts = Object.entries(found).flatMap(([verb, names]) => (names.length ? [`${listed(names)} ${verb}`] : []));
  return [`${subject}: ${parts.join("; ") || "another order"}`];
}

const ruleNames: Record<keyof Rules, string> = {
  min_support: "support",
  max_aspect: "proportions",
  stable: "stability",
  reach: "reach",
  prefer: "preferences",
  whole_groups: "whole groups",
  groups_apart: "groups kept apart",
  apart: "pairs kept apart",
  max_side_sum: "sum of the sides",
  max_length_and_girth: "length and girth",
};

const itemName = ({ id }: Item, index: number): string => id || `line ${index + 1}`;
const equipmentName = ({ id, preset }: Equipment, index: number): string => id || preset || `type ${index + 1}`;

/** Says what changed, in a few words for each part of the inputs. The warnings of a reading change no plan. */
export function changes(before: Inputs, now: Inputs): string[] {
  if (before === now) return [];
  const differs = (key: keyof Inputs): boolean => !same(before[key], now[key]);
  const rules = Object.entries(ruleNames).flatMap(([key, name]) => (same(before.rules[key as keyof Rules], now.rules[key as keyof Rules], key) ? [] : [name]));
  if (differs("profile")) rules.unshift("freight profile");
  if (differs("objective")) rules.unshift("goal");
  return [
    ...(before.items === now.items ? [] : changedLines("Cargo", before.items.map(withoutDefaults), now.items.map(withoutDefaults), itemName)),
    ...(differs("units") ? ["Units changed"] : []),
    ...changedLines("Equipment", before.containers, now.containers, equipmentName),
    ...changedLines("Pallets", before.pallets ?? [], now.pallets ?? [], equipmentName),
    ...(rules.length ? [`Rules: ${listed(rules)} changed`] : []),
    ...(differs("fixed") ? ["Pieces fixed in place changed"] : []),
  ];
}

export const isOutOfDate = (alternative: Alternative): boolean => changes(alternative.inputs, inputs.value).length > 0;

const chosenInputs = computed(() => chosen.value?.inputs);

/** What changed since the chosen alternative was packed. It is out of date unless this is empty. */
export const chosenChanges = computed(() => (chosenInputs.value ? changes(chosenInputs.value, inputs.value) : []));
