// One step of loading: its pictures, and its lines in words.
import { type Child, el, name } from "../dom";
import type { Load } from "../load";
import type { Line } from "../plan";
import * as text from "../text";
import { markBadge } from "./marks";
import { letter, type Pictures } from "./pictures";

const bracing = (when: string, notes: string[] = []): HTMLElement[] => notes.map((note) => el("p", "dock-brace", el("strong", "", when), " ", note));

function sides(load: Load, box: number): string {
  const [x, y, z] = load.size(box).map(text.length);
  return load.container.fromAbove ? `${x} wide, ${y} deep, ${z} high` : `${y} wide, ${z} high, ${x} deep`;
}

function lineOf(load: Load, line: Line, index: number, color: string): HTMLElement {
  const { boxes, words, pattern, marks = [], notes = [] } = line;
  const { id, weight, pallet } = load.item(boxes[0]);
  const badge = el("span", "dock-letter", letter(index));
  badge.style.backgroundColor = color;
  const each = weight ? text.weight(weight) + (boxes.length > 1 ? " each" : "") : "";
  const details: Child[] = [pattern, sides(load, boxes[0]), each].flatMap((detail) => detail || []);
  return el(
    "li",
    "",
    badge,
    el(
      "div",
      "",
      el("p", "", el("strong", "", `${text.number(boxes.length)} × `, pallet === undefined ? "" : "Pallet ", name(id)), `, ${words}`),
      el("p", "dock-details", ...marks.flatMap((mark) => [markBadge(mark), " "]), ...[...details, ...notes.map(name)].flatMap((detail, n) => (n ? [" · ", detail] : [detail]))),
    ),
  );
}

/** Builds a step, counted from 0. */
export function stepCard(load: Load, pictures: Pictures, index: number): HTMLElement {
  const steps = load.container.steps ?? [];
  const step = steps[index];
  const pieces = text.counted(step.lines.reduce((sum, { boxes }) => sum + boxes.length, 0), "piece");
  const weights = step.total ? `, ${text.weight(step.weight ?? 0)} · ${text.weight(step.total)} loaded after this step` : "";
  return el(
    "section",
    "dock-step",
    el("header", "", el("h3", "", `Step ${text.number(index + 1)} of ${text.number(steps.length)}`), el("p", "", step.title), el("span", "dock-tick")),
    el("div", "dock-picture", pictures.faced(step, index)),
    el(
      "div",
      "dock-words",
      ...bracing("First:", step.before),
      el("ul", "dock-lines", ...step.lines.map((line, n) => lineOf(load, line, n, pictures.color(line)))),
      ...bracing("Then:", step.after),
    ),
    el("footer", "", pictures.located(step, index), el("p", "dock-details", pieces + weights)),
  );
}
