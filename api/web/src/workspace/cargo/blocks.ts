// Blocks of cells as spreadsheets put them on the clipboard: tabs between cells, and quotes around a cell that needs them.
import { readNumber } from "../ui/number";

export function parseBlock(text: string): string[][] {
  const rows: string[][] = [[]];
  const cells = /(?:"((?:[^"]|"")*)"|([^\t\n]*))(\t|\n|$)/gy;
  for (const [, quoted, bare, end] of text.replace(/\r\n?/g, "\n").replace(/\n+$/, "").matchAll(cells)) {
    rows[rows.length - 1].push(quoted === undefined ? bare : quoted.replaceAll('""', '"').replace(/[\t\n]+/g, " "));
    if (end === "") break;
    if (end === "\n") rows.push([]);
  }
  return rows;
}

// A spreadsheet would run a name such as =1+1 as a formula. The space keeps it text, and is trimmed when it is pasted back.
const inert = (cell: string): string => (/^[=+@]|^-(?![\d.]+$)/.test(cell) ? ` ${cell}` : cell);
const quote = (cell: string): string => (/^"|[\t\n\r]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

export const formatBlock = (rows: string[][]): string => rows.map((cells) => cells.map((cell) => quote(inert(cell))).join("\t")).join("\n");

const isFigure = (cell: string): boolean => /\d/.test(cell) && "value" in readNumber(cell.replace(/[.,]/g, ""));

/** True if a row of words stands over the first figures, or the rows are those of a CSV file. */
export function isWholeTable(rows: string[][]): boolean {
  if (rows.length > 1 && rows.every((cells) => cells.length === 1)) {
    return rows.slice(0, 2).every(([text]) => text.split(/[,;]/).length > 3) && rows.some(([text]) => /\d[,;] ?\d+([.,]\d+)?[,;] ?\d/.test(text));
  }
  const firstFigures = rows.findIndex((cells) => cells.some(isFigure));
  if (firstFigures < 1) return false;
  const overFigures = (cells: string[]): boolean => cells.some((cell, column) => cell.trim() !== "" && isFigure(rows[firstFigures][column] ?? ""));
  return rows.slice(0, firstFigures).some(overFigures);
}
