// Figures on their way between a form's field and the inputs.
import type { Num } from "../types";
import { readNumber } from "./number";

export const isNumber = (figure: Num): boolean => /^-?\d+(\.\d+)?$/.test(figure);

/** Multiplies by 10 to the power of places, without the error of a float. */
function shift(figure: Num, places: number): Num {
  const [, sign, whole, fraction = ""] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(figure) ?? [];
  const padding = "0".repeat(Math.abs(places));
  const digits = padding + whole + fraction + padding;
  const point = padding.length + whole.length + places;
  return sign + `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/^0*(?=\d)/, "").replace(/\.?0*$/, "");
}

/** What is stored for a typed text. A percentage is stored as a share. */
export function toFigure(typed: string, percent = false): Num {
  const read = readNumber(percent ? typed.replace(/%\s*$/, "") : typed);
  // The space keeps the server from taking a doubtful 1.200 as a number.
  if ("problem" in read) return `${typed.trim()} `;
  return percent && read.value ? shift(read.value, -2) : read.value;
}

/** What a field shows for a stored figure. */
export function toText(figure: Num, percent = false): string {
  if (!isNumber(figure)) return figure.trim();
  const text = percent ? shift(figure, 2) : figure;
  return /\.\d{5}/.test(text) && Math.abs(Number(text)) >= 0.01 ? String(Number(Number(text).toFixed(3))) : text;
}

/** A figure in running text, where its thousands are grouped as on the other tabs. */
export const toGroupedText = (figure: Num): string => (isNumber(figure) ? toText(figure).replace(/(?<!\.\d*)\B(?=(\d{3})+(?!\d))/g, ",") : figure.trim());

/** What is wrong with a stored figure, as far as the page can tell by itself. */
export function flawOf(figure: Num, percent = false): string | undefined {
  if (!figure) return undefined;
  if (isNumber(figure)) return percent && (Number(figure) < 0 || Number(figure) > 1) ? "Type a percentage from 0 to 100." : undefined;
  const read = readNumber(figure);
  return "problem" in read ? read.problem : undefined;
}
