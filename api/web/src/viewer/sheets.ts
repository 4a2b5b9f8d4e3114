import { type Coloring, cssColor, tally } from "./coloring";
import { byId, type Column, el, name, swatch, table } from "./dom";
import { drawings } from "./drawing";
import { Load } from "./load";
import { markingsKey } from "./markings";
import { loadName } from "./pallets";
import { axes, plan } from "./plan";
import { axleLoads, gaps, reportFacts, warnings } from "./report";
import { centerFact, containerFacts, containerTitle, notPacked, rulesInForce } from "./summary";
import * as text from "./text";

// A browser cannot lay out a million rows, so a large plan is printed in parts.
const maxRows = 2000;
const maxContainers = 20;
const maxKeyEntries = 60;

/** The pieces of one container from first up to end. */
interface Sheet {
  container: number;
  first: number;
  end: number;
}

function split(): Sheet[][] {
  const parts: Sheet[][] = [[]];
  let rows = 0;
  plan.containers.forEach(({ pieces }, container) => {
    for (let first = 0; first < Math.max(pieces, 1); first += maxRows) {
      const end = Math.min(first + maxRows, pieces);
      if (rows + end - first > maxRows || parts[parts.length - 1].length === maxContainers) {
        parts.push([]);
        rows = 0;
      }
      parts[parts.length - 1].push({ container, first, end });
      rows += end - first;
    }
  });
  return parts;
}

/** The print view: for each container its figures, drawings and load list. */
export class SheetView {
  private readonly parts = split();
  private readonly picker = byId("part", HTMLSelectElement);
  private readonly paper = byId("paper", HTMLElement);
  private built?: { part: number; coloring: Coloring };

  constructor(private readonly coloring: () => Coloring) {
    this.picker.hidden = this.parts.length === 1;
    this.picker.addEventListener("change", () => this.build());
    const showList = byId("show-list", HTMLInputElement);
    showList.addEventListener("change", () => this.paper.classList.toggle("no-list", !showList.checked));
    byId("print", HTMLButtonElement).addEventListener("click", () => print());
  }

  /** Brings the view up to date, turning to a container if one is given. */
  build(container?: number): void {
    if (this.parts.length > 1 && !this.picker.length) this.parts.forEach((_, part) => this.picker.append(new Option(this.title(part))));
    const holds = (sheets?: Sheet[]): boolean => sheets?.some((sheet) => sheet.container === container) ?? false;
    if (container !== undefined && !holds(this.parts[this.picker.selectedIndex])) this.picker.selectedIndex = this.parts.findIndex(holds);
    const [part, coloring] = [Math.max(this.picker.selectedIndex, 0), this.coloring()];
    if (this.built?.part === part && this.built.coloring === coloring) return;
    this.built = { part, coloring };
    this.paper.replaceChildren();
    if (this.parts.length > 1) this.paper.append(el("p", "part", this.title(part)));
    // The parts may go to different crews, so each has the warnings.
    for (const content of [warnings(), part === 0 ? notPacked() : []]) {
      if (content.length) this.paper.append(el("section", "card warning", ...content));
    }
    this.paper.append(...this.parts[part].map((sheet) => render(sheet, coloring)));
  }

  private title(part: number): string {
    const sheets = this.parts[part];
    const [head, tail] = [sheets[0], sheets[sheets.length - 1]];
    // A container that is split starts a part, so only the first sheet can be less than a whole one.
    const whole = head.end - head.first === plan.containers[head.container].pieces;
    const start = `${loadName(head.container)}${whole ? "" : `, pieces ${text.number(head.first + 1)}–${text.number(head.end)}`}`;
    const rest = sheets.length > 1 ? `${whole ? "" : ","} to ${loadName(tail.container)}` : "";
    return `Part ${text.number(part + 1)} of ${text.number(this.parts.length)}: ${start}${rest}`;
  }
}

function render({ container, first, end }: Sheet, coloring: Coloring): HTMLElement {
  const load = new Load(container);
  const boxes = Array.from({ length: end - first }, (_, row) => first + row);
  return el(
    "section",
    "card sheet",
    el("h2", "", containerTitle(container)),
    el("dl", "facts", ...containerFacts(load.container), centerFact(load.container, load.center())),
    el("dl", "facts report", ...reportFacts(load.container)),
    drawings(load, coloring),
    key(load, coloring),
    el("p", "note", el("span", "center"), " Centre of gravity. Numbers give the loading order; x, y and z give a piece's corner nearest to 0.", load.container.pallet ? " z is from the top of the deck." : ""),
    el("div", "tables", ...[axleLoads(load.container), gaps(load.container)].filter((content) => content.length).map((content) => el("div", "", ...content))),
    el("p", "note", rulesInForce()),
    el("div", "load-list", el("h3", "", "Load list"), table(columns(load, coloring), boxes)),
  );
}

function key(load: Load, coloring: Coloring): HTMLElement {
  const groups = tally(load, coloring);
  const entries = groups
    .slice(0, maxKeyEntries)
    .map(([group, pieces]) => el("li", "", swatch(cssColor(group)), name(coloring.label(group)), el("span", "number", `× ${text.number(pieces)}`)));
  if (groups.length > maxKeyEntries) entries.push(el("li", "", `and ${text.number(groups.length - maxKeyEntries)} more`));
  return el("ul", "key", ...entries, ...markingsKey(load.container));
}

function columns(load: Load, coloring: Coloring): Column<number>[] {
  const optional = (n?: number): string => (n === undefined ? "" : text.number(n));
  return [
    { title: "No.", numeric: true, cell: (box) => String(box + 1) },
    { title: "Item", cell: (box) => el("span", "item", swatch(cssColor(coloring.group(load.itemIndex(box)))), name(load.item(box).id)) },
    ...axes.map((axis) => ({ title: "xyz"[axis], numeric: true, cell: (box: number) => text.number(load.start(box, axis)) })),
    { title: text.titled("As placed", plan.units.length), numeric: true, cell: (box) => text.sides(load.size(box)) },
    { title: text.titled("Weight", plan.units.weight), numeric: true, cell: (box) => optional(load.item(box).weight) },
    { title: "Holds", numeric: true, cell: (box) => optional(plan.containers[load.item(box).pallet ?? -1]?.pieces) },
    { title: "Stop", numeric: true, cell: (box) => optional(load.item(box).stop) },
    { title: "Group", cell: (box) => load.item(box).group ?? "" },
    { title: "Handling", cell: (box) => load.handling(box) },
  ];
}
