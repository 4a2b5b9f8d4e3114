import type { JSX } from "preact";
import { counted } from "../../viewer/text";
import { check } from "../check";
import { changeInputs, inputs } from "../state";
import { type CellFault, cellFaults, generalFaults } from "./faults";
import { items } from "./lines";
import { focused, type Table } from "./table";
import { sentence } from "../../viewer/sentence";

const mostListed = 100;

/** What was noticed when the files were read. */
export function ReadingNotes(): JSX.Element | null {
  const { warnings = [] } = inputs.value;
  if (warnings.length === 0) return null;
  const dismiss = (index: number): void => changeInputs({ warnings: warnings.filter((_, other) => other !== index) });
  return (
    <details id="cargo-warnings" class="cargo-notes" open={innerHeight > 700 && innerWidth > 640}>
      <summary>
        {counted(warnings.length, "note")} from reading the file <span>Plans repeat a note until you dismiss it.</span>
      </summary>
      <ul>
        {warnings.map((warning, index) => (
          <li key={index}>
            <bdi>{warning}</bdi>
            <button onClick={() => dismiss(index)}>Dismiss</button>
          </li>
        ))}
      </ul>
    </details>
  );
}

/** The server's doubts about the units, such as cartons that are 400 m long. */
export function UnitDoubts(): JSX.Element {
  const doubts = check.value?.notes?.filter(({ path }) => path === "units") ?? [];
  return (
    <p id="cargo-doubts" class="cargo-notes" hidden={doubts.length === 0}>
      <bdi>{doubts.map(({ message }) => sentence(message)).join(" ")}</bdi>
    </p>
  );
}

function Entry({ fault, table }: { fault: CellFault; table: Table }): JSX.Element {
  const name = items.value[fault.line].id;
  return (
    <li>
      <button onClick={() => table.show(fault)}>
        <b>
          Line {fault.line + 1}
          {name && ", "}
          <bdi>{name}</bdi>, {fault.field.title.toLowerCase()}:
        </b>{" "}
        <bdi>{fault.message}</bdi>
      </button>
    </li>
  );
}

/** The cells that are wrong or empty, each leading to its place. */
export function FaultList({ table }: { table: Table }): JSX.Element | null {
  // A last line that is being typed is not yet missing anything.
  const typing = focused.value?.line === items.value.length - 1 ? focused.value.line : undefined;
  const faults = cellFaults.value.filter(({ missing, line }) => !missing || line !== typing);
  const general = generalFaults.value;
  if (faults.length + general.length === 0) return null;
  const wrong = faults.filter(({ missing }) => !missing).length;
  const counts = [wrong > 0 && `${counted(wrong, "cell")} to correct`, faults.length > wrong && `${counted(faults.length - wrong, "cell")} to fill in`];
  return (
    <details id="cargo-faults" class={wrong + general.length > 0 ? "cargo-notes cargo-has-wrong" : "cargo-notes"} open>
      <summary>{counts.filter(Boolean).join(", ") || "To correct"}</summary>
      <ul>
        {general.map((message) => (
          <li key={message}>
            <bdi>{message}</bdi>
          </li>
        ))}
        {faults.slice(0, mostListed).map((fault, index) => (
          <Entry key={index} fault={fault} table={table} />
        ))}
        {(faults.length > mostListed || Boolean(check.value?.more_errors)) && <li>More are listed as these are corrected.</li>}
      </ul>
    </details>
  );
}
