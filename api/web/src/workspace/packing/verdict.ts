// What the verifier's answer means, in a planner's words.
import type { Plan } from "../../viewer/plan";
import { counted } from "../../viewer/text";
import type { View } from "../types";

export interface Verdict {
  kind: "verified" | "partial" | "empty" | "broken";
  title: string;
  detail: string;
}

export function verdictOf({ plan, summary, violations }: View): Verdict {
  if (violations.length) {
    return { kind: "broken", title: "Breaks rules", detail: "This plan must not be loaded. Mend the pieces that are marked, or undo the edit." };
  }
  if (!summary.packed) {
    return { kind: "empty", title: "Nothing is packed", detail: "No piece has a place. The list of pieces that are not packed says why." };
  }
  if (plan.outcome.partial) {
    const detail = `Left out: ${counted(summary.unpacked, "piece")}. Only what is packed was checked against the rules.`;
    return { kind: "partial", title: "Partial plan", detail };
  }
  const left = summary.unpacked ? ` Left out, as the goal and the rules allow: ${counted(summary.unpacked, "piece")}.` : "";
  return { kind: "verified", title: "Verified", detail: `A separate check, which takes nothing from the search on trust, has gone through every piece in its place.${left}` };
}

const always = [
  "Every piece is inside its container, and no two overlap",
  "Every piece is turned only as its line allows",
  "Every piece is accounted for, and no more containers are used than are in stock",
];

/** By the names in engine/model/rule.go. A test in api/httpapi keeps this list whole. */
const ruleWords: Record<string, string> = {
  max_weight: "No payload is exceeded",
  min_support: "Every piece has enough of its base supported",
  stackable: "Nothing rests on a piece that is not stackable",
  max_load: "No piece carries more weight than it may",
  stop: "Each stop's cargo comes out without moving that of a later stop",
  max_aspect: "The box keeps to its proportions",
  floor_only: "Pieces that must stand on the floor do",
  stable: "The load stands, during loading and when it is finished",
  reach: "Every piece can be put in within the crew's reach",
  fragility: "Nothing rests on a piece that is more fragile than itself",
  max_layers: "No item is stacked higher than it may be",
  door: "Every piece goes through the door",
  balance: "The centre of gravity is within the balance window",
  axles: "Axle loads are within their limits, at departure and after each stop",
  obstacles: "Wheel arches and other obstacles are kept clear",
  whole_groups: "Each group travels whole in one container",
  apart: "Cargo that is kept apart shares no container",
  max_per_container: "No container holds more of an item than it may",
  min_quantity: "Least quantities are counted as cargo that must go",
  max_fill: "No container is fuller than it may be",
  tariff: "Each container is within its tariff, and priced by it",
  max_side_sum: "The sum of the box's sides is within its limit",
  max_length_and_girth: "The box's length and girth are within their limit",
  fixed: "Pieces that are fixed in place have not moved",
};

export const checkedRules = ({ rules = [] }: Plan): string[] => [...always, ...rules.map((rule) => ruleWords[rule] ?? rule.replaceAll("_", " "))];

/** What a planner might take for granted, but this plan was not held to. */
export function uncheckedRules({ rules = [], weight, containers }: Plan): string[] {
  const stacks = containers.some(({ pieces }) => pieces > 1);
  const unchecked: string[] = [];
  if (!weight) unchecked.push("Payload, balance and axle loads, since the cargo has no weights");
  if (weight && !rules.includes("balance")) unchecked.push("Balance, since no balance window applies");
  if (weight && !rules.includes("axles")) unchecked.push("Axle loads, since no axle limits apply");
  if (weight && containers.some(({ payload, pallet }) => payload === undefined && !pallet)) unchecked.push("The payload of equipment that states none");
  if (stacks && !rules.includes("stable")) unchecked.push("That the load stands, since the rules do not ask for it");
  return [...unchecked, "Lashing and bracing, and the law on dangerous goods"];
}
