// Figures and sentences of the import dialog.
import { counted } from "../../viewer/text";
import type { Num, Totals } from "../types";

const short = new Intl.NumberFormat("en-US", { maximumFractionDigits: 3 });
const small = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

/** A figure that is no number shows as a question mark. */
export function figure(value: Num | number | undefined): string {
  const n = Number(value);
  if (value === "" || !Number.isFinite(n)) return "?";
  return (n < 1 ? small : short).format(n);
}

export function totalsText({ lines, pieces, volume, volume_unit = "", weight, weight_unit = "" }: Totals): string {
  const parts = [counted(lines, "line"), counted(pieces, "piece")];
  if (volume_unit) parts.push(`${figure(volume)}\u00a0${volume_unit.replace("3", "³")}`);
  parts.push(weight ? `${figure(weight)}\u00a0${weight_unit}` : "no weights");
  return parts.join(" · ");
}
