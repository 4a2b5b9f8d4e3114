// The two pictures of a step: what the crew faces, and where in the container that is.
import { type Coloring, cssColor } from "../coloring";
import { svg } from "../dom";
import type { Load } from "../load";
import { boxesOf, equipmentOf, type Line, type Step } from "../plan";
import { markShape, type Rect } from "./marks";
import { Projection } from "./projection";

const [largestType, smallestType] = [17, 6.5];
const maxLetters = 60;

export const letter = (line: number): string => String.fromCharCode(65 + line);

/** The boxes of a line in the first wall or layer of its step. */
export function firstTime(line: Line, { times }: Step): number[] {
  const boxes = boxesOf(line);
  return boxes.slice(0, boxes.length / times);
}

const words = (content: string, x: number, y: number, anchor = "middle"): SVGElement => svg("text", { class: "caption", x, y, "text-anchor": anchor }, content);
const outline = ({ width, height }: Projection, className: string): SVGElement => svg("rect", { class: className, width, height });
const path = (rects: Rect[]): string => rects.map(({ x, y, width, height }) => `M${x.toFixed(1)} ${y.toFixed(1)}h${width.toFixed(1)}v${height.toFixed(1)}H${x.toFixed(1)}z`).join("");

function picture(view: Projection, className: string, label: string, parts: SVGElement[]): SVGElement {
  // A container that is narrow in this view still leaves room for the captions.
  const margin = Math.max(2, (150 - view.width) / 2);
  const viewBox = [-margin, -2, view.width + 2 * margin, view.height + 20].map((n) => n.toFixed(1)).join(" ");
  return svg("svg", { viewBox, class: `dock-drawing ${className}`, role: "img", "aria-label": label }, ...parts);
}

/** Captions under the two ends of a view, and between them. */
function captions({ width, height }: Projection, first: string, middle: string, last: string): SVGElement[] {
  const spare = Math.max(0, (146 - width) / 2);
  return [words(first, -spare, height + 10, "start"), words(middle, width / 2, height + 10), words(last, width + spare, height + 10, "end")];
}

/** The letter on each face of a line, with the length of its row. Of faces that are tiny or very many, only one in their midst gets it. */
function letters(name: string, rows: { face: Rect; count: number }[]): SVGElement[] {
  const { width, height } = rows[0].face;
  const sizeFor = (label: string): number => Math.min(largestType, 0.8 * height, width / (0.5 + 0.68 * label.length));
  const write = (label: string, face: Rect, size: number, className = "letter"): SVGElement =>
    svg("text", { class: className, x: face.x + width / 2, y: face.y + height / 2, "font-size": size }, label);
  return [...new Set(rows.map(({ count }) => count))].flatMap((count) => {
    const faces = rows.filter((row) => row.count === count).map(({ face }) => face);
    const label = count > 1 ? `${name}×${count}` : name;
    const inTwoRows = Math.min(sizeFor("×2"), height / 2.2);
    if (faces.length <= maxLetters && sizeFor(label) >= smallestType) return faces.map((face) => write(label, face, sizeFor(label)));
    if (faces.length > maxLetters || count === 1 || inTwoRows < smallestType) return [write(label, midst(faces), faces.length > maxLetters ? largestType : 11, "letter haloed")];
    return faces.flatMap((face) => [write(name, { ...face, y: face.y - inTwoRows / 2 }, inTwoRows), write(`×${count}`, { ...face, y: face.y + inTwoRows / 2 }, inTwoRows)]);
  });
}

function midst(faces: Rect[]): Rect {
  const [x, y] = (["x", "y"] as const).map((axis) => faces.reduce((sum, face) => sum + face[axis], 0) / faces.length);
  const distance = (face: Rect): number => Math.hypot(face.x - x, face.y - y);
  return faces.reduce((nearest, face) => (distance(face) < distance(nearest) ? face : nearest));
}

/** Draws the steps of one load. */
export class Pictures {
  private readonly facing: Projection;
  private readonly whole: Projection;

  constructor(
    private readonly load: Load,
    private readonly coloring: Coloring,
  ) {
    const { fromAbove } = load.container;
    this.facing = fromAbove ? new Projection(load, 0, 1, [240, 240]) : new Projection(load, 1, 2, [240, 240]);
    this.whole = fromAbove ? new Projection(load, 0, 2, [150, 60]) : new Projection(load, 0, 1, [240, 60]);
  }

  color({ ranges }: Line): string {
    return cssColor(this.coloring.group(this.load.itemIndex(ranges[0])));
  }

  /** The step as the crew sees it. Its pieces are drawn last, so nothing covers them. */
  faced(step: Step, index: number): SVGElement {
    const view = this.facing;
    const { fromAbove } = this.load.container;
    const lines = step.lines.map((line) => ({ line, rows: view.rows(firstTime(line, step)) }));
    return picture(view, "dock-faced", `Step ${index + 1}, seen from ${fromAbove ? "above" : "the door"}`, [
      outline(view, "room"),
      ...view.showingBefore(index).map((box) => svg("rect", { ...view.face(box), class: "earlier" })),
      ...this.obstacles(view, step),
      ...lines.flatMap(({ line, rows }) => [
        svg("path", { d: path(rows.map(({ face }) => face)), class: "new", fill: this.color(line) }),
        ...(line.marks ?? []).flatMap((mark) => rows.map(({ face }) => markShape(mark, face))),
      ]),
      outline(view, "walls"),
      ...lines.flatMap(({ rows }, line) => letters(letter(line), rows)),
      ...captions(view, "Left", fromAbove ? "Near side" : "From the door", "Right"),
    ]);
  }

  /** Where the step is in the whole load, and the gaps that it braces. */
  located(step: Step, index: number): SVGElement {
    const view = this.whole;
    const { fromAbove, report } = this.load.container;
    const gaps = (step.gaps ?? []).flatMap((gap) => report?.gaps?.[gap] ?? []);
    return picture(view, "dock-located", `Where step ${index + 1} goes, seen from ${fromAbove ? "the side" : "above"}`, [
      outline(view, "room"),
      svg("path", { d: path(view.showingBefore(index).map((box) => view.face(box))), class: "earlier-area" }),
      ...this.obstacles(view),
      ...step.lines.map((line) => svg("path", { d: path(view.rows(boxesOf(line)).map(({ face }) => face)), class: "new", fill: this.color(line) })),
      ...gaps.map(({ x, y, length, width }) => svg("rect", { ...view.rect({ position: [x, y, 0], size: [length, width, 0] }), class: "gap" })),
      outline(view, "walls"),
      ...(fromAbove ? captions(view, "", "From the near side", "") : captions(view, "Front", "Left wall", "Door")),
    ]);
  }

  /** The obstacles, or only those that are as deep in as some piece of a step. */
  private obstacles(view: Projection, step?: Step): SVGElement[] {
    const { load } = this;
    const depth = load.container.fromAbove ? 2 : 0;
    const boxes = step?.lines.flatMap(boxesOf);
    return (equipmentOf(load.container).obstacles ?? [])
      .filter(({ position, size }) => !boxes || boxes.some((box) => load.start(box, depth) <= position[depth] + size[depth] && position[depth] < load.start(box, depth) + load.extent(box, depth)))
      .map((obstacle) => svg("rect", { ...view.rect(obstacle), class: "obstacle" }));
  }
}
