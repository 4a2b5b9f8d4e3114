import { axes, boxesOf, type Container, type Item, plan, type Triple } from "./plan";
import { handling } from "./text";

const fields = 7;

/** The boxes of one container, in loading order and in the problem's unit. */
export class Load {
  readonly container: Container;
  readonly count: number;
  /** For each box: x, y, z, length, width, height and item. */
  private readonly data: Float64Array;
  /** The boxes that the problem holds in place. */
  readonly fixed: ReadonlySet<number>;
  private steps?: Uint32Array;

  /** Decodes what boxes.go wrote. */
  constructor(readonly index: number) {
    this.container = plan.containers[index];
    this.count = this.container.pieces;
    this.fixed = new Set(this.container.fixed);
    this.data = new Float64Array(fields * this.count);
    const bytes = atob(this.container.boxes ?? "");
    const scale = 10 ** (this.container.pallet?.decimals ?? plan.decimals);
    const last = new Float64Array(fields);
    let at = 0;
    // Lengths pass 32 bits, so this cannot use shifts.
    const varint = (): number => {
      let n = 0;
      for (let place = 1; ; place *= 128) {
        const byte = bytes.charCodeAt(at++);
        n += (byte & 127) * place;
        if (!(byte & 128)) return n % 2 ? -(n + 1) / 2 : n / 2;
      }
    };
    for (let box = 0; box < this.count; box++) {
      const changed = bytes.charCodeAt(at++);
      for (let f = 0; f < fields; f++) {
        if (changed & (1 << f)) last[f] += varint();
        this.data[fields * box + f] = f < 6 ? last[f] / scale : last[f];
      }
    }
  }

  start(box: number, axis: number): number {
    return this.data[fields * box + axis];
  }

  extent(box: number, axis: number): number {
    return this.data[fields * box + 3 + axis];
  }

  itemIndex(box: number): number {
    return this.data[fields * box + 6];
  }

  item(box: number): Item {
    return plan.items[this.itemIndex(box)];
  }

  /** The step that loads a box, from 1. It is 0 for one that is loaded already, and in a plan without steps. */
  stepOf(box: number): number {
    if (!this.steps) {
      const steps = (this.steps = new Uint32Array(this.count));
      this.container.steps?.forEach(({ lines }, step) => lines.flatMap(boxesOf).forEach((loaded) => (steps[loaded] = step + 1)));
    }
    return this.steps[box];
  }

  handling(box: number): string {
    const notes = [handling(this.item(box), this.extent(box, 2))];
    if (this.fixed.has(box)) notes.unshift(this.container.report?.loaded ? "loaded already" : "fixed in place");
    return notes.filter(Boolean).join(", ");
  }

  position(box: number): Triple {
    return [this.start(box, 0), this.start(box, 1), this.start(box, 2)];
  }

  size(box: number): Triple {
    return [this.extent(box, 0), this.extent(box, 1), this.extent(box, 2)];
  }

  /** The centre of gravity of the first boxes, each taken as uniform. A weightless load counts by volume. */
  center(boxes = this.count): Triple | undefined {
    const moment = [0, 0, 0];
    let total = 0;
    for (let box = 0; box < boxes; box++) {
      const mass = this.container.weight > 0 ? (this.item(box).weight ?? 0) : this.extent(box, 0) * this.extent(box, 1) * this.extent(box, 2);
      total += mass;
      for (const axis of axes) moment[axis] += mass * (this.start(box, axis) + this.extent(box, axis) / 2);
    }
    return total > 0 ? [moment[0] / total, moment[1] / total, moment[2] / total] : undefined;
  }

  /** The nearest box on a ray, among those that are shown. */
  hit(origin: Triple, direction: Triple, shown: (box: number) => boolean): number | undefined {
    let nearest = Infinity;
    let found: number | undefined;
    for (let box = 0; box < this.count; box++) {
      let enter = 0;
      let leave = nearest;
      for (let axis = 0; axis < 3 && enter < leave; axis++) {
        const a = (this.start(box, axis) - origin[axis]) / direction[axis];
        const b = (this.start(box, axis) + this.extent(box, axis) - origin[axis]) / direction[axis];
        enter = Math.max(enter, Math.min(a, b));
        leave = Math.min(leave, Math.max(a, b));
      }
      if (enter < leave && shown(box)) [nearest, found] = [enter, box];
    }
    return found;
  }
}
