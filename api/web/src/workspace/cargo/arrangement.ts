// Which rows and columns the table shows. Sorting and finding never change the cargo itself.
import { computed, effect, signal } from "@preact/signals";
import { inputs, opened } from "../state";
import type { Item } from "../types";
import { isNumber } from "../ui/figure";
import { cellFaults } from "./faults";
import { type Field, fields, isSet } from "./fields";
import { cameFromCells, items } from "./lines";

export const sorting = signal<{ field: Field; descending: boolean } | undefined>(undefined);
export const sought = signal("");
/** The rarer columns that were asked for or typed in. They stay when their last cell is emptied. */
export const asked = signal<Field[]>([]);

effect(() => {
  void opened.value;
  asked.value = [];
});

/** The columns that cannot be hidden, since that would hide a rule or a fault. */
export const needed = computed(() => {
  const faulty = new Set(cellFaults.value.map(({ field }) => field));
  return fields.filter((field) => field.common || faulty.has(field) || items.value.some((item) => item[field.key] && isSet(field, item)));
});

function suitsPlan({ key }: Field): boolean {
  return (key === "value" && inputs.value.objective === "knapsack") || (key === "loose" && Boolean(inputs.value.pallets?.length));
}

export const isForced = (field: Field): boolean => needed.value.includes(field) || suitsPlan(field);
export const columns = computed(() => fields.filter((field) => isForced(field) || asked.value.includes(field)));

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });

function compare(a: string, b: string, descending: boolean): number {
  if (!a || !b) return Number(!a) - Number(!b); // empty cells come last either way
  const order = isNumber(a) && isNumber(b) ? Number(a) - Number(b) : collator.compare(a, b);
  return descending ? -order : order;
}

function arrange(list: Item[], sort: typeof sorting.value, search: string): number[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (item: Item): boolean => {
    const text = fields.map((field) => (isSet(field, item) ? field.read(item) : "")).join("\n").toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const lines = [...list.keys()].filter((line) => words.length === 0 || matches(list[line]));
  if (!sort) return lines;
  const texts = list.map((item) => sort.field.read(item) || (sort.field.unset ?? ""));
  return lines.sort((a, b) => compare(texts[a], texts[b], sort.descending));
}

let last = { lines: [] as number[], count: 0, sort: sorting.peek(), search: "" };

/** The lines in the order shown. As in a spreadsheet, a line stays in its place while it is typed in. */
export const shownLines = computed((): number[] => {
  const [list, sort, search] = [items.value, sorting.value, sought.value];
  const stay = (sort ?? search) && sort === last.sort && search === last.search && cameFromCells(list);
  const lines = stay ? [...last.lines.filter((line) => line < list.length), ...[...list.keys()].slice(last.count)] : arrange(list, sort, search);
  last = { lines, count: list.length, sort, search };
  return lines;
});

/** The line of a row. Rows past the last stand for lines that are yet to be added. */
export function lineAt(row: number): number {
  const lines = shownLines.peek();
  return lines[row] ?? items.peek().length + row - lines.length;
}
