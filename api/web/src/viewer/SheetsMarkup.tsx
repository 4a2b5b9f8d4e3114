import type { JSX } from "preact";

/** The elements of the print view, which SheetView fills. */
export const SheetsMarkup = (): JSX.Element => (
  <div id="sheets">
    <div class="toolbar screen-only">
      <select id="part" aria-label="Part of the plan" autocomplete="off"></select>
      <label class="coloring">Colour by <select id="sheet-coloring" autocomplete="off"></select></label>
      <label class="check"><input id="show-list" type="checkbox" defaultChecked autocomplete="off" /> Load list</label>
      <button id="print" class="primary">Print</button>
    </div>
    <div id="paper"></div>
  </div>
);
