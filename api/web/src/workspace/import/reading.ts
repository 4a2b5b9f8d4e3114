// The answer of POST /page/read. api/internal/importer and api/internal/preview have the same types.
import type { Inputs, Totals } from "../types";

export interface Column {
  letter: string;
  header: string;
  /** Such as "length" or "container.cost". Unset if the column is not used. */
  field?: string;
  unit?: string;
}

export interface Row {
  number: number;
  cells: string[];
  /** Set below the header. */
  body?: boolean;
  /** The index of the item or container that was made of the row. */
  entry?: number;
  /** The letters of the cells that could not be read. */
  bad?: string[];
}

export interface Table {
  containers?: boolean;
  /** 0 if there is no header. */
  header_row: number;
  columns: Column[];
  rows: Row[];
  skipped?: { from: number; to: number; reason: string }[];
}

export type Setting = "kind" | "unit" | "weight_unit" | "decimal" | "encoding" | "sheet" | "header_row" | "items_only" | "leave_out";

/** A choice that may settle a doubt. With no value, the planner picks one. */
export interface Offer {
  setting: Setting | "column" | "omit";
  field?: string;
  value?: string;
  gives?: string;
}

export interface Doubt {
  level: "question" | "bad_cell" | "warning" | "note";
  text: string;
  offers?: Offer[];
}

export interface Reading {
  kind: "cargo" | "containers" | "problem";
  sheets?: string[];
  sheet?: string;
  tables?: Table[];
  doubts?: Doubt[];
  totals?: Totals;
  bad_cells?: number;
  /** Unset while there is a question. */
  inputs?: Inputs;
}
