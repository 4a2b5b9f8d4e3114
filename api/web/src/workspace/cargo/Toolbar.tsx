import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../../viewer/text";
import { tell } from "../messages";
import { sought } from "./arrangement";
import { inForm } from "./cells";
import { ColumnChoice } from "./ColumnChoice";
import { fields } from "./fields";
import { FileButton } from "./FileButton";
import { canRedo, canUndo, redo, undo } from "./history";
import { changeChosen, chosenLines } from "./keys";
import { deleteLines, duplicateLines, items } from "./lines";
import { byTouch, focused, selected, type Table } from "./table";
import { UnitChoice } from "./UnitChoice";

/** On a phone a form is easier to fill than a row that is wider than the screen. */
export function addLine(table: Table): void {
  const line = items.value.length;
  if (byTouch) inForm.value = { lines: [line] };
  else table.show({ line, field: fields[0] }, true);
}

function remove(table: Table): void {
  const count = chosenLines(table).length;
  changeChosen(table, deleteLines);
  if (count > 1) tell(`${counted(count, "line")} deleted. Undo brings them back.`);
}

const Arrow = ({ path }: { path: string }): JSX.Element => (
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path d={path} />
  </svg>
);

export function Toolbar({ table }: { table: Table }): JSX.Element {
  const empty = items.value.length === 0;
  const [more, setMore] = useState(false); // only a phone has to fold anything away
  const ticked = selected.value.length;
  const none = ticked === 0 && (focused.value?.line ?? Infinity) >= items.value.length;
  return (
    <div id="cargo-tools">
      <div hidden={empty}>
        <FileButton id="cargo-file" label="Read a file…" />
        <button id="cargo-add" onClick={() => addLine(table)}>
          Add line
        </button>
      </div>
      <div class="segments" role="group" aria-label="The ticked lines, or the current one" hidden={empty}>
        <button id="cargo-edit" disabled={none} title="Alt+Enter" onClick={() => (inForm.value = { lines: chosenLines(table), field: focused.value?.field })}>
          Edit{ticked > 1 && <span class="cargo-count"> {counted(ticked, "line")}</span>}…
        </button>
        <button id="cargo-duplicate" disabled={none} title="Ctrl+D" onClick={() => changeChosen(table, duplicateLines)}>
          Duplicate
        </button>
        <button id="cargo-delete" disabled={none} title="Ctrl+Delete" onClick={() => remove(table)}>
          Delete
        </button>
      </div>
      <div class="segments" hidden={empty && !canUndo.value && !canRedo.value}>
        <button id="cargo-undo" class="icon" aria-label="Undo" title="Undo (Ctrl+Z)" disabled={!canUndo.value} onClick={undo}>
          <Arrow path="M5.5 2.5 2 6l3.5 3.5M2 6h8a4 4 0 0 1 0 8H7" />
        </button>
        <button id="cargo-redo" class="icon" aria-label="Redo" title="Redo (Ctrl+Y)" disabled={!canRedo.value} onClick={redo}>
          <Arrow path="M10.5 2.5 14 6l-3.5 3.5M14 6H6a4 4 0 0 0 0 8h3" />
        </button>
      </div>
      <input
        id="cargo-find"
        type="search"
        placeholder="Find"
        aria-label="Find lines"
        hidden={empty}
        value={sought.value}
        onInput={(event) => (sought.value = event.currentTarget.value)}
      />
      <button id="cargo-more" hidden={empty} aria-expanded={more} onClick={() => setMore(!more)}>
        More
      </button>
      <div class={more || empty ? "cargo-layout" : "cargo-layout cargo-folded"}>
        <UnitChoice quantity="length" label="Sizes in" />
        <UnitChoice quantity="weight" label="Weights in" />
        <ColumnChoice />
      </div>
      <button id="cargo-skip" onClick={() => document.getElementById("cargo-after")?.focus()}>
        Skip the table
      </button>
    </div>
  );
}
