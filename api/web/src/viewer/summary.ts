// The figures that the 3D view and the dock sheets share.
import { el, fact, meter, name, small, table } from "./dom";
import { loadName, palletCount, vehicleCount } from "./pallets";
import { axes, type Container, plan, type Triple } from "./plan";
import * as text from "./text";

const countLeft = (): number => plan.unpacked?.reduce((sum, entry) => sum + entry.quantity, 0) ?? 0;
const maxUnpackedRows = 500;

export function totals(): HTMLElement[] {
  const packed = plan.containers.reduce((sum, container) => sum + container.pieces, 0) - palletCount();
  const piecesLeft = countLeft();
  const left = piecesLeft ? el("small", plan.outcome.partial ? "alert" : "", `${text.number(piecesLeft)} not packed`) : small("all packed");
  const facts = [fact("Pieces", text.number(packed), left), fact("Fill", text.percent(plan.fill), small("by volume"))];
  if (plan.weight > 0) facts.push(fact("Weight", text.weight(plan.weight)));
  if (palletCount()) facts.splice(1, 0, fact("Pallets", text.number(palletCount())));
  if (plan.outcome.measure !== "containers") facts.unshift(fact("Containers", text.number(vehicleCount())));
  facts.push(outcome());
  if (plan.warnings) {
    // Those about loads come in order of gravity.
    const gravest = plan.warnings.find(({ kind }) => kind)?.kind;
    const entry = fact("Warnings", text.number(plan.warnings.length), gravest ? el("small", "alert", gravest) : "");
    entry.className = "outcome";
    facts.push(entry);
  }
  return facts;
}

export function rulesInForce(): string {
  return [plan.profile && `Profile: ${plan.profile}.`, plan.rules && `Rules in force: ${plan.rules.join(", ")}.`].filter(Boolean).join(" ");
}

function outcome(): HTMLElement {
  const { measure, value, bound, gap, maximized, partial } = plan.outcome;
  const unit = plan.units.length;
  const amount = (digits: string, round?: (n: number) => number): string =>
    measure.endsWith("volume") ? text.volume(digits, unit, round) : text.withUnit(text.exact(digits), ["length", "width", "height"].includes(measure) ? unit : undefined);
  let verdict = partial ? "partial plan" : "no bound given";
  const optimal = bound !== undefined && gap === 0;
  if (optimal) {
    verdict = "the best possible";
  } else if (bound) {
    // Rounded up, so that only the best plan shows no gap.
    const rounded = Math.max(1, Math.ceil(gap * 1000 - 1e-9)) / 1000;
    verdict = `no plan gets ${maximized ? "above" : "below"} ${amount(bound, maximized ? Math.ceil : Math.floor)} (gap\u00a0${text.percent(rounded)})`;
  }
  const entry = fact(measure[0].toUpperCase() + measure.slice(1), amount(value), el("small", optimal ? "good" : "", verdict));
  entry.className = "outcome";
  return entry;
}

export function containerTitle(index: number): HTMLElement {
  const { id, pallet } = plan.containers[index];
  const numbered = vehicleCount() > 1 ? `Container ${text.number(index + 1)} of ${text.number(vehicleCount())}` : "Container";
  const title = pallet ? name(`Pallet ${pallet.label}`) : numbered;
  // An id that is a number is only the type's place in the problem.
  return /^\d{0,2}$/.test(id) ? el("span", "", title) : el("span", "", title, ": ", name(id));
}

export function containerFacts({ size, pieces, fill, weight, payload, billable, cost, pallet, report }: Container): HTMLElement[] {
  // A shortest load has the size that it takes, and its real container may be longer.
  const open = ["length", "width", "height"].includes(plan.outcome.measure);
  const facts = [
    fact(pallet ? "Room on the deck" : open ? "Room used" : "Inside", text.dimensions(size)),
    fact(palletCount() && !pallet ? "Pallets and loose pieces" : "Pieces", text.number(pieces)),
    fact("Fill", text.percent(fill), meter(fill)),
  ];
  if (pallet) {
    facts.unshift(fact("Goes into", `${loadName(pallet.carrier)}, as piece ${text.number(pallet.step)}`));
    if (report) facts.push(fact("Height with the deck", text.length(pallet.deck + report.height_used)));
  }
  if (weight > 0 && payload) facts.push(fact("Weight", `${text.number(weight)} of ${text.weight(payload)}`, meter(weight / payload)));
  else if (weight > 0) facts.push(fact("Weight", text.weight(weight)));
  if (billable !== undefined) facts.push(fact("Billable weight", text.weight(billable)));
  if (cost !== undefined) facts.push(fact("Cost", text.number(cost)));
  return facts;
}

export function centerFact(container: Container, center: Triple | undefined, partly = false): HTMLElement {
  const label = `Centre of gravity${container.weight > 0 ? "" : ", by volume"}${partly ? ", so far" : ""}`;
  const along = axes.map((axis) =>
    el("span", "", center ? text.roughLength(center[axis]) : "–", small(`${center ? Math.round((100 * center[axis]) / container.size[axis]) : "–"}\u00a0% of ${["length", "width", "height"][axis]}`)),
  );
  const entry = fact(label, ...along);
  entry.className = "gravity";
  return entry;
}

/** The pieces that are left out, with the reasons; nothing if all are packed. */
export function notPacked(): HTMLElement[] {
  const piecesLeft = countLeft();
  if (!piecesLeft) return [];
  const unpacked = plan.unpacked?.filter((entry) => entry.quantity > 0) ?? [];
  const list = table(
    [
      { title: "Item", cell: (entry) => el("span", "", name(entry.item), small(entry.reason)) },
      { title: "Pieces", numeric: true, cell: (entry) => text.number(entry.quantity) },
    ],
    unpacked.slice(0, maxUnpackedRows),
  );
  const more = unpacked.length > maxUnpackedRows ? [el("p", "note", `and ${text.counted(unpacked.length - maxUnpackedRows, "more item")}`)] : [];
  return [el("h2", "", `Not packed: ${text.counted(piecesLeft, "piece")}`), el("div", "unpacked", list), ...more];
}
