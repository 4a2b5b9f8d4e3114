import { type Coloring, cssColor } from "./coloring";
import { el } from "./dom";
import type { Load } from "./load";
import { markings, markingsOf } from "./markings";
import { deckColor, deckOf, deckParts } from "./pallets";
import { type Container, equipmentOf } from "./plan";
import * as text from "./text";

/** Both views have x to the right. One axis points up the page, and the eye is at one end of the other. */
const views = {
  top: { up: 1, depth: 2, nearer: 1, title: "From above" },
  side: { up: 2, depth: 1, nearer: -1, title: "From the side" },
} as const;
type View = (typeof views)[keyof typeof views];

// In pixels, at about 250 to the inch on paper.
const margin = 48;
const axleRoom = 84;
const fontSize = 26;
const numberSizes = [30, 24, 19];
const font = (size: number): string => `${size}px "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif`;
const ink = "#16202c";
const wood = `#${deckColor.toString(16)}`;

interface Face {
  box: number;
  rect: [left: number, top: number, width: number, height: number];
  /** Where its number goes, if it fits on a part that no nearer box covers. */
  number?: { x: number; y: number; size: number };
}

/** Draws a load from above and from the side, to one scale: side by side if it is short. */
export function drawings(load: Load, coloring: Coloring): HTMLElement {
  const [length, width, height] = load.container.size;
  const paired = length < 1.8 * Math.max(width, height);
  const paperWidth = paired ? 900 : 1800;
  const scale = Math.min((paperWidth - 2 * margin) / length, 620 / Math.max(width, height));
  const figures = [views.top, views.side].map((view) => el("figure", "", el("figcaption", "", title(load, view)), draw(load, coloring, view, scale, paperWidth)));
  return el("div", paired ? "drawings paired" : "drawings", ...figures);
}

function title({ container }: Load, view: View): string {
  if (container.fromAbove) return view.title;
  return view === views.top ? "From above, with the left wall at the bottom" : "From the left side";
}

function draw(load: Load, coloring: Coloring, view: View, scale: number, paperWidth: number): HTMLCanvasElement {
  const { size, door } = load.container;
  const [width, height] = [size[0] * scale, size[view.up] * scale];
  const canvas = el("canvas");
  canvas.width = paperWidth;
  const axles = view === views.side ? (equipmentOf(load.container).axles ?? []) : [];
  const deck = view === views.side ? (load.container.pallet?.deck ?? 0) * scale : 0;
  const below = axles.length ? axleRoom : Math.ceil(deck);
  canvas.height = Math.ceil(height) + below + margin + 14;
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `The load. ${view.title}`);
  const pen = canvas.getContext("2d", { willReadFrequently: true }); // keeps many canvases off the GPU
  if (!pen) return canvas;
  pen.translate(margin, 10);
  pen.textAlign = "center";
  pen.textBaseline = "middle";
  pen.fillStyle = "#f3f5f8";
  pen.fillRect(0, 0, width, height);
  pen.strokeStyle = ink;
  for (const { box, rect, number } of visibleFaces(load, view, scale).reverse()) {
    pen.fillStyle = cssColor(coloring.group(load.itemIndex(box)));
    pen.fillRect(...rect);
    if (view === views.side) {
      pen.fillStyle = wood;
      pen.fillRect(rect[0], rect[1] + rect[3], rect[2], -deckOf(load.item(box)) * scale);
    }
    pen.lineWidth = Math.min(1.3, Math.min(rect[2], rect[3]) / 20);
    pen.strokeRect(...rect);
    if (!number) continue;
    pen.fillStyle = ink;
    pen.font = font(number.size);
    pen.fillText(caption(load, box), number.x, number.y + 1);
  }
  if (deck) drawDeck(pen, load.container, scale);
  pen.lineWidth = 3;
  pen.strokeRect(0, 0, width, height);
  drawMarkings(pen, load.container, view, scale);

  pen.fillStyle = ink;
  pen.font = font(fontSize);
  const label = (words: string, x: number, y: number, angle = 0): void => {
    pen.save();
    pen.translate(x, y);
    pen.rotate(angle);
    pen.fillText(words, 0, 0);
    pen.restore();
  };
  if (!load.container.fromAbove) label("Front", 30, height + below + 26);
  label(`Length ${text.length(size[0])}`, Math.max(width / 2, 200), height + below + 26);
  label(`${view === views.top ? "Width" : "Height"} ${text.length(size[view.up])}`, -24, height / 2, -Math.PI / 2);
  if (door && !load.container.fromAbove) label("Door", width + 26, height / 2, -Math.PI / 2);
  if (axles.length) drawAxles(pen, load.container, scale);
  const center = load.center();
  if (center) drawCenter(pen, center[0] * scale, height - center[view.up] * scale);
  return canvas;
}

/** Draws over the cargo, but lets it show through. */
function drawMarkings(pen: CanvasRenderingContext2D, container: Container, view: View, scale: number): void {
  pen.save();
  for (const [kind, cuboids] of markingsOf(container)) {
    if (kind === "gap" && view === views.side) continue;
    pen.fillStyle = pen.strokeStyle = markings[kind].color;
    // Each kind has its own line, for paper in black and white.
    pen.setLineDash(kind === "gap" ? [10, 8] : []);
    pen.lineWidth = { obstacle: 2, gap: 2, opening: 9, window: 4 }[kind];
    for (const { position, size } of cuboids) {
      // A window without a limit on the height reaches the roof.
      const up = size[view.up] || container.size[view.up];
      if (kind === "window" && size[0] === container.size[0] && up === container.size[view.up]) continue; // it limits nothing in this view
      const rect = [position[0] * scale, (container.size[view.up] - position[view.up] - up) * scale, size[0] * scale, up * scale] as const;
      pen.globalAlpha = { obstacle: 0.7, gap: 0.12, opening: 0, window: 0 }[kind];
      pen.fillRect(...rect);
      pen.globalAlpha = 1;
      pen.strokeRect(...rect);
    }
  }
  pen.restore();
}

function drawDeck(pen: CanvasRenderingContext2D, container: Container, scale: number): void {
  pen.fillStyle = wood;
  pen.lineWidth = 1.3;
  for (const { position, size } of deckParts(container)) {
    const rect = [position[0] * scale, (container.size[2] - position[2] - size[2]) * scale, size[0] * scale, size[2] * scale] as const;
    pen.fillRect(...rect);
    pen.strokeRect(...rect);
  }
}

/** Marks the two supports of the cargo space under the side view, or points to one that lies beyond an end. */
function drawAxles(pen: CanvasRenderingContext2D, container: Container, scale: number): void {
  const [length, , height] = container.size.map((side) => side * scale);
  for (const axle of equipmentOf(container).axles?.slice(-2) ?? []) {
    const x = axle.x * scale;
    let words = text.axle(container, axle.name).replace("\n", " ");
    if (x < 0 || x > length) {
      words = `${words}, at x ${text.length(axle.x)}`;
    } else {
      pen.fill(new Path2D(`M${x} ${height}l16 36h-32z`));
    }
    const half = pen.measureText(words).width / 2;
    pen.fillText(words, Math.min(Math.max(x, half), length - half), height + 60);
  }
}

function drawCenter(pen: CanvasRenderingContext2D, x: number, y: number): void {
  pen.lineWidth = 2;
  for (let quarter = 0; quarter < 4; quarter++) {
    pen.beginPath();
    pen.moveTo(x, y);
    pen.arc(x, y, 13, (quarter * Math.PI) / 2, ((quarter + 1) * Math.PI) / 2);
    pen.fillStyle = quarter % 2 ? ink : "#fff";
    pen.fill();
    pen.stroke();
  }
}

/** A crew knows a pallet by its label, and any other piece by its step. Without steps, it goes by the load list. */
function caption(load: Load, box: number): string {
  const { id, pallet } = load.item(box);
  if (pallet !== undefined && id.length <= 8) return id;
  return load.container.steps ? String(load.stepOf(box) || "in") : String(box + 1);
}

/** The faces that show in at least one pixel, nearest first. */
function visibleFaces(load: Load, view: View, scale: number): Face[] {
  const height = load.container.size[view.up] * scale;
  const stride = Math.ceil(load.container.size[0] * scale) + 1;
  const covered = new Uint8Array(stride * (Math.ceil(height) + 1));
  const rows = (left: number, top: number, w: number, h: number): Uint8Array[] => {
    const found: Uint8Array[] = [];
    for (let y = Math.round(top); y < Math.round(top + h); y++) found.push(covered.subarray(y * stride + Math.round(left), y * stride + Math.round(left + w)));
    return found;
  };
  const nearness = (box: number): number => view.nearer * load.start(box, view.depth);
  const faces: Face[] = [];
  for (const box of Array.from({ length: load.count }, (_, b) => b).sort((a, b) => nearness(b) - nearness(a))) {
    const [w, h] = [load.extent(box, 0) * scale, load.extent(box, view.up) * scale];
    const [left, top] = [load.start(box, 0) * scale, height - load.start(box, view.up) * scale - h];
    const area = rows(left, top, w, h);
    if (!area.some((row) => row.includes(0))) continue;
    const rect: Face["rect"] = [left, top, w, h];
    faces.push({ box, rect, number: placeNumber(caption(load, box).length, rect, (part) => !rows(...part).some((row) => row.includes(1))) });
    for (const row of area) row.fill(1);
  }
  return faces;
}

/** Tries the middle of a face, then its sides and corners, in ever smaller type. */
function placeNumber(digits: number, [left, top, width, height]: Face["rect"], uncovered: (part: Face["rect"]) => boolean): Face["number"] {
  const shares = [0.5, 0, 1];
  for (const size of numberSizes) {
    const [w, h] = [size * (0.56 * digits + 0.4), size * 1.15];
    if (w > width || h > height) continue;
    for (const down of shares) {
      for (const across of shares) {
        const [x, y] = [left + across * (width - w), top + down * (height - h)];
        if (uncovered([x, y, w, h])) return { x: x + w / 2, y: y + h / 2, size };
      }
    }
  }
  return undefined;
}
