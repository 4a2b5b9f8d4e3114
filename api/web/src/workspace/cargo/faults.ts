// The faults of the cargo, by cell.
import { computed } from "@preact/signals";
import { check } from "../check";
import type { Item } from "../types";
import { flawOf } from "../ui/figure";
import { fieldOf, fields } from "./fields";
import { type Cell, items } from "./lines";
import { sentence } from "../../viewer/sentence";

export interface CellFault extends Cell {
  message: string;
  /** The cell is still to be filled in, which is no mistake. */
  missing: boolean;
}

type ItemFault = Omit<CellFault, "line">;

const numbers = fields.filter(({ kind }) => kind === "number");
const found = new WeakMap<Item, ItemFault[]>();

/** Those that need no server, and so show at once. */
function evident(item: Item): ItemFault[] {
  const faults =
    found.get(item) ??
    numbers.flatMap((field): ItemFault[] => {
      const value = field.read(item);
      if (!value && field.unit === "length") return [{ field, message: "Still to be filled in.", missing: true }];
      const message = flawOf(value);
      return message ? [{ field, message, missing: false }] : [];
    });
  found.set(item, faults);
  return faults;
}

/** By item, not by index: the answer may be about the table as it was before the last change. */
const reported = computed(() => {
  const byItem = new Map<Item, ItemFault[]>();
  for (const { path = "", message } of [...(check.value?.errors ?? []), ...(check.value?.missing ?? [])]) {
    const [, line, key] = /^items\[(\d+)\](?:\.(\w+))?/.exec(path) ?? [];
    const item = check.value?.of.items[Number(line)];
    if (!item) continue;
    const field = fieldOf(key) ?? fields[0];
    const missing = key !== undefined && key !== "id" && !field.read(item);
    byItem.set(item, [...(byItem.get(item) ?? []), { field, message: sentence(message), missing }]);
  }
  return byItem;
});

function faultsOf(item: Item): ItemFault[] {
  const own = evident(item);
  const others = reported.value.get(item)?.filter(({ field }) => !own.some((fault) => fault.field === field));
  return others ? [...own, ...others].sort((a, b) => fields.indexOf(a.field) - fields.indexOf(b.field)) : own;
}

export function faultAt({ line, field }: Cell): ItemFault | undefined {
  const item = items.value.at(line);
  return item && faultsOf(item).find((fault) => fault.field === field);
}

export const cellFaults = computed((): CellFault[] => items.value.flatMap((item, line) => faultsOf(item).map((fault) => ({ ...fault, line }))));

/** Those of the cargo as a whole. */
export const generalFaults = computed((): string[] => {
  if (items.value.length === 0 || !check.value?.of.items.length) return [];
  return (check.value.errors ?? []).filter(({ path = "" }) => /^(items$|units)/.test(path)).map(({ message }) => sentence(message));
});
