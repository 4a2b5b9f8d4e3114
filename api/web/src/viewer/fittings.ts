import { Box3, BoxGeometry, CylinderGeometry, EdgesGeometry, Group, LineBasicMaterial, LineSegments, Mesh, MeshBasicMaterial, type Object3D, Vector3 } from "three";
import { type Marking, markings, markingsOf } from "./markings";
import { deckColor, deckParts } from "./pallets";
import { type Container, type Cuboid, equipmentOf } from "./plan";

export const cube = new BoxGeometry().translate(0.5, 0.5, 0.5);
const edges = new EdgesGeometry(cube);
const cylinder = new CylinderGeometry(1, 1, 1, 24); // along y, as an axle is
const tyre = [0x39434f, 0x7d8896, 0x7d8896].map((color) => new MeshBasicMaterial({ color }));
const steel = new MeshBasicMaterial({ color: 0x9aa5b3 });
const wood = new MeshBasicMaterial({ color: deckColor, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 4 });
const woodEdge = new LineBasicMaterial({ color: 0x5f4426 });

/** The outline of the balance window shows through the cargo, as the centre of gravity does. */
function materials(kind: Marking, opacity: number): [MeshBasicMaterial, LineBasicMaterial] {
  const { color } = markings[kind];
  return [
    // Set back a little, so that a face never fights with a piece that touches it.
    new MeshBasicMaterial({ color, opacity, transparent: opacity < 1, depthWrite: opacity === 1, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 4 }),
    new LineBasicMaterial({ color: kind === "obstacle" ? 0x2b3440 : color, depthTest: kind !== "window", transparent: true }),
  ];
}
const looks = { obstacle: materials("obstacle", 1), gap: materials("gap", 0.16), opening: materials("opening", 0.07), window: materials("window", 0.25) };

export function fit<T extends Object3D>(object: T, { position, size }: Cuboid): T {
  object.position.set(...position);
  // A scale of 0 could not be inverted.
  object.scale.set(...size).clampScalar(1e-5 * Math.max(...size, 1e-6), Infinity);
  return object;
}

/** The markings and the axles or the deck of one container, in the problem's unit. */
export class Fittings extends Group {
  /** They are those of the finished load, so they are hidden while it is loaded. */
  readonly gaps = new Group();
  /** Where to write the name of each axle. */
  readonly axles: { name: string; at: Vector3 }[] = [];
  /** The container with its wheels. */
  readonly bounds: Box3;

  constructor(container: Container) {
    super();
    this.bounds = new Box3(new Vector3(), new Vector3(...container.size));
    this.add(this.gaps);
    for (const [kind, cuboids] of markingsOf(container)) {
      const [faces, lines] = looks[kind];
      for (const cuboid of cuboids) (kind === "gap" ? this.gaps : this).add(fit(new Mesh(cube, faces), cuboid), fit(new LineSegments(edges, lines), cuboid));
    }
    this.addAxles(container);
    for (const part of deckParts(container)) {
      this.add(fit(new Mesh(cube, wood), part), fit(new LineSegments(edges, woodEdge), part));
      this.bounds.expandByPoint(new Vector3(...part.position));
    }
  }

  private addAxles(container: Container): void {
    const { axles } = equipmentOf(container);
    if (!axles) return;
    const width = container.size[1];
    const radius = 0.17 * width;
    const hub = -1.15 * radius;
    const undercarriage = new Group();
    for (const { name, x } of axles) {
      if (name === "kingpin") {
        undercarriage.add(fit(new Mesh(cube, steel), { position: [x - radius / 8, width / 2 - radius / 8, hub], size: [radius / 4, radius / 4, -0.9 * hub] }));
        continue;
      }
      undercarriage.add(fit(new Mesh(cylinder, steel), { position: [x, width / 2, hub], size: [radius / 8, 0.8 * width, radius / 8] }));
      for (const side of [0.06, 0.94]) undercarriage.add(fit(new Mesh(cylinder, tyre), { position: [x, side * width, hub], size: [radius, 0.12 * width, radius] }));
      this.axles.push({ name, at: new Vector3(x, 0, hub - radius) });
      this.bounds.expandByPoint(new Vector3(x - radius, 0, hub - radius)).expandByPoint(new Vector3(x + radius, 0, 0));
    }
    // A beam joins the first two axles, so that one ahead of the front wall does not hang in the air.
    undercarriage.add(fit(new Mesh(cube, steel), { position: [axles[0].x, 0.47 * width, hub], size: [axles[1].x - axles[0].x, 0.06 * width, radius / 4] }));
    // Before the walls, which write no depth, so that the floor hides what is under it.
    for (const part of undercarriage.children) part.renderOrder = -2;
    this.add(undercarriage);
  }
}
