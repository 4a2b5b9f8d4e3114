// How a cell is drawn and edited. Each follows the cargo by itself, so the grid is only told when rows come, go or move.
import { effect, signal } from "@preact/signals";
import type { Column, ICellEditorComp, ICellEditorParams, ICellRendererComp, ICellRendererParams } from "ag-grid-community";
import { el } from "../../viewer/dom";
import { inputs } from "../state";
import type { Item } from "../types";
import { toText } from "../ui/figure";
import { faultAt } from "./faults";
import { type Field, fieldOf, fields, heading, isSet, turnings, uprightWays } from "./fields";
import { items, writeCells } from "./lines";

export interface Row {
  line: number;
  /** The empty row at the end. */
  ready: boolean;
}

const fieldIn = (column?: Column): Field => fieldOf(column?.getColId()) ?? fields[0];

/** The lines that are open in the form, the field to start at, and a text to propose for it. */
export interface FormRequest {
  lines: number[];
  field?: Field;
  text?: string;
}

export const inForm = signal<FormRequest | undefined>(undefined);

function shown(field: Field, item: Item): string {
  if (field.kind === "turning" && item.orientations?.length) return `${item.orientations.length} of 6 ways`;
  return field.kind === "number" ? toText(field.read(item)) || (field.unset ?? "") : field.read(item);
}

export function toggle(line: number, field: Field): void {
  const item = items.peek().at(line);
  if (item) writeCells([{ line, field, text: field.read(item) === "Yes" ? "No" : "Yes" }]);
}

export class CellView implements ICellRendererComp<Row> {
  private element: HTMLElement = el("bdi");
  private stop?: () => void;

  init({ data, column, eGridCell }: ICellRendererParams<Row>): void {
    const field = fieldIn(column);
    const line = data?.line ?? 0;
    const box = field.kind === "flag" ? Object.assign(el("input"), { type: "checkbox", tabIndex: -1, ariaLabel: field.title }) : undefined;
    if (box) {
      this.element = box;
      box.addEventListener("change", () => {
        toggle(line, field);
        eGridCell.focus();
      });
    }
    this.stop = effect(() => {
      const item = items.value.at(line);
      const fault = faultAt({ line, field });
      if (box) Object.assign(box, { hidden: !item, checked: item && field.read(item) === "Yes" });
      else this.element.textContent = item ? shown(field, item) : field.key === "id" ? "Type a new line" : "";
      this.element.classList.toggle("cargo-unset", !item || !isSet(field, item));
      eGridCell.classList.toggle("cargo-wrong", fault?.missing === false);
      eGridCell.classList.toggle("cargo-missing", fault?.missing === true);
      eGridCell.setAttribute("aria-invalid", String(fault !== undefined));
      eGridCell.title = fault?.message ?? (item && field.kind === "text" ? field.read(item) : "");
    });
  }

  getGui(): HTMLElement {
    return this.element;
  }

  refresh(): boolean {
    return true;
  }

  destroy(): void {
    this.stop?.();
  }
}

export class TextEditor implements ICellEditorComp<Row, string> {
  private input = el("input", "cargo-editor");
  private selectAll = false;

  init({ column, value, eventKey }: ICellEditorParams<Row, string>): void {
    const field = fieldIn(column);
    const typed = eventKey?.length === 1;
    this.input.value = typed ? eventKey : eventKey === "Backspace" ? "" : (value ?? "").trim();
    this.selectAll = !typed && eventKey !== "F2";
    // An entry that was begun by typing ends with any arrow key, as in a spreadsheet.
    this.input.toggleAttribute("data-typed", typed);
    Object.assign(this.input, { ariaLabel: heading(field, inputs.peek().units), autocomplete: "off", enterKeyHint: "next", dir: "auto" });
    if (field.kind === "number") this.input.inputMode = "decimal";
  }

  afterGuiAttached(): void {
    this.input.focus();
    if (this.selectAll) this.input.select();
  }

  getGui(): HTMLElement {
    return this.input;
  }

  getValue(): string {
    return this.input.value;
  }
}

export class TurningEditor implements ICellEditorComp<Row, string> {
  private list = el("select", "cargo-editor");
  private before = "";

  init({ column, value, eventKey, data, stopEditing }: ICellEditorParams<Row, string>): void {
    const field = fieldIn(column);
    this.before = value ?? "";
    const names = Object.values(turnings);
    const own = data.ready || names.includes(this.before) ? [] : [new Option(shown(field, items.peek()[data.line]), this.before)];
    this.list.append(...names.map((name) => new Option(name)), ...own, new Option("Choose the ways…", ""));
    const letter = eventKey?.length === 1 ? eventKey.toLowerCase() : undefined;
    const typed = letter && Object.entries(turnings).find((words) => words.some((word) => word.toLowerCase().startsWith(letter)));
    this.list.value = typed ? typed[1] : this.before;
    this.list.ariaLabel = field.title;
    let byKey = false;
    this.list.addEventListener("keydown", () => (byKey = true));
    this.list.addEventListener("pointerdown", () => (byKey = false));
    // The arrow keys pass through the choices, and Enter takes one.
    this.list.addEventListener("change", () => {
      if (this.list.value && byKey) return;
      stopEditing(true);
      if (!this.list.value) inForm.value = { lines: [data.line], field, text: own.length > 0 ? undefined : uprightWays };
    });
  }

  afterGuiAttached(): void {
    this.list.focus();
  }

  getGui(): HTMLElement {
    return this.list;
  }

  getValue(): string {
    return this.list.value || this.before;
  }
}
