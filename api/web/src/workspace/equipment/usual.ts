// The figures that apply where the planner has typed none. They are only shown: the server works out those that are packed.
import { inputs } from "../state";
import type { Equipment, Units } from "../types";
import { figureAt } from "../ui/nested";
import { convert, isKnownUnit, type Quantity } from "../../viewer/units";
import { type ListName, presetOf } from "./list";

export type Fitting = NonNullable<Equipment["without"]>[number];

export const hasOpenGoal = (): boolean => ["strip", "bounding-box"].includes(inputs.value.objective);

/** The equipment's own units, or else the cargo's. A preset needs ones that are known. */
export function unitsOf(one: Equipment): Units {
  const own = presetOf(one)?.figures.units;
  const pick = (quantity: Quantity): string | undefined => {
    const unit = one.units?.[quantity] || inputs.value.units[quantity];
    return own && !isKnownUnit(quantity, unit) ? own[quantity] : unit;
  };
  return { length: pick("length"), weight: pick("weight") };
}

/** A preset's figure in the equipment's units, rounded down as the server does. */
export function presetFigure(one: Equipment, path: string, quantity?: Quantity): string | undefined {
  const figures = presetOf(one)?.figures;
  const figure = figureAt(figures, path);
  if (!figure || !quantity) return figure;
  const amount = convert(Number(figure), quantity, figures?.units?.[quantity], unitsOf(one)[quantity]);
  const short = Number(amount.toFixed(4));
  return String(Math.abs(short - amount) < 1e-9 ? short : Math.trunc(100 * amount) / 100);
}

/** How far a typed side is from the preset's. */
const change = (one: Equipment, side: "length" | "width" | "height"): number =>
  one[side] ? Number(one[side]) - Number(presetFigure(one, side, "length")) : 0;

/** Whether the preset has a fitting that the freight rules would apply, were it not turned off. */
export function offers(one: Equipment, fitting: Fitting): boolean {
  if (inputs.value.profile !== "freight" || !presetOf(one)?.figures[fitting]) return false;
  switch (fitting) {
    case "door":
      return (change(one, "width") <= 0 || !!one.door?.width) && (change(one, "height") <= 0 || !!one.door?.height);
    case "balance":
      return !hasOpenGoal();
    case "axles":
      return !hasOpenGoal() && !change(one, "length");
    case "obstacles":
      return !hasOpenGoal() && !change(one, "length") && !change(one, "width");
  }
}

export const applies = (one: Equipment, fitting: Fitting): boolean => offers(one, fitting) && !one.without?.includes(fitting);

/** Whether the preset's figure at a path is in force. */
export function inForce(one: Equipment, list: ListName, path: string): boolean {
  const [part] = path.split(".");
  if (part === "axles") return !!one.axles || applies(one, part);
  if (part === "door" || part === "balance") return applies(one, part);
  return part !== "tare" || list === "pallets" || inputs.value.profile === "freight";
}

/** Turns one of the preset's fittings on or off. What was typed for it goes. */
export function withFitting(one: Equipment, fitting: Fitting, on: boolean): Equipment {
  const without = [...(one.without ?? []).filter((other) => other !== fitting), ...(on || !one.preset ? [] : [fitting])];
  return { ...one, [fitting]: undefined, without: without.length ? without : undefined };
}
