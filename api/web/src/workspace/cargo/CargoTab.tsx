import "./cargo.css";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { inForm } from "./cells";
import { copy, focusIsElsewhere, paste } from "./clipboard";
import { FileButton } from "./FileButton";
import { Footer } from "./Footer";
import { redo, undo } from "./history";
import { spreadsheetKeys } from "./keys";
import { LineForm } from "./LineForm";
import { items } from "./lines";
import { FaultList, ReadingNotes, UnitDoubts } from "./Notes";
import { Table } from "./table";
import { addLine, Toolbar } from "./Toolbar";

function undoKeys(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y") || focusIsElsewhere()) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

/** Sets the table up, with its keys and clipboard. They end with the signal. */
function openTable(element: HTMLElement, signal: AbortSignal): Table {
  const onKey = spreadsheetKeys(() => document.getElementById("cargo-skip")?.focus());
  const table: Table = new Table(element, (event, editing) => onKey(table, event, editing));
  document.addEventListener("copy", (event) => copy(table, event), { signal });
  document.addEventListener("cut", (event) => copy(table, event), { signal });
  document.addEventListener("paste", (event) => paste(table, event), { signal });
  document.addEventListener("keydown", undoKeys, { signal });
  signal.addEventListener("abort", () => {
    inForm.value = undefined;
    table.destroy();
  });
  return table;
}

const Welcome = ({ table }: { table: Table }): JSX.Element => (
  <div id="cargo-empty">
    <h2>What is to be loaded?</h2>
    <ul>
      <li>
        <h3>Drop a file</h3>
        <p>Drop a packing list anywhere on this page, as Excel or CSV. You see how it was read before it is used.</p>
        <FileButton id="cargo-choose" label="Choose a file…" primary />
      </li>
      <li>
        <h3>Paste</h3>
        <p>Copy the rows in your spreadsheet, with their headings, and paste them here.</p>
        <kbd>{/Mac/.test(navigator.userAgent) ? "⌘ V" : "Ctrl + V"}</kbd>
      </li>
      <li>
        <h3>Type</h3>
        <p>Give each kind of piece one line, with its name, quantity, size and weight.</p>
        <button id="cargo-type" onClick={() => addLine(table)}>
          Type the first line
        </button>
      </li>
    </ul>
  </div>
);

export function CargoTab(): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [table, setTable] = useState<Table>();
  useLayoutEffect(() => {
    const closed = new AbortController();
    if (element.current) setTable(openTable(element.current, closed.signal));
    return () => closed.abort();
  }, []);
  const empty = items.value.length === 0;
  return (
    <section id="cargo" class={empty ? "cargo-is-empty" : ""} aria-label="Cargo">
      {table && <Toolbar table={table} />}
      <ReadingNotes />
      <div id="cargo-table" ref={element} />
      <div id="cargo-after" tabIndex={-1} />
      {table && empty && <Welcome table={table} />}
      {table && <FaultList table={table} />}
      <UnitDoubts />
      <Footer />
      {inForm.value && <LineForm {...inForm.value} onClose={() => (inForm.value = undefined)} />}
    </section>
  );
}
