import type { JSX } from "preact";
import { counted } from "../../viewer/text";
import { Contents } from "./Contents";
import { Doubts } from "./Doubts";
import { FileTable } from "./FileTable";
import type { Reading, Table } from "./reading";
import { Settings } from "./Settings";
import { totalsText } from "./text";

/** The rows and columns that were passed over, which may be out of sight. */
function PassedOver({ table: { skipped = [], columns } }: { table: Table }): JSX.Element {
  const rows = skipped.filter(({ reason }) => reason !== "blank").map(({ from, to, reason }) => `${from === to ? `row ${from}` : `rows ${from} to ${to}`}, ${reason}`);
  const unused = columns.filter(({ field }) => !field).map(({ letter, header }) => header || `column ${letter}`);
  const line = (title: string, texts: string[]): JSX.Element | false =>
    texts.length > 0 && (
      <p>
        {title}: <bdi>{texts.join("; ")}</bdi>.
      </p>
    );
  return (
    <div class="import-skipped">
      {line("Skipped", rows)}
      {line("Not used", unused)}
    </div>
  );
}

function Heading({ reading: { kind, inputs, totals, bad_cells, tables } }: { reading: Reading }): JSX.Element | null {
  if (!inputs) return <p id="import-totals">{tables ? "Please settle this first" : "The file cannot be read yet"}</p>;
  if (kind === "problem") return null;
  const containers = inputs.containers.length > 0 && counted(inputs.containers.length, "container type");
  return (
    <p id="import-totals">
      {[totals && totalsText(totals), containers].filter(Boolean).join(" · ")}
      {bad_cells && totals ? <small>These totals leave out the lines that have a marked cell.</small> : null}
    </p>
  );
}

/** A file as it was read: first what needs an answer or a look, then the file itself. */
export function ReadingView({ reading, onlyEquipment }: { reading: Reading; onlyEquipment: boolean }): JSX.Element {
  const { kind, inputs, tables = [], bad_cells } = reading;
  return (
    <>
      <div role="status">
        <Heading reading={reading} />
      </div>
      <Doubts reading={reading} level="question" />
      <Doubts reading={reading} level="warning" />
      {bad_cells && inputs ? (
        <details id="import-bad-cells" open={bad_cells <= 3}>
          <summary>
            {counted(bad_cells, "cell")} cannot be read as a number. You can correct {bad_cells === 1 ? "it" : "them"} in the table of cargo.
          </summary>
          <Doubts reading={reading} level="bad_cell" />
        </details>
      ) : null}
      <Doubts reading={reading} level="note" />
      {kind === "problem" ? inputs && <Contents inputs={inputs} onlyEquipment={onlyEquipment} /> : <Settings reading={reading} />}
      {tables.map((table, i) => (
        <section key={i}>
          {i > 0 && <h3>The workbook's containers</h3>}
          <FileTable table={table} inputs={inputs} />
          <PassedOver table={table} />
        </section>
      ))}
    </>
  );
}
