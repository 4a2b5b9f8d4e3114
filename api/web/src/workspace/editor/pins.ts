// Pinned pieces stay where they are, under editing and under "Pack the rest".
import { computed } from "@preact/signals";
import { Load } from "../../viewer/load";
import { type Cuboid, plan } from "../../viewer/plan";
import { counted } from "../../viewer/text";
import { packAround } from "../packing/search";
import { chosen } from "../state";
import type { FixedContainer, Pin } from "../types";
import { breaches } from "./breaches";
import { cuboidOf, end, shareFootprint } from "./geometry";
import { commit, presentState } from "./history";
import { drawn, editable, say } from "./selection";

const none: Pin[] = [];
export const pins = computed(() => chosen.value?.pins ?? none);

const everyBox = (load: Load): number[] => Array.from({ length: load.count }, (_, box) => box);

/** The pieces of a load that are pinned, or that the cargo's file has fixed. */
function heldIn(load: Load): Set<number> {
  const corners = new Set(pins.value.filter(({ container }) => container === load.index).map(({ x, y, z }) => [x, y, z].join()));
  return new Set([...load.fixed, ...(corners.size ? everyBox(load).filter((box) => corners.has(load.position(box).join())) : [])]);
}

/** Those of the container that is drawn. */
export const held = computed((): ReadonlySet<number> => {
  const load = drawn.value?.load;
  return load && editable.value ? heldIn(load) : (load?.fixed ?? new Set());
});

/** Adds to some pieces all that they rest on, or all that rests on them, however indirectly. */
function withStack(load: Load, boxes: Iterable<number>, way: "below" | "above"): Set<number> {
  const [base, top] = [(piece: Cuboid) => piece.position[2], (piece: Cuboid) => end(piece, 2)];
  const [own, theirs] = way === "below" ? [base, top] : [top, base];
  const pieces = everyBox(load).map((box) => cuboidOf(load, box));
  const found = new Set(boxes);
  const byLevel = new Map<number, number[]>();
  pieces.forEach((piece, box) => {
    if (found.has(box)) return;
    const level = byLevel.get(theirs(piece)) ?? [];
    level.push(box);
    byLevel.set(theirs(piece), level);
  });
  // A set's loop also visits what is added during it.
  for (const box of found) {
    for (const other of byLevel.get(own(pieces[box])) ?? []) if (shareFootprint(pieces[box], pieces[other])) found.add(other);
  }
  return found;
}

function setPins(next: Pin[], done: string): void {
  const [alternative, before] = [chosen.value, presentState()];
  if (!alternative || !before) return;
  commit(alternative, before, { ...before, pins: next });
  say(done);
}

function pinOnly(load: Load, boxes: number[], done: string): void {
  // Such a piece would lose its pin when it is let down.
  const hangs = breaches.value.some(({ rule, container, boxes: [box] }) => rule === "floating" && container === load.index && boxes.includes(box));
  if (hangs) return say("A piece that hangs in the air cannot be pinned. Let the pieces down first.");
  const own = boxes.filter((box) => !load.fixed.has(box)).map((box) => ({ container: load.index, x: load.start(box, 0), y: load.start(box, 1), z: load.start(box, 2) }));
  setPins([...pins.value.filter(({ container }) => container !== load.index), ...own], done);
}

export function togglePin(load: Load, box: number): void {
  const before = heldIn(load);
  if (before.has(box)) {
    const freed = withStack(load, [box], "above");
    const kept = [...before].filter((other) => !freed.has(other));
    const more = before.size - kept.length - 1;
    return pinOnly(load, kept, more ? `Unpinned, with ${counted(more, "piece")} on top of it.` : "Unpinned.");
  }
  const after = new Set([...before, ...withStack(load, [box], "below")]);
  const more = after.size - before.size - 1;
  pinOnly(load, [...after], more ? `Pinned, with ${counted(more, "piece")} under it.` : "Pinned.");
}

export function toggleContainerPins(load: Load): void {
  if (heldIn(load).size === load.count) pinOnly(load, [], "The container is unpinned.");
  else pinOnly(load, everyBox(load), "Every piece in this container is pinned.");
}

export const unpinAll = (): void => setPins([], "Nothing is pinned now.");

/** Why the engine cannot pack around pinned pieces in this plan, if it cannot. */
export const whyNoPins = computed((): string | undefined => {
  const { objective, pallets } = chosen.value?.inputs ?? {};
  if (pallets?.length) return "Pieces cannot be pinned and packed around in a plan with pallets.";
  if (objective === "strip" || objective === "bounding-box") return "Pieces cannot be pinned and packed around when the goal is the shortest load or the smallest box.";
  return undefined;
});

function fixedContainer(load: Load, boxes: Set<number>): FixedContainer {
  const placements = everyBox(load).filter((box) => boxes.has(box)).map((box) => {
    const [x, y, z, length, width, height] = [...load.position(box), ...load.size(box)].map(String);
    return { item: load.item(box).id, x, y, z, length, width, height };
  });
  return { id: load.container.id, placements, loaded: load.container.report?.loaded };
}

/** The pieces that a search must leave in place, by the index of their container, and as the search takes them. */
export function heldPieces(): { kept: Map<number, Set<number>>; fixed: FixedContainer[] } {
  const pinnedIn = new Set(pins.value.map(({ container }) => container));
  const loads = plan.containers.flatMap(({ fixed }, index) => (fixed || pinnedIn.has(index) ? [new Load(index)] : []));
  // A piece may have been slid under a pinned one since.
  const kept = new Map(loads.map((load) => [load.index, withStack(load, heldIn(load), "below")]));
  const fixed = loads.map((load) => fixedContainer(load, kept.get(load.index) ?? new Set())).filter(({ placements }) => placements.length);
  return { kept, fixed };
}

export function packTheRest(): void {
  const { kept, fixed } = heldPieces();
  const broken = breaches.value.some(({ container = -1, boxes }) => boxes.length && boxes.every((box) => kept.get(container)?.has(box)));
  if (!pins.value.length || !fixed.length) say("Pin the pieces that must stay where they are. All others are then packed around them.");
  else if (broken) say("A pinned piece breaks a rule. Unpin it and mend that first.");
  else void packAround(fixed);
}
