// Where a piece may go while it is dragged or nudged. This only proposes: the server's verifier judges.
import type { Load } from "../../viewer/load";
import { axes, type Axis, type Cuboid, equipmentOf, plan, type Triple } from "../../viewer/plan";

/** Lengths have six decimals at most, so this undoes the error of a sum of floats. */
export const exact = (length: number): number => Math.round(length * 1e6) / 1e6;

export const changed = (triple: Triple, axis: Axis, value: number): Triple => [axis === 0 ? value : triple[0], axis === 1 ? value : triple[1], axis === 2 ? value : triple[2]];
export const cuboidOf = (load: Load, box: number): Cuboid => ({ position: load.position(box), size: load.size(box) });
export const samePlace = (a: Cuboid, b: Cuboid): boolean => axes.every((axis) => a.position[axis] === b.position[axis] && a.size[axis] === b.size[axis]);

const start = ({ position }: Cuboid, axis: Axis): number => position[axis];
export const end = ({ position, size }: Cuboid, axis: Axis): number => exact(position[axis] + size[axis]);
const meet = (a: Cuboid, b: Cuboid, axis: Axis, margin = 0): boolean => start(a, axis) < end(b, axis) + margin && start(b, axis) < end(a, axis) + margin;
export const shareFootprint = (a: Cuboid, b: Cuboid): boolean => meet(a, b, 0) && meet(a, b, 1);
const nearest = (values: number[], to: number): number | undefined =>
  values.reduce<number | undefined>((best, value) => (best === undefined || Math.abs(value - to) < Math.abs(best - to) ? value : best), undefined);

/** The sides that follow the cargo, by what the goal measures. */
const openSides: Record<string, Axis[]> = { length: [0], width: [1], height: [2], volume: [0, 1, 2] };

/** A container as one of its pieces finds it. */
export class Room {
  /** The smallest move: a round length, such as 1 cm in a shipping container. */
  readonly step: number;
  private readonly walls: Triple;
  private readonly limits: number[];
  private readonly solids: Cuboid[];

  constructor(load: Load, moving: number) {
    this.walls = load.container.size;
    this.limits = axes.map((axis) => (openSides[plan.outcome.measure]?.includes(axis) ? Infinity : this.walls[axis]));
    this.step = Math.max(1e-6, 10 ** Math.floor(Math.log10(Math.max(...this.walls) / 150)));
    this.solids = [...(equipmentOf(load.container).obstacles ?? [])];
    for (let box = 0; box < load.count; box++) if (box !== moving) this.solids.push(cuboidOf(load, box));
  }

  /** Keeps a piece within the walls, and sets it on the free level nearest to its height. With none free, it keeps that height. */
  settle({ position, size }: Cuboid): Cuboid {
    const [x, y, z] = axes.map((axis) => exact(Math.max(0, Math.min(position[axis], this.limits[axis] - size[axis]))));
    return { position: [x, y, nearest(this.levels({ position: [x, y, z], size }), position[2]) ?? z], size };
  }

  /** Draws a piece to a wall or a neighbour within `pull` of it, or else to a whole step, along each of these axes. */
  snap(piece: Cuboid, along: Axis[], pull: number): Cuboid {
    let { position } = piece;
    for (const axis of along) {
      const wish = position[axis];
      const stop = nearest(this.stops(piece, axis, pull), wish) ?? 0;
      const near = pull > 0 && Math.abs(stop - wish) <= Math.min(pull, piece.size[axis] / 3);
      position = changed(position, axis, near ? stop : Math.round(wish / this.step) * this.step);
    }
    return this.settle({ position, size: piece.size });
  }

  /** Moves a piece by one step but never past a wall or a neighbour's face, or with `far` as far as the next of those. */
  nudge(piece: Cuboid, axis: Axis, sign: number, far: boolean): Cuboid {
    const at = piece.position[axis];
    const stops = axis === 2 ? this.levels(piece) : this.stops(piece, axis, 0);
    const ahead = stops.filter((stop) => sign * (stop - at) > 0);
    if (!far && axis !== 2) ahead.push(at + sign * this.step);
    const to = nearest(ahead, at);
    return to === undefined ? piece : this.settle({ position: changed(piece.position, axis, to), size: piece.size });
  }

  /** Whether a piece is inside the container, and overlaps nothing. */
  isFree(piece: Cuboid): boolean {
    return axes.every((axis) => end(piece, axis) <= this.limits[axis]) && !this.solids.some((solid) => shareFootprint(piece, solid) && meet(piece, solid, 2));
  }

  /** The positions along an axis at which a piece touches a wall, or touches or lines up with a neighbour in its lane. */
  private stops(piece: Cuboid, axis: Axis, margin: number): number[] {
    const side = piece.size[axis];
    const stops = [0, this.walls[axis] - side];
    for (const solid of this.solids) {
      if (!meet(piece, solid, axis === 0 ? 1 : 0, margin)) continue;
      for (const face of [start(solid, axis), end(solid, axis)]) stops.push(face, face - side);
    }
    return stops.map(exact).filter((stop) => stop >= 0 && exact(stop + side) <= this.limits[axis]);
  }

  /** The heights at which a piece rests on something and overlaps nothing. */
  private levels(piece: Cuboid): number[] {
    const column = this.solids.filter((solid) => shareFootprint(piece, solid));
    return [...new Set([0, ...column.map((solid) => end(solid, 2))])].filter((z) => {
      const there = { position: changed(piece.position, 2, z), size: piece.size };
      return end(there, 2) <= this.limits[2] && !column.some((solid) => meet(there, solid, 2));
    });
  }
}
