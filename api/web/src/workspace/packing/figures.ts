// An alternative's figures, as the comparison words them.
import { counted, exact, number, percent, volume, withUnit } from "../../viewer/text";
import type { Alternative, Summary } from "../types";

export interface Figure {
  title: string;
  /** Empty where the alternative has no such figure. */
  text(alternative: Alternative): string;
}

/** An amount of what the goal measures, with at most two decimals unless it is small. */
function amount({ summary: { measure }, inputs: { units } }: Alternative, digits: string, round?: (n: number) => number): string {
  if (measure.endsWith("volume")) return volume(digits, units.length, round);
  const unit = ["length", "width", "height"].includes(measure) ? units.length : "";
  const value = Number(digits);
  const rounded = value < 1 ? String(Number(value.toPrecision(3))) : /\.\d{3}/.test(digits) && value < 1e15 ? String(Number(value.toFixed(2))) : digits;
  return withUnit(exact(rounded), unit);
}

export const containersOf = ({ containers }: Summary): string =>
  containers.map(({ id, count }) => (/^\d{0,2}$/.test(id) ? counted(count, "container") : `${number(count)}\u00a0×\u00a0${id}`)).join(", ") || "none";

function bound(alternative: Alternative): string {
  const { bound, value, measure, violations, packed } = alternative.summary;
  if (violations || !packed || bound === undefined) return "";
  if (Number(bound) === Number(value)) return "This is the best possible";
  const limit = amount(alternative, bound, measure.startsWith("packed") ? Math.ceil : Math.floor);
  if (measure === "containers") return `No plan has fewer than ${counted(Number(bound), "container")}`;
  return `No plan has a ${measure} ${measure.startsWith("packed") ? "above" : "below"} ${limit}`;
}

function warnings({ summary: { warnings, warning_kinds: kinds } }: Alternative): string {
  return warnings ? `${number(warnings)}${kinds ? ` (${[...kinds, ...(warnings > kinds.length ? ["other"] : [])].join(", ")})` : ""}` : "none";
}

const hasOwnRow = (measure: string): boolean => measure === "cost" || measure === "containers";

export const figures: Figure[] = [
  { title: "Containers", text: ({ summary }) => containersOf(summary) },
  { title: "Pallets", text: ({ summary }) => (summary.pallets ? number(summary.pallets) : "") },
  { title: "Cost", text: ({ summary }) => (summary.cost ? exact(summary.cost) : "") },
  { title: "Result", text: (one) => (hasOwnRow(one.summary.measure) ? "" : `${amount(one, one.summary.value)} (${one.summary.measure})`) },
  { title: "Fill", text: ({ summary }) => percent(summary.fill) },
  { title: "Packed", text: ({ summary }) => counted(summary.packed, "piece") },
  { title: "Not packed", text: ({ summary }) => (summary.unpacked ? counted(summary.unpacked, "piece") : "none") },
  { title: "Proven limit", text: bound },
  { title: "Warnings", text: warnings },
];
