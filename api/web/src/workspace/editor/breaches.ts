// The verifier's violations, with the pieces that they are about.
import { computed } from "@preact/signals";
import type { Plan } from "../../viewer/plan";
import type { Violation } from "../types";
import { chosenView } from "../view";
import { editable } from "./selection";

export interface Breach extends Violation {
  /** By its place in the plan's containers, which the pallets follow. Unset for a rule about the whole plan. */
  container?: number;
  /** The piece that breaks the rule, and the one that it overlaps. */
  boxes: number[];
}

function locate(violation: Violation, plan: Plan): Breach {
  const [, list, index, box] = /^(containers|pallets)\[(\d+)\](?:\.placements\[(\d+)\])?/.exec(violation.path ?? "") ?? [];
  if (!list) return { ...violation, boxes: [] };
  const first = list === "pallets" ? plan.containers.findIndex(({ pallet }) => pallet) : 0;
  const boxes = box ? [Number(box)] : [];
  const other = violation.rule === "overlap" && /(\d+)\)\.$/.exec(violation.message);
  if (other) boxes.push(Number(other[1]) - 1);
  return { ...violation, container: first + Number(index), boxes };
}

export const breaches = computed((): Breach[] => {
  const view = chosenView.value;
  return view && editable.value ? view.violations.map((violation) => locate(violation, view.plan)) : [];
});
