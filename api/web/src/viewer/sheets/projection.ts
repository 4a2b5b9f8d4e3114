import type { Load } from "../load";
import { type Axis, boxesOf, type Cuboid } from "../plan";
import type { Rect } from "./marks";

const cells = 120;

/** A load as seen along one axis, at a scale that fits a picture. */
export class Projection {
  readonly width: number;
  readonly height: number;
  private readonly scale: number;
  private earlier?: number[][];

  /** The axis `right` points to the right of the picture, and `up` to its top. The eye is at the far end of the third, or at 0 if that is y. */
  constructor(
    private readonly load: Load,
    private readonly right: Axis,
    private readonly up: Axis,
    room: [width: number, height: number],
  ) {
    const { size } = load.container;
    this.scale = Math.min(room[0] / size[right], room[1] / size[up]);
    [this.width, this.height] = [size[right] * this.scale, size[up] * this.scale];
  }

  rect({ position, size }: Cuboid): Rect {
    const [width, height] = [size[this.right] * this.scale, size[this.up] * this.scale];
    return { x: position[this.right] * this.scale, y: this.height - position[this.up] * this.scale - height, width, height };
  }

  face(box: number): Rect {
    return this.rect({ position: this.load.position(box), size: this.load.size(box) });
  }

  /** Each face that some boxes show, with the number of them that are in a row behind it. */
  rows(boxes: number[]): { face: Rect; count: number }[] {
    const rows = new Map<string, { face: Rect; count: number }>();
    for (const box of boxes) {
      const corner = `${this.load.start(box, this.right)} ${this.load.start(box, this.up)}`;
      const row = rows.get(corner) ?? { face: this.face(box), count: 0 };
      row.count++;
      rows.set(corner, row);
    }
    return [...rows.values()];
  }

  /** The boxes that show before a step, counted from 0. The farthest come first. */
  showingBefore(step: number): number[] {
    this.earlier ??= this.findShowing();
    return this.earlier[step];
  }

  /** Paints the boxes step by step onto a coarse grid, so that a picture need not hold those that are hidden. */
  private findShowing(): number[][] {
    const { load } = this;
    const depth = 3 - this.right - this.up;
    const nearness = (box: number): number => (depth === 1 ? -1 : 1) * load.start(box, depth);
    const nearest = new Int32Array(cells * cells).fill(-1);
    const span = (box: number, axis: Axis): [number, number] => {
      const [start, cell] = [load.start(box, axis), load.container.size[axis] / cells];
      const first = Math.min(Math.round(start / cell), cells - 1);
      return [first, Math.min(Math.max(Math.round((start + load.extent(box, axis)) / cell), first + 1), cells)];
    };
    const paint = (box: number): void => {
      const [[left, right], [bottom, top], near] = [span(box, this.right), span(box, this.up), nearness(box)];
      for (let row = bottom; row < top; row++) {
        for (let at = row * cells + left; at < row * cells + right; at++) {
          if (nearest[at] < 0 || nearness(nearest[at]) < near) nearest[at] = box;
        }
      }
    };
    for (let box = 0; box < load.count; box++) if (!load.stepOf(box)) paint(box);
    return (load.container.steps ?? []).map(({ lines }) => {
      const showing = [...new Set(nearest)].filter((box) => box >= 0).sort((a, b) => nearness(a) - nearness(b));
      lines.flatMap(boxesOf).forEach(paint);
      return showing;
    });
  }
}
