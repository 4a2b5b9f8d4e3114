// The load report and the warnings, as the 3D view and the dock sheets show them.
import { type Column, el, fact, meter, name, small, table } from "./dom";
import { type AxleLoad, type Container, equipmentOf, type Gap, type Leg, plan, type Report } from "./plan";
import { sentence } from "./sentence";
import * as text from "./text";

const maxLegRows = 200;

export const capitalized = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** The warnings about the whole plan; nothing if there are none. */
export function warnings(): HTMLElement[] {
  const all = plan.warnings ?? [];
  if (!all.length) return [];
  const entries = all.map(({ kind, message }) => el("li", "", kind ? el("strong", "", `${capitalized(kind)}: `) : "", name(kind ? message : sentence(message))));
  return [el("h2", "", text.counted(all.length, "warning")), el("ul", "warnings", ...entries)];
}

function stands({ stands, unstable_piece: piece }: Report): HTMLElement {
  const words = { proven: "yes, proven", tips: "no", not_shown: "not shown", not_checked: "not checked" }[stands];
  const detail = piece ? [small(`piece ${text.number(piece.step)} (`, name(piece.item), stands === "tips" ? ") tips" : ") may tip")] : [];
  return fact("Stands", el("span", stands === "proven" ? "good" : "alert", words), ...detail);
}

function offset(label: string, directions: [string, string], share?: number, limit?: number): HTMLElement[] {
  if (share === undefined) return [];
  const where = Math.abs(share) < 0.0005 ? "centred" : `${text.percent(Math.abs(share))} ${directions[Number(share > 0)]}`;
  if (limit === undefined) return [fact(label, where)];
  return [fact(label, `${where}, limit ${text.percent(limit)}`, meter(limit && Math.abs(share) / limit))];
}

/** What a planner must know about the finished load. */
export function reportFacts(container: Container): HTMLElement[] {
  const { report, support } = container;
  if (!report) return [];
  const { layers, offset: at, offset_limit: limit } = report;
  const { opening } = equipmentOf(container);
  const facts = [stands(report)];
  if (support !== undefined && support < 1) facts.push(fact("Weakest support", text.percent(Math.floor(1000 * support + 1e-6) / 1000)));
  if (report.gross_weight) facts.push(fact("Gross weight", text.weight(report.gross_weight)));
  facts.push(report.loading_metres ? fact("Loading metres", text.number(report.loading_metres)) : fact("Length used", text.length(report.length_used)));
  facts.push(fact("Height used", text.length(report.height_used)));
  if (opening) facts.push(fact("Door opening", text.dimensions([opening.width ?? container.size[1], opening.height ?? container.size[2]])));
  if (report.longest_reach) facts.push(fact("Longest reach", text.length(report.longest_reach)));
  if (report.fixed) facts.push(fact(report.loaded ? "Loaded already" : "Fixed in place", text.counted(report.fixed, "piece"), small("hatched in 3D")));
  if (report.tipped) facts.push(fact("Pieces tipped", text.number(report.tipped)));
  if (layers) {
    const onTop = layers.on_top ? `, and ${text.number(layers.on_top)} on top` : "";
    facts.push(fact("Layers", `${text.number(layers.count)} of ${text.counted(layers.per_layer, "piece")}${onTop}`));
  }
  facts.push(...offset("Balance along", ["to the front", "to the rear"], at?.length, limit?.length));
  facts.push(...offset("Balance across", ["to the left", "to the right"], at?.width, limit?.width));
  if (limit?.height !== undefined) facts.push(...offset("Balance, height", ["up", "up"], at?.height, limit.height));
  if (plan.containers.length > 1 && report.warnings) facts.push(fact("Warnings", el("span", "alert", report.warnings.join(", "))));
  return facts;
}

function axleCell({ load, max, share, min_share: least }: AxleLoad): HTMLElement {
  const figure = el("span", load < 0 || load > (max ?? Infinity) ? "axle alert" : "axle", text.number(load), max ? meter(Math.max(load, 0) / max) : "");
  return el("span", "", figure, least && share !== undefined ? small(text.percent(share)) : "");
}

/** The axle loads of each leg, above their limits; nothing for a container without them. */
export function axleLoads({ report }: Container): HTMLElement[] {
  const legs = report?.legs;
  if (!legs) return [];
  const limitCell = ({ max, min_share: least }: AxleLoad): HTMLElement =>
    el("span", "", max === undefined ? "–" : text.number(max), least ? small(`≥ ${text.percent(least)}`) : "");
  // The row without a leg holds the limits.
  const columns: Column<Leg | undefined>[] = [
    { title: "", cell: (leg) => (!leg ? "Limit" : leg.after_stop === undefined ? "Departure" : `After stop\u00a0${leg.after_stop}`) },
    ...legs[0].axles.map((axle, a) => ({ title: capitalized(axle.name), numeric: true, cell: (leg?: Leg) => (leg ? axleCell(leg.axles[a]) : limitCell(axle)) })),
  ];
  const more = legs.length > maxLegRows ? [el("p", "note", `and ${text.counted(legs.length - maxLegRows, "more stop")}`)] : [];
  return [el("h3", "", text.titled("Axle loads", plan.units.weight)), el("div", "figures", table(columns, [...legs.slice(0, maxLegRows), undefined])), ...more];
}

const places = { front: "Front wall", between: "Between parts", door: "Door end", left: "Left side", middle: "Between rows", right: "Right side" };

/** The gaps that need bracing; nothing if there are none. */
export function gaps({ report }: Container): HTMLElement[] {
  if (!report?.gaps) return [];
  const columns: Column<Gap>[] = [
    { title: "Where", cell: (gap) => places[gap.where] },
    { title: "From x", numeric: true, cell: (gap) => text.number(gap.x) },
    { title: "Length", numeric: true, cell: (gap) => text.number(gap.length) },
    { title: "Width", numeric: true, cell: (gap) => text.number(gap.width) },
  ];
  const more = report.more_gaps ? `And ${text.counted(report.more_gaps, "smaller gap")}. ` : "";
  const sides = report.gaps.some(({ where }) => where === "left" || where === "right") ? "Left and right are as seen from the door." : "";
  return [el("h3", "", text.titled("Gaps to brace", plan.units.length)), el("div", "figures", table(columns, report.gaps)), el("p", "note", more + sides)];
}
