import type { JSX, RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Inputs } from "../types";
import { withColumn } from "./choices";
import { meaningGroups, prefixOf } from "./meanings";
import type { Column, Row, Table } from "./reading";
import { choose, session } from "./session";
import { figure } from "./text";

const firstRows = 8;

function MeaningList({ column: { letter, header, field }, table }: { column: Column; table: Table }): JSX.Element {
  const prefix = prefixOf(table.containers);
  const waiting = session.value?.busy ? Object.entries(session.value.choices.columns) : [];
  const asked = waiting.find(([name, letters]) => name.startsWith("container.") === Boolean(prefix) && letters.split(",").includes(letter))?.[0];
  return (
    <select
      id={`import-${table.containers ? "container-" : ""}column-${letter}`}
      aria-label={`Meaning of column ${letter} ${header}`}
      value={asked ?? field ?? `${prefix}ignore`}
      onChange={({ currentTarget: { value } }) => choose((choices, reading) => withColumn(choices, reading, letter, value))}
    >
      <option value={`${prefix}ignore`}>Not used</option>
      {meaningGroups(table.containers).map(([title, meanings]) => (
        <optgroup key={title} label={title}>
          {Object.entries(meanings).map(([name, label]) => (
            <option key={name} value={prefix + name}>
              {label}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

/** What a row has become, so that a wrong unit or separator shows. */
function readAs({ number, entry }: Row, table: Table, { items, containers, units }: Inputs): string {
  if (entry === undefined) return table.skipped?.some(({ from, to }) => from <= number && number <= to) ? "skipped" : "left out";
  const { length, width, height } = table.containers ? containers[entry] : items[entry];
  const size = length || width || height ? `${[length, width, height].map(figure).join(" × ")}\u00a0${units.length ?? ""}` : (containers[entry].preset ?? "");
  if (table.containers) return size;
  const { quantity = "1", weight } = items[entry];
  return `${figure(quantity)} of ${size}${weight ? `, ${figure(weight)}\u00a0${units.weight ?? ""} each` : ""}`;
}

/** Many systems hide scroll bars, so nothing else shows that a table goes on. */
function useIsWider(frame: RefObject<HTMLDivElement | null>): boolean {
  const [isWider, setWider] = useState(false);
  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const observer = new ResizeObserver(() => setWider(element.scrollWidth > element.clientWidth + 1));
    for (const part of [element, ...element.children]) observer.observe(part);
    return () => observer.disconnect();
  }, [frame]);
  return isWider;
}

/** The file's own first rows, under the meaning of each column. */
export function FileTable({ table, inputs }: { table: Table; inputs?: Inputs }): JSX.Element {
  const [more, setMore] = useState(false);
  const frame = useRef<HTMLDivElement>(null);
  const isWider = useIsWider(frame);
  const body = table.rows.filter((row) => row.body);
  const rows = body.filter((row, i) => more || i < firstRows || row.bad);
  const unused = (column: Column): string => (column.field ? "" : "import-unused");
  return (
    <>
      <div ref={frame} class="import-table" role="region" aria-label={table.containers ? "The file's containers" : "The file's first rows"} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Row</th>
              {inputs && <th scope="col" class="import-result">Read as</th>}
              {table.columns.map((column) => (
                <th key={column.letter} scope="col" class={unused(column)}>
                  <MeaningList column={column} table={table} />
                  <span class="import-header">
                    <small>{column.letter}</small> <bdi>{column.header}</bdi>
                  </span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.number} class={inputs && row.entry === undefined ? "import-unused" : ""}>
                <th scope="row">{row.number}</th>
                {inputs && <td class="import-result">{readAs(row, table, inputs)}</td>}
                {table.columns.map((column, i) => (
                  <td key={column.letter} class={row.bad?.includes(column.letter) ? "import-bad" : unused(column)}>
                    <bdi>{row.cells[i]}</bdi>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {isWider && <p class="import-wider">Scroll sideways to see all {table.columns.length} columns.</p>}
      {(more || rows.length < body.length) && (
        <button class="import-more" aria-expanded={more} onClick={() => setMore(!more)}>
          {more ? "Show fewer rows" : "Show more rows"}
        </button>
      )}
    </>
  );
}
