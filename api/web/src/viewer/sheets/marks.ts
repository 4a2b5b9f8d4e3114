// Signs on a piece's face. They differ in shape, so that they work in black and white.
import { el, svg } from "../dom";
import type { Mark } from "../plan";

export type Rect = { x: number; y: number; width: number; height: number };

/** A black corner for a tipped piece, a dashed frame for a fragile one, and a black weight for a heavy one. */
export function markShape(mark: Mark, { x, y, width, height }: Rect): SVGElement {
  const least = Math.min(width, height);
  if (mark === "tipped") {
    const side = Math.min(least * 0.42, 11).toFixed(1);
    return svg("path", { class: "solid", d: `M${x.toFixed(1)} ${y.toFixed(1)}h${side}l-${side} ${side}z` });
  }
  if (mark === "fragile") {
    const inset = Math.min(least / 6, 3);
    return svg("rect", { class: "dashed", x: x + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset });
  }
  const unit = Math.min(least / 10, 2.6);
  const corners = [[1, 0.8], [1.8, 4], [4.2, 4], [5, 0.8]].map(([left, up]) => `${(x + width - left * unit).toFixed(1)},${(y + height - up * unit).toFixed(1)}`);
  return svg("polygon", { class: "solid", points: corners.join(" ") });
}

/** The word for a mark, beside its sign. */
export function markBadge(mark: Mark): HTMLElement {
  const face = { x: 1, y: 1, width: 18, height: 18 };
  const sign = svg("svg", { viewBox: "0 0 20 20", class: "dock-drawing", "aria-hidden": "true" }, svg("rect", { ...face, class: "new", fill: "#fff" }), markShape(mark, face));
  return el("strong", `dock-mark dock-${mark}`, sign, mark);
}
