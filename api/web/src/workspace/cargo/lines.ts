// Changes to the lines of the cargo. A line is known by its index, and the index after the last is the empty row.
import { computed } from "@preact/signals";
import { changeInputs, inputs } from "../state";
import type { Item } from "../types";
import { namer } from "../ui/names";
import { type Field, isBlank } from "./fields";

export const items = computed(() => inputs.value.items);

export interface Cell {
  line: number;
  field: Field;
}

let edited: Item[] | undefined;
/** True if these items came from typing or pasting into cells, which moves no line. */
export const cameFromCells = (list: Item[]): boolean => list === edited;

/** Writes cells as one change, and returns those that cannot hold their text. */
export function writeCells(cells: (Cell & { text: string })[]): Cell[] {
  const before = items.peek();
  const after = [...before];
  const refused: Cell[] = [];
  for (const { line, field, text } of cells) {
    const item = after[line] ?? {};
    if (text === field.read(item)) continue;
    const written = field.write(item, text);
    if (!written) refused.push({ line, field });
    else if (field.read(written) !== field.read(item)) after[line] = written;
  }
  // Empty rows of a pasted block are left out, and so are emptied lines at the end.
  const kept = after.filter(Boolean);
  while (kept.length > 0 && isBlank(kept[kept.length - 1])) kept.pop();
  if (kept.length !== before.length || kept.some((item, line) => item !== before[line])) {
    edited = kept;
    changeInputs({ items: kept });
  }
  return refused;
}

export function deleteLines(lines: number[]): void {
  const gone = new Set(lines);
  changeInputs({ items: items.peek().filter((_, line) => !gone.has(line)) });
}

/** Puts each copy after its original, under a name of its own. */
export function duplicateLines(lines: number[]): void {
  const copied = new Set(lines);
  const unique = namer(items.peek().map(({ id }) => id));
  const keptApart = new Set(inputs.peek().rules.apart?.flat());
  function copy(item: Item): Item {
    if (!item.id) return { ...item };
    const id = unique(item.id);
    // What is kept apart from the original by its name must be kept apart from the copy too.
    return keptApart.has(item.id) ? { ...item, id, tags: [...new Set([...(item.tags ?? []), item.id])] } : { ...item, id };
  }
  changeInputs({ items: items.peek().flatMap((item, line) => (copied.has(line) ? [item, copy(item)] : [item])) });
}
