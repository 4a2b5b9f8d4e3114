// Figures on their way between a form's field and the inputs.
import { isNumber, numberProblem, shortened, stored } from "../cargo/numbers";
import type { Num } from "../types";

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
  const figure = stored(percent ? typed.replace(/%\s*$/, "") : typed);
  return percent && isNumber(figure) ? shift(figure, -2) : figure;
}

/** What a field shows for a stored figure. */
export const toText = (figure: Num, percent = false): string => shortened(percent && isNumber(figure) ? shift(figure, 2) : figure);

/** What is wrong with a stored figure, as far as the page can tell by itself. */
export function flawOf(figure: Num, percent = false): string | undefined {
  return percent && (Number(figure) < 0 || Number(figure) > 1) ? "Type a percentage from 0 to 100." : numberProblem(figure);
}
