// One step of loading: its pictures, and its lines in words.
import { type Child, el, name } from "../dom";
import type { Load } from "../load";
import { boxesOf, type Step } from "../plan";
import * as text from "../text";
import { markBadge } from "./marks";
import { firstTime, letter, type Pictures } from "./pictures";

const bracing = (when: string, notes: string[] = []): HTMLElement[] => notes.map((note) => el("p", "dock-brace", el("strong", "", when), " ", note));

function lineOf(load: Load, step: Step, index: number, color: string): HTMLElement {
  const { words, pattern, sides, marks = [], notes = [] } = step.lines[index];
  const boxes = firstTime(step.lines[index], step);
  const { id, weight, pallet } = load.item(boxes[0]);
  const badge = el("span", "dock-letter", letter(index));
  badge.style.backgroundColor = color;
  const each = weight ? text.weight(weight) + (boxes.length > 1 ? "\u00a0each" : "") : "";
  const details: Child[] = [...[pattern, sides, each].flatMap((detail) => detail || []), ...notes.map(name)];
  return el(
    "li",
    "",
    badge,
    el(
      "div",
      "",
      el("p", "", el("strong", "", `${text.number(boxes.length)} × `, pallet === undefined ? "" : "Pallet ", name(id)), `, ${words}`),
      " ",
      el("p", "dock-details", ...marks.flatMap((mark) => [markBadge(mark), " "]), ...details.flatMap((detail, n) => (n ? [" · ", detail] : [detail]))),
    ),
  );
}

/** Builds a step, counted from 0. */
export function stepCard(load: Load, pictures: Pictures, index: number): HTMLElement {
  const steps = load.container.steps ?? [];
  const step = steps[index];
  const pieces = text.counted(step.lines.flatMap(boxesOf).length, "piece");
  const weights = step.total ? `, ${text.weight(step.weight ?? 0)} · ${text.weight(step.total)} so far` : "";
  const number = el("h3", "", `Step ${text.number(index + 1)} of ${text.number(steps.length)}`);
  return el(
    "section",
    "dock-step",
    el("header", "", number, el("p", "", step.title), el("p", "dock-details", pieces + weights), el("span", "dock-tick")),
    pictures.faced(step, index),
    el(
      "div",
      "dock-words",
      ...bracing("First:", step.before),
      step.repeat ? el("p", "dock-repeat", step.repeat) : "",
      el("ul", "dock-lines", ...step.lines.map((line, n) => lineOf(load, step, n, pictures.color(line)))),
      ...bracing("Then:", step.after),
    ),
    pictures.located(step, index),
  );
}
