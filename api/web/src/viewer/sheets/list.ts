// The list of coordinates, with a row for each piece.
import { type Coloring, cssColor } from "../coloring";
import { type Column, el, name, swatch, table } from "../dom";
import type { Load } from "../load";
import { axes, plan } from "../plan";
import * as text from "../text";

/** Lists the pieces from first up to end, in the plan's own order. */
export function loadList(load: Load, coloring: Coloring, first: number, end: number): HTMLElement {
  const boxes = Array.from({ length: end - first }, (_, row) => first + row);
  const origin = load.container.fromAbove ? "x is from the left, y from the near side" : "x is from the front, y from the left wall";
  const note = `${origin}, and z from the ${load.container.pallet ? "top of the deck" : "floor"}, to the piece's nearest corner.`;
  return el("div", "load-list", el("h3", "", "Coordinates"), el("p", "note", note), table(columns(load, coloring), boxes));
}

function columns(load: Load, coloring: Coloring): Column<number>[] {
  const optional = (n?: number): string => (n === undefined ? "" : text.number(n));
  return [
    { title: "No.", numeric: true, cell: (box) => String(box + 1) },
    { title: "Step", numeric: true, cell: (box) => optional(load.stepOf(box) || undefined) },
    { title: "Item", cell: (box) => el("span", "item", swatch(cssColor(coloring.group(load.itemIndex(box)))), name(load.item(box).id)) },
    ...axes.map((axis) => ({ title: text.titled("xyz"[axis], plan.units.length), numeric: true, cell: (box: number) => text.number(load.start(box, axis)) })),
    { title: text.titled("As placed", plan.units.length), numeric: true, cell: (box) => text.sides(load.size(box)) },
    { title: text.titled("Weight", plan.units.weight), numeric: true, cell: (box) => optional(load.item(box).weight) },
    { title: "Holds", numeric: true, cell: (box) => optional(plan.containers[load.item(box).pallet ?? -1]?.pieces) },
    { title: "Stop", numeric: true, cell: (box) => optional(load.item(box).stop) },
    { title: "Group", cell: (box) => load.item(box).group ?? "" },
    { title: "Handling", cell: (box) => load.handling(box) },
  ];
}
