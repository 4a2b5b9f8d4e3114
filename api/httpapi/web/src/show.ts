// What the right side of the page shows.
import { byId, el, name, table } from "../../../viewer/web/src/dom";
import type { Mapping, Reading, Totals } from "./server";

const frame = byId("plan", HTMLIFrameElement);
const mapping = byId("mapping", HTMLDetailsElement);

export function showStatus(text: string): void {
  byId("status", HTMLElement).textContent = text;
}

export function showErrors(lines: string[]): void {
  byId("errors", HTMLElement).replaceChildren(...lines.map((line) => el("li", "", line)));
  if (lines.some((line) => /--(column|decimal|encoding|sheet|header-row)/.test(line))) byId("reading-options", HTMLDetailsElement).open = true;
}

function spell({ lines, pieces, volume, volume_unit, weight, weight_unit }: Totals): string {
  const count = (n: number, noun: string) => `${n} ${noun}${n === 1 ? "" : "s"}`;
  const measure = (what: string, n?: number, unit?: string) => (n === undefined ? `no ${what}` : unit ? `${n} ${unit}` : `${what} ${n}`);
  return [count(lines, "line"), count(pieces, "piece"), measure("volume", volume, volume_unit), measure("weight", weight, weight_unit)].join(", ");
}

function describe({ source, columns, skipped = [], notes = [], totals }: Mapping): HTMLElement[] {
  return [
    el("h2", "", name(source)),
    table(
      [
        { title: "Column", cell: (column) => column.letter },
        { title: "Header", cell: (column) => name(column.header) },
        { title: "Read as", cell: (column) => column.field ?? "not used" },
        { title: "Unit", cell: (column) => column.unit ?? "" },
      ],
      columns,
    ),
    ...skipped.map(({ from, to, reason }) => el("p", "", `Skipped ${from === to ? `row ${from}` : `rows ${from} to ${to}`}: ${reason}`)),
    ...notes.map((note) => el("p", "", `Note: ${note}`)),
    ...(totals ? [el("p", "", `Totals: ${spell(totals)}`)] : []),
  ];
}

export function showReading({ mappings = [], warnings = [] }: Reading): void {
  const parts = [...mappings.flatMap(describe), ...warnings.map((warning) => el("p", "reading-warning", `Warning: ${warning}`))];
  byId("tables", HTMLElement).replaceChildren(...parts);
  mapping.hidden = parts.length === 0;
  mapping.open = true;
}

export function showPlan(page?: Blob): void {
  URL.revokeObjectURL(frame.src);
  frame.hidden = byId("downloads", HTMLElement).hidden = !page;
  if (page) {
    frame.src = URL.createObjectURL(page);
    mapping.open = false;
    // The plan shows these among its own warnings.
    for (const warning of mapping.querySelectorAll(".reading-warning")) warning.remove();
    mapping.hidden = !byId("tables", HTMLElement).hasChildNodes();
  }
}

export function save(file: Blob, fileName: string): void {
  const link = el("a");
  link.href = URL.createObjectURL(file);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
