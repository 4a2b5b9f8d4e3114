// The keys of a spreadsheet, where the grid's own differ.
import { columns, lineAt, shownLines } from "./arrangement";
import { inForm, toggle } from "./cells";
import { deleteLines, duplicateLines, items, writeCells } from "./lines";
import { byTouch, type Table } from "./table";

/** The ticked lines, or else the one with the focus. */
export function chosenLines(table: Table): number[] {
  const ticked = table.selectedLines();
  const at = table.position();
  return ticked.length > 0 || !at ? ticked : [lineAt(at.row)].filter((line) => line < items.peek().length);
}

/** Changes the chosen lines, and gives the table the focus back. */
export function changeChosen(table: Table, change: typeof deleteLines | typeof duplicateLines): void {
  const lines = chosenLines(table);
  if (lines.length === 0) return;
  const row = shownLines.peek().indexOf(lines[0]);
  const column = table.position()?.column ?? 0;
  change(lines);
  table.focus(change === duplicateLines ? row + 1 : row, column);
}

const arrows: Record<string, [rows: number, columns: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** Returns a handler, which says whether it has dealt with a key. leave takes the focus out of the table. */
export function spreadsheetKeys(leave: () => void): (table: Table, event: KeyboardEvent, editing: boolean) => boolean {
  // Enter after a run of Tabs goes back to the column in which the run began.
  let run: { row: number; first: number; last: number } | undefined;

  function handle(table: Table, event: KeyboardEvent, editing: boolean): boolean {
    const at = table.position();
    if (!at) return false;
    const { row, column } = at;
    const { key, shiftKey } = event;
    const [line, field] = [lineAt(row), columns.peek()[column]];
    const first = run?.row === row && run.last === column ? run.first : column;
    const move = (toRow: number, toColumn: number, edit = editing && byTouch): boolean => {
      table.grid.stopEditing();
      table.focus(toRow, toColumn, edit);
      return true;
    };

    if (key === "Enter" && event.altKey) {
      table.grid.stopEditing();
      const lines = chosenLines(table);
      inForm.value = { lines: lines.length > 0 ? lines : [line], field };
      return true;
    }
    if (event.ctrlKey || event.metaKey || event.altKey) {
      if (editing || event.altKey || (key !== "Delete" && key !== "d")) return false;
      changeChosen(table, key === "d" ? duplicateLines : deleteLines);
      return true;
    }
    if (key === "Tab" || (key === "Enter" && editing && byTouch)) {
      const width = columns.peek().length;
      const next = row * width + column + (shiftKey ? -1 : 1);
      if (next < 0 || (!editing && next >= (shownLines.peek().length + 1) * width)) return false;
      run = { row, first, last: next % width };
      return move(Math.floor(next / width), next % width);
    }
    if (key === "Enter" && (editing || first !== column || field.kind === "flag")) return move(row + (shiftKey ? -1 : 1), first);

    if (key === "Escape" && editing) {
      // The grid would give the entry up a moment later, by when the next key may have kept it.
      table.grid.stopEditing(true);
      return move(row, column, false);
    }

    const arrow = arrows[key];
    if (editing) {
      const input = event.target instanceof HTMLInputElement ? event.target : undefined;
      if (!arrow || !input || (arrow[1] !== 0 && (shiftKey || !input.hasAttribute("data-typed")))) return false;
      return move(row + arrow[0], column + arrow[1]);
    }
    if (arrow?.[0] && shiftKey) {
      const [from, to] = [row, row + arrow[0]].map((index) => table.grid.getDisplayedRowAtIndex(index));
      from?.setSelected(!to?.isSelected());
      to?.setSelected(true);
      return move(row + arrow[0], column);
    }
    if (key === "Home" || key === "End") return move(row, key === "Home" ? 0 : Infinity);
    if (key === "Escape") {
      leave();
    } else if (key === "Delete") {
      const ticked = table.selectedLines();
      writeCells((ticked.includes(line) ? ticked : [line]).map((one) => ({ line: one, field, text: "" })));
    } else if (field.kind === "flag" && key === " " && !shiftKey) {
      toggle(line, field);
    } else if (field.kind === "flag" && /^[yn]$/i.test(key)) {
      writeCells([{ line, field, text: key }]);
    } else {
      return false;
    }
    return true;
  }

  return (table, event, editing) => {
    if (event.type !== "keydown") return false;
    if (event.isComposing) return true; // the key belongs to the input method
    const handled = handle(table, event, editing);
    if (handled) event.preventDefault();
    return handled;
  };
}
