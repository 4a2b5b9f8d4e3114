// Marks in the picture: the selected piece, where it is about to go, the pieces that break a rule, and the pinned ones.
import { effect } from "@preact/signals";
import { Group, Mesh, MeshBasicMaterial, type Object3D } from "three";
import { cube, fit } from "../../viewer/fittings";
import { axes, type Cuboid } from "../../viewer/plan";
import type { Stage } from "../../viewer/stage";
import { breaches } from "./breaches";
import { cuboidOf } from "./geometry";
import { held } from "./pins";
import { drawn, ghost, selected } from "./selection";

/** All show through the cargo, since a piece may be deep inside it. */
function look(color: number, opacity: number, edge = color): { face: MeshBasicMaterial; edge: MeshBasicMaterial } {
  const through = { transparent: true, depthTest: false, depthWrite: false };
  return { face: new MeshBasicMaterial({ ...through, color, opacity }), edge: new MeshBasicMaterial({ ...through, color: edge }) };
}

const looks = { broken: look(0xe01e10, 0.55, 0x8f1009), selected: look(0xffffff, 0.25, 0x0b2a55), free: look(0x1d5fb8, 0.4), blocked: look(0xe01e10, 0.4) };

/** The edges are thin bars, since WebGL draws lines one pixel wide. */
function mark(piece: Cuboid, kind: keyof typeof looks, span: number): Object3D[] {
  const bar = Math.min(span / (kind === "broken" ? 900 : 450), Math.min(...piece.size) / 8);
  const parts = [fit(new Mesh(cube, looks[kind].face), piece)];
  for (const axis of axes) {
    for (let corner = 0; corner < 4; corner++) {
      const far = (other: number): number => (other === (axis + 1) % 3 ? corner & 1 : corner >> 1);
      const [x, y, z] = axes.map((a) => piece.position[a] - bar / 2 + (a === axis ? 0 : far(a) * piece.size[a]));
      const [length, width, height] = axes.map((a) => bar + (a === axis ? piece.size[a] : 0));
      parts.push(fit(new Mesh(cube, looks[kind].edge), { position: [x, y, z], size: [length, width, height] }));
    }
  }
  const layer = 1 + 2 * Object.keys(looks).indexOf(kind);
  parts.forEach((part, i) => (part.renderOrder = layer + Math.min(i, 1)));
  return parts;
}

export function keepMarking(stage: Stage): void {
  const layer = (marked: () => [Cuboid, keyof typeof looks][]): void => {
    const group = new Group();
    stage.overlay.add(group);
    effect(() => {
      // What the picture spans from side to side, roughly: a tall container is drawn smaller.
      const [length, width, height] = drawn.value?.load?.container.size ?? [1, 1, 1];
      const span = Math.max(length, width, 2.7 * height);
      group.clear();
      for (const [piece, kind] of marked()) group.add(...mark(piece, kind, span));
      stage.redraw();
    });
  };
  layer(() => {
    const load = drawn.value?.load;
    if (!load) return [];
    const boxes = new Set(breaches.value.flatMap(({ container, boxes }) => (container === load.index ? boxes : [])));
    return [...boxes].map((box) => [cuboidOf(load, box), "broken"]);
  });
  layer(() => (selected.value ? [[cuboidOf(selected.value.load, selected.value.box), "selected"]] : []));
  layer(() => (ghost.value ? [[ghost.value, ghost.value.free ? "free" : "blocked"]] : []));
  effect(() => stage.hatch(held.value));
}
