import type { ComponentChildren, JSX } from "preact";
import { colorings } from "../coloring";
import { type Plan, withPlan } from "../plan";
import * as text from "../text";
import { options, printCurrentSheet } from "./paper";
import { inParts, type Sheet, sheetName } from "./parts";
import type { Place } from "./place";

/** The list of sheets holds this many on either side of the chosen one, and a sample of the rest. */
const nearby = 500;

export interface ToolbarProps {
  plan: Plan;
  sheets: Sheet[];
  place: Place;
  go: (change: Partial<Place>) => void;
}

/** Chooses a sheet, and whether its steps are shown together. */
export function Chooser({ plan, sheets, place, go }: ToolbarProps): JSX.Element {
  const stride = Math.ceil(sheets.length / nearby);
  const entries = withPlan(plan, () =>
    sheets.flatMap((sheet, n) => {
      if (Math.abs(n - place.sheet) > nearby && n % stride && n < sheets.length - 1) return [];
      return <option key={n} value={n}>{sheetName(sheet).replace(/^./, (first) => first.toUpperCase())}</option>;
    }),
  );
  return (
    <div class="toolbar">
      {sheets.length > 1 && (
        <select id="dock-sheet" aria-label="Container or pallet" value={place.sheet} onChange={(event) => go({ sheet: Number(event.currentTarget.value), step: 0 })}>
          {entries}
        </select>
      )}
      <div class="segments" role="group" aria-label="Steps shown">
        <button id="dock-all" aria-pressed={!place.oneAtATime} onClick={() => go({ oneAtATime: false })}>All steps</button>
        <button id="dock-one" aria-pressed={place.oneAtATime} onClick={() => go({ oneAtATime: true })}>One at a time</button>
      </div>
    </div>
  );
}

/** What the sheets show, and the buttons that print them. */
export function Printing({ plan, sheets, place, children }: ToolbarProps & { children: ComponentChildren }): JSX.Element {
  const { coloring, coordinates } = options.value;
  const [names, parts] = withPlan(plan, () => [[...colorings().keys()], inParts(sheets)] as const);
  const part = parts.findIndex((some) => some.includes(sheets[place.sheet]));
  const all = parts.length > 1 ? `Print part ${text.number(part + 1)} of ${text.number(parts.length)}` : sheets.length > 1 ? "Print all" : "Print";
  return (
    <div class="toolbar">
      {names.length > 1 && (
        <label class="coloring">
          Colour by
          <select id="dock-coloring" value={names.includes(coloring) ? coloring : "item"} onChange={(event) => (options.value = { coordinates, coloring: event.currentTarget.value })}>
            {names.map((name) => <option key={name}>{name}</option>)}
          </select>
        </label>
      )}
      <label class="check">
        <input id="dock-coordinates" type="checkbox" checked={coordinates} onChange={(event) => (options.value = { coloring, coordinates: event.currentTarget.checked })} />
        List coordinates
      </label>
      {children}
      {sheets.length > 1 && <button id="dock-print-one" onClick={printCurrentSheet}>Print this one</button>}
      <button id="dock-print" class="primary" onClick={() => print()}>{all}</button>
    </div>
  );
}
