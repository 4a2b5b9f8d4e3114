// Copy, cut and paste, through the browser's own events, which need no permission.
import { counted } from "../../viewer/text";
import { importFile } from "../import/ImportDialog";
import { report, tell } from "../messages";
import type { Item, Num } from "../types";
import { isNumber } from "../ui/figure";
import { commaLocale, readNumber } from "../ui/number";
import { columns, lineAt, shownLines } from "./arrangement";
import { formatBlock, isWholeTable, parseBlock } from "./blocks";
import type { Field } from "./fields";
import { changeChosen } from "./keys";
import { deleteLines, items, writeCells } from "./lines";
import type { Table } from "./table";

/** True if the focus is in a dialog or in a field, which have their own keys and clipboard. */
export function focusIsElsewhere(): boolean {
  return Boolean(document.querySelector("dialog[open]") ?? document.activeElement?.matches("input:not([type=checkbox]), textarea, .cargo-editor"));
}

/** A number as a spreadsheet in this browser's language reads it, and so that pasting it back raises no doubt. */
function localized(value: Num): string {
  if (!isNumber(value) || !commaLocale) return value;
  const text = value.replace(".", ",");
  return "value" in readNumber(text) ? text : `${text}0`;
}

const copied = (field: Field, item: Item = {}): string => (field.kind === "number" ? localized(field.read(item)) : field.read(item));

export function copy(table: Table, event: ClipboardEvent): void {
  const at = table.position();
  const ticked = table.selectedLines();
  const inTable = table.element.contains(document.activeElement);
  if (focusIsElsewhere() || (!inTable && (ticked.length === 0 || getSelection()?.toString()))) return;
  const list = items.peek();
  if (ticked.length > 0) {
    event.clipboardData?.setData("text/plain", formatBlock(ticked.map((line) => columns.peek().map((field) => copied(field, list[line])))));
    if (event.type === "cut") changeChosen(table, deleteLines);
    tell(`${counted(ticked.length, "line")} ${event.type === "cut" ? "cut" : "copied"}.`);
  } else if (at) {
    const cell = { line: lineAt(at.row), field: columns.peek()[at.column] };
    event.clipboardData?.setData("text/plain", formatBlock([[copied(cell.field, list[cell.line])]]));
    if (event.type === "cut") writeCells([{ ...cell, text: "" }]);
  }
  event.preventDefault();
}

export function paste(table: Table, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const file = event.clipboardData?.files[0];
  const rows = parseBlock(text);
  const single = rows.length === 1 && rows[0].length === 1;
  // A block is taken even while a cell is open for typing. On a phone that is the only place to paste.
  const editing = table.grid.getEditingCells().length > 0;
  if (editing ? single : focusIsElsewhere()) return;
  event.preventDefault();
  table.grid.stopEditing(true);
  if (file && !file.type.startsWith("image/")) return importFile(file);
  if (!text.trim()) return;
  const oneColumn = rows.every((cells) => cells.length === 1);
  if (isWholeTable(rows) || (items.peek().length === 0 && !oneColumn)) {
    return importFile(new File([text], oneColumn ? "Pasted table.csv" : "Pasted table.tsv"));
  }
  const at = table.position() ?? { row: shownLines.peek().length, column: 0 };
  const ticked = table.selectedLines();
  if (single && ticked.includes(lineAt(at.row))) pasteBlock(ticked.map(() => rows[0]), (row) => ticked[row], at.column);
  else pasteBlock(rows, (row) => lineAt(at.row + row), at.column);
  table.focus(at.row, at.column);
}

function pasteBlock(rows: string[][], lineOf: (row: number) => number, column: number): void {
  const reached = columns.peek().slice(column);
  const before = items.peek().length;
  const refused = writeCells(rows.flatMap((cells, row) => cells.slice(0, reached.length).map((text, i) => ({ line: lineOf(row), field: reached[i], text }))));
  const beyond = rows.flatMap((cells) => cells.slice(reached.length)).filter((text) => text.trim()).length;
  const titles = [...new Set(refused.map(({ field }) => field.title))].join(", ");
  const losses = [
    refused.length > 0 && `Not pasted: ${counted(refused.length, "cell")} with no meaning under ${titles}.`,
    beyond > 0 && `Not pasted: ${counted(beyond, "cell")} past the last column. Paste the table with its headings to say what each column means.`,
  ].filter(Boolean);
  const added = items.peek().length - before;
  if (losses.length > 0) report(losses.join("\n"));
  else if (rows.length > 1) tell(`${counted(rows.length, "row")} pasted${added > 0 ? `, ${counted(added, "line")} added` : ""}.`);
}
