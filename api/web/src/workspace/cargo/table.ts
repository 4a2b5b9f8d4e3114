// The data grid that shows the cargo.
import { batch, effect, signal } from "@preact/signals";
import {
  CellStyleModule,
  ClientSideRowModelModule,
  type ColDef,
  ColumnApiModule,
  createGrid,
  CustomEditorModule,
  type GridApi,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  themeQuartz,
} from "ag-grid-community";
import { inputs, opened } from "../state";
import type { Item, Units } from "../types";
import { asked, columns, lineAt, shownLines, sorting, sought } from "./arrangement";
import { CellView, type Row, TextEditor, TurningEditor } from "./cells";
import { type Field, fieldOf, heading } from "./fields";
import { cameFromCells, type Cell, items, writeCells } from "./lines";

export const byTouch = matchMedia("(pointer: coarse)").matches;
const narrowScreen = matchMedia("(max-width: 640px)");

const modules = [CellStyleModule, ClientSideRowModelModule, ColumnApiModule, CustomEditorModule, RowApiModule, RowSelectionModule, ScrollApiModule];

const theme = themeQuartz.withParams({
  accentColor: "var(--accent)",
  foregroundColor: "var(--ink)",
  borderColor: "var(--line)",
  headerBackgroundColor: "#f8fafc",
  headerFontWeight: 600,
  fontFamily: "inherit",
  fontSize: 14,
  dataFontSize: 14,
  headerFontSize: 13,
  cellHorizontalPadding: 8,
  columnBorder: true,
  headerColumnBorder: true,
  headerColumnResizeHandleColor: "transparent",
  wrapperBorderRadius: 8,
});

const lineNumbers: ColDef<Row> = {
  colId: "line",
  headerName: "Line",
  cellClass: "cargo-line",
  valueGetter: ({ data }) => (data && !data.ready ? data.line + 1 : ""),
  width: 52,
  sortable: false,
  resizable: false,
  suppressNavigable: true,
};

function widthOf(field: Field, narrow: boolean): number {
  if (!narrow) return field.width;
  return Math.min(field.width, field.kind === "number" && field.key !== "weight" ? 80 : 116);
}

function column(field: Field, units: Units, narrow: boolean): ColDef<Row, string> {
  const plan = opened.peek();
  return {
    colId: field.key,
    headerName: heading(field, units),
    initialWidth: widthOf(field, narrow),
    pinned: field.key === "id",
    cellClass: `cargo-${field.kind}`,
    headerClass: field.kind === "number" ? "ag-right-aligned-header" : undefined,
    cellRenderer: CellView,
    editable: field.kind !== "flag",
    cellEditor: field.kind === "turning" ? TurningEditor : TextEditor,
    valueGetter: ({ data }) => field.read((data && items.peek().at(data.line)) ?? {}),
    valueSetter({ data, newValue }) {
      // An edit that is still open when another plan is opened must not go into that one.
      if (plan === opened.peek()) writeCells([{ line: data.line, field, text: newValue ?? "" }]);
      return true;
    },
    comparator: () => 0, // the rows arrive in order
  };
}

export const focused = signal<Cell | undefined>(undefined);
/** The lines that are ticked, in the order shown. */
export const selected = signal<number[]>([]);

export class Table {
  readonly grid: GridApi<Row>;
  private readonly stop: () => void;
  private drawn = { rows: "", columns: "", narrow: false, items: [] as Item[] };

  /** onKey says whether it has dealt with a key. */
  constructor(
    readonly element: HTMLElement,
    onKey: (event: KeyboardEvent, editing: boolean) => boolean,
  ) {
    this.grid = createGrid<Row>(
      element,
      {
        theme,
        rowHeight: byTouch ? 40 : 32,
        headerHeight: 42,
        defaultColDef: { cellDataType: false, wrapHeaderText: true, suppressKeyboardEvent: ({ event, editing }) => onKey(event, editing) },
        getRowId: ({ data }) => String(data.line),
        rowSelection: { mode: "multiRow", isRowSelectable: ({ data }) => !data?.ready, hideDisabledCheckboxes: true },
        selectionColumnDef: { width: 36, pinned: "left", suppressNavigable: true },
        singleClickEdit: byTouch,
        stopEditingWhenCellsLoseFocus: true,
        suppressMovableColumns: true,
        suppressMultiSort: true,
        suppressScrollOnNewData: true,
        suppressColumnVirtualisation: true,
        ensureDomOrder: true,
        animateRows: false,
        onCellFocused: () => this.noteFocus(),
        onSelectionChanged: () => (selected.value = this.selectedLines()),
        onGridSizeChanged: () => this.draw(),
        onSortChanged: () => this.noteSorting(),
      },
      { modules },
    );
    this.draw();
    // Drawn a moment later, because the grid must not get new rows in the middle of ending an edit.
    this.stop = effect(() => {
      void [shownLines.value, columns.value, inputs.value.units];
      queueMicrotask(() => this.draw());
    });
  }

  destroy(): void {
    this.grid.stopEditing();
    this.stop();
    this.grid.destroy();
    batch(() => {
      focused.value = undefined;
      selected.value = [];
      sorting.value = undefined;
      sought.value = "";
    });
  }

  draw(): void {
    if (this.grid.isDestroyed()) return;
    const { units, items: list } = inputs.peek();
    const lines = shownLines.peek();
    const before = this.drawn;
    const narrow = narrowScreen.matches;
    const keys = columns.peek().map(({ key }) => key);
    this.drawn = { items: list, narrow, rows: [lines, list.length].join(), columns: JSON.stringify([keys, units, narrow]) };
    if (this.drawn.columns !== before.columns) {
      const numbers = { ...lineNumbers, pinned: "left" as const, hide: narrow };
      this.grid.setGridOption("columnDefs", [numbers, ...columns.peek().map((field) => column(field, units, narrow))]);
    }
    if (narrow !== before.narrow) this.grid.applyColumnState({ state: columns.peek().map((field) => ({ colId: field.key, width: widthOf(field, narrow) })) });
    // Rows are known by their index, so ticks would pass to other lines when lines come or go.
    if (list.length !== before.items.length && !cameFromCells(list)) this.grid.deselectAll();
    if (this.drawn.rows !== before.rows) {
      this.grid.setGridOption("rowData", [...lines.map((line) => ({ line, ready: false })), { line: list.length, ready: true }]);
      this.noteFocus();
    }
  }

  /** The focused cell, as its row and its place among the columns. */
  position(): { row: number; column: number } | undefined {
    const cell = this.grid.getFocusedCell();
    if (!cell || cell.rowIndex > shownLines.peek().length) return undefined;
    const place = columns.peek().findIndex(({ key }) => key === cell.column.getColId());
    return { row: cell.rowIndex, column: Math.max(place, 0) };
  }

  selectedLines(): number[] {
    const ticked = new Set(this.grid.getSelectedRows().map(({ line }) => line));
    return shownLines.peek().filter((line) => ticked.has(line));
  }

  /** Focuses the cell that is nearest to this place. */
  focus(row: number, place: number, edit = false): void {
    this.draw();
    const rowIndex = Math.max(0, Math.min(row, shownLines.peek().length));
    const colKey = columns.peek()[Math.max(0, Math.min(place, columns.peek().length - 1))].key;
    this.grid.ensureIndexVisible(rowIndex);
    this.grid.ensureColumnVisible(colKey);
    this.grid.setFocusedCell(rowIndex, colKey);
    if (edit) this.grid.startEditingCell({ rowIndex, colKey });
  }

  /** Leads to a cell, even if the search hides its line. */
  show({ line, field }: Cell, edit = false): void {
    if (!shownLines.peek().includes(line)) sought.value = "";
    const row = shownLines.peek().indexOf(line);
    this.focus(row < 0 ? Infinity : row, columns.peek().indexOf(field), edit);
  }

  private noteFocus(): void {
    if (this.grid.isDestroyed()) return;
    const at = this.position();
    const field = at && columns.peek()[at.column];
    focused.value = field && { line: lineAt(at.row), field };
    if (field && !field.common && !asked.peek().includes(field)) asked.value = [...asked.peek(), field];
  }

  private noteSorting(): void {
    const state = this.grid.getColumnState().find(({ sort }) => sort);
    const field = fieldOf(state?.colId);
    sorting.value = field && { field, descending: state?.sort === "desc" };
  }
}
