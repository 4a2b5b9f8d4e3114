// What both views draw besides the cargo, as cuboids in the problem's unit.
import { el, swatch } from "./dom";
import { type Container, type Cuboid, equipmentOf } from "./plan";

export const markings = {
  obstacle: { color: "#6b7686", label: "Obstacle" },
  opening: { color: "#1d5fb8", label: "Door opening" },
  window: { color: "#0c8a4d", label: "Balance window" },
  gap: { color: "#d9480f", label: "Gap to brace" },
} as const;
export type Marking = keyof typeof markings;

/** The opening, taken to be in the middle of the door end. */
function opening(container: Container): Cuboid[] {
  const { opening } = equipmentOf(container);
  if (!opening) return [];
  const [length, width, height] = container.size;
  const across = Math.min(opening.width ?? width, width);
  return [{ position: [length, (width - across) / 2, 0], size: [0, across, Math.min(opening.height ?? height, height)] }];
}

/** Where the cargo's own centre of gravity may lie. The limits count the tare at the middle, which widens it. */
function balanceWindow(container: Container): Cuboid[] {
  const limit = container.report?.offset_limit;
  if (!limit) return [];
  const [length, width, height] = container.size;
  const widening = 1 + (equipmentOf(container).tare ?? 0) / container.weight;
  const [along, across] = [limit.length, limit.width].map((share) => Math.min(1, 2 * (share ?? 1) * widening));
  if (along === 1 && across === 1 && limit.height === undefined) return [];
  return [{ position: [(length * (1 - along)) / 2, (width * (1 - across)) / 2, 0], size: [length * along, width * across, height * (limit.height ?? 0)] }];
}

export function markingsOf(container: Container): [Marking, Cuboid[]][] {
  const all: [Marking, Cuboid[]][] = [
    ["obstacle", equipmentOf(container).obstacles ?? []],
    ["gap", (container.report?.gaps ?? []).map(({ x, y, length, width }) => ({ position: [x, y, 0], size: [length, width, 0] }))],
    ["opening", opening(container)],
    ["window", balanceWindow(container)],
  ];
  return all.filter(([, cuboids]) => cuboids.length);
}

/** Its swatches are outlines, so that they are not taken for an item's. */
export function markingsKey(container: Container): HTMLElement[] {
  return markingsOf(container).map(([kind]) => {
    const { color, label } = markings[kind];
    const outline = swatch(kind === "obstacle" ? color : `${color}22`);
    outline.style.border = `2px ${kind === "gap" ? "dashed" : "solid"} ${color}`;
    return el("li", "", outline, label);
  });
}
