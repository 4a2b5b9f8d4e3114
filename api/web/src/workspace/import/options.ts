// The values that each setting of a reading may have.
import type { Reading, Setting } from "./reading";

export type Option = [value: string, label: string];

const fixed: Partial<Record<Setting, Option[]>> = {
  kind: [
    ["cargo", "Cargo"],
    ["containers", "Containers"],
  ],
  unit: [
    ["mm", "Millimetres"],
    ["cm", "Centimetres"],
    ["m", "Metres"],
    ["in", "Inches"],
    ["ft", "Feet"],
  ],
  weight_unit: [
    ["kg", "Kilograms"],
    ["g", "Grams"],
    ["t", "Tonnes"],
    ["lb", "Pounds"],
    ["oz", "Ounces"],
  ],
  decimal: [
    ["point", "Point, as in 1,234.5"],
    ["comma", "Comma, as in 1.234,5"],
  ],
  encoding: [
    ["windows-1252", "Western European"],
    ["windows-1250", "Central European"],
    ["windows-1251", "Cyrillic"],
    ["windows-1253", "Greek"],
    ["windows-1254", "Turkish"],
    ["windows-1258", "Vietnamese"],
    ["gbk", "Chinese, simplified"],
    ["big5", "Chinese, traditional"],
    ["shift_jis", "Japanese"],
    ["euc-kr", "Korean"],
  ],
};

export function optionsOf(setting: Setting, { sheets = [], tables }: Reading): Option[] {
  if (setting === "sheet") return sheets.map((name) => [name, name]);
  if (setting !== "header_row") return fixed[setting] ?? [];
  const rows = (tables?.[0].rows ?? []).map(({ number, cells }): Option => [String(number), `Row ${number}: ${cells.filter(Boolean).join(", ").slice(0, 40)}`]);
  return [["none", "No header"], ...rows];
}
