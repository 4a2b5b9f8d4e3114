import type { Load } from "./load";
import { type Item, perPlan, plan } from "./plan";

/** Sorts items into groups. A group has one colour throughout the plan. */
export interface Coloring {
  group(item: number): number;
  label(group: number): string;
}

const byItem: Coloring = { group: (item) => item, label: (group) => plan.items[group].id };

/** Groups items by the rank of one of their fields. Those without it come last. */
function byField<T>(values: T[], of: (item: Item) => T | undefined, label: (value: T) => string, none: string): Coloring {
  const ranks = new Map<T | undefined, number>(values.map((value, rank) => [value, rank]));
  return {
    group: (item) => ranks.get(of(plan.items[item])) ?? values.length,
    label: (group) => (group < values.length ? label(values[group]) : none),
  };
}

/** The colourings that tell something about this plan, by name. */
export const colorings = perPlan(() => {
  const all = new Map([["item", byItem]]);
  const stops = [...new Set(plan.items.flatMap((item) => item.stop ?? []))].sort((a, b) => a - b);
  const groups = [...new Set(plan.items.flatMap((item) => item.group ?? []))];
  if (stops.length > 0) all.set("stop", byField(stops, (item) => item.stop, (stop) => `Stop ${stop}`, "No stop"));
  if (groups.length > 0) all.set("group", byField(groups, (item) => item.group, (group) => group, "No group"));
  return all;
});

export const coloringNamed = (name: string): Coloring => colorings().get(name) ?? byItem;

// All are light enough for dark numbers, and neighbours differ in lightness as well as in hue.
const palette = [0x5b9be0, 0xf5a742, 0x4fb99a, 0xe8756b, 0xa58fdb, 0xf0d560, 0x86d0e8, 0xee9cc3, 0x9fc965, 0xc49a72, 0x8f9fb3, 0xf7c6a3];

/** A group's colour as 0xRRGGBB. Past the palette, hues step by the golden angle. */
export function rgb(group: number): number {
  if (group < palette.length) return palette[group];
  const hue = (group * 137.508 * Math.PI) / 180;
  const middle = 160 + 20 * (group % 3);
  return [0, 1, 2].reduce((color, third) => 256 * color + Math.round(middle + 54 * Math.cos(hue - (third * 2 * Math.PI) / 3)), 0);
}

export const cssColor = (group: number): string => `#${rgb(group).toString(16).padStart(6, "0")}`;

/** The groups in a load, with their numbers of pieces. */
export function tally(load: Load, coloring: Coloring): [group: number, pieces: number][] {
  const pieces = new Map<number, number>();
  for (let box = 0; box < load.count; box++) {
    const group = coloring.group(load.itemIndex(box));
    pieces.set(group, (pieces.get(group) ?? 0) + 1);
  }
  return [...pieces].sort(([a], [b]) => a - b);
}
