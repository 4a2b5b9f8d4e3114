// Printing. Paper gets the dock sheets, whatever is on the screen.
import { signal } from "@preact/signals";
import { el, name } from "../dom";
import { type Plan, plan, withPlan } from "../plan";
import * as text from "../text";
import { allSheets, inParts, type Sheet } from "./parts";
import { caution, type Options, planNotes, SheetContent, sheetTitle } from "./sheet";
import "./sheets.css";

/** A plan, or the reason why there are no sheets. */
export type Printable = { plan: Plan } | { refusal: string };

export const options = signal<Options>({ coloring: "item", coordinates: false });

/** The sheet that was last on the screen. Of a plan in parts, the part that holds it is printed. */
let current: { containers: Plan["containers"]; sheet: number } | undefined;
let onlyCurrent = false;

export function rememberSheet({ containers }: Plan, sheet: number): void {
  current = { containers, sheet };
}

export function printCurrentSheet(): void {
  onlyCurrent = true;
  print();
}

export function keepPrinting(printable: () => Printable): void {
  const paper = el("div");
  paper.id = "paper";
  document.body.append(paper);
  addEventListener("beforeprint", () => {
    const what = printable();
    paper.replaceChildren(...("plan" in what ? withPlan(what.plan, pages) : [el("h1", "", "No dock sheets"), el("p", "", what.refusal)]));
  });
  addEventListener("afterprint", () => {
    onlyCurrent = false;
    paper.replaceChildren();
  });
}

function pages(): HTMLElement[] {
  const sheets = allSheets();
  if (!sheets.length) return [el("h1", "", "Nothing is packed"), ...planNotes()];
  const shown = sheets[current?.containers === plan.containers ? current.sheet : 0];
  const parts = inParts(sheets);
  const part = parts.findIndex((some) => some.includes(shown));
  const partName = parts.length > 1 && !onlyCurrent ? `Part ${text.number(part + 1)} of ${text.number(parts.length)}` : "";
  // The parts may go to different crews, so each starts with the warnings.
  return (onlyCurrent ? [shown] : parts[part]).map((sheet, n) => withHeading(sheet, partName, [...(n ? [] : planNotes()), ...new SheetContent(sheet, options.value).whole()]));
}

/** Browsers repeat the head of a table on each page, so every page names its container. */
function withHeading(sheet: Sheet, partName: string, content: HTMLElement[]): HTMLElement {
  const heading = el("div", "dock-running", el("h2", "", sheetTitle(sheet)), el("p", "", name(plan.name), plan.name && partName ? " · " : "", partName));
  const head = el("thead", "", el("tr", "", el("td", "", heading, ...caution())));
  const table = el("table", "dock-sheet", head, el("tbody", "", ...content.map((part) => el("tr", "", el("td", "", part)))));
  table.role = "presentation";
  return table;
}
