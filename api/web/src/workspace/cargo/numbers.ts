// Numbers in the cells of the cargo table.
import type { Num } from "../types";
import { readNumber } from "../ui/number";

export const isNumber = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

/** What is no number stays as typed. A doubtful 1.200 gets a question mark, or the server would take it for 1.2. */
export function stored(typed: string): Num {
  const read = readNumber(typed);
  if ("value" in read) return read.value;
  return isNumber(typed.trim()) ? `${typed.trim()}?` : typed.trim();
}

/** Why a stored value is no number, if it is none. */
export function numberProblem(value: Num): string | undefined {
  if (!value || isNumber(value)) return undefined;
  const read = readNumber(value.replace(/(?<digit>\d)\?$/, "$<digit>"), true);
  return "problem" in read ? read.problem : `${value} is not a number.`;
}

/** For the clipboard: as a spreadsheet in this browser's language reads it, and so that pasting it back raises no doubt. */
export function localized(value: Num): string {
  if (!isNumber(value) || !(1.5).toLocaleString().includes(",")) return value;
  const text = value.replace(".", ",");
  return "value" in readNumber(text) ? text : `${text}0`;
}

const options: Intl.NumberFormatOptions = { useGrouping: false };
const ordinary = new Intl.NumberFormat("en-US", { ...options, maximumFractionDigits: 4 });
const tiny = new Intl.NumberFormat("en-US", { ...options, maximumSignificantDigits: 2 });

/** Shortens a long fraction. Thousands are not marked, so that what is shown can be typed. */
export function shortened(value: Num): string {
  if (!isNumber(value) || !/\.\d{5}/.test(value)) return value;
  return (Math.abs(Number(value)) < 0.001 ? tiny : ordinary).format(Number(value));
}
