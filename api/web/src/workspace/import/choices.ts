// What the planner has settled about one file.
import type { Reading, Setting } from "./reading";

export interface Choices {
  settings: Partial<Record<Setting, string>>;
  /** The letter of each field's column, or "" for none. */
  columns: Record<string, string>;
}

export function withSetting({ settings, columns }: Choices, setting: Setting, value: string): Choices {
  const { unit, weight_unit, decimal, encoding, kind } = settings;
  switch (setting) {
    case "kind":
      return { settings: { unit, weight_unit, decimal, encoding, kind: value }, columns: {} };
    case "sheet": // another worksheet may have other units and numbers
      return { settings: { kind, sheet: value }, columns: {} };
    case "header_row":
      return { settings: { ...settings, header_row: value }, columns: {} };
    default:
      return { settings: { ...settings, [setting]: value }, columns };
  }
}

const sides = ["length", "width", "height"];

/** The fields that say the same in another way. */
function rivalsOf(name: string): string[] {
  if (sides.includes(name)) return ["size"];
  return { size: sides, weight: ["total_weight"], total_weight: ["weight"] }[name] ?? [];
}

/** Gives a column a meaning. The field "ignore" takes its meaning away. */
export function withColumn(choices: Choices, reading: Reading, letter: string, field: string): Choices {
  const prefix = field.startsWith("container.") ? "container." : "";
  const table = reading.tables?.find(({ containers }) => Boolean(containers) === Boolean(prefix));
  const ignore = `${prefix}ignore`;
  const ignored = (choices.columns[ignore] ?? "").split(",").filter((other) => other && other !== letter);
  const before = table?.columns.find((column) => column.letter === letter)?.field;
  const columns = { ...choices.columns };
  for (const name of [...rivalsOf(field.slice(prefix.length)).map((rival) => prefix + rival), before]) {
    if (name) columns[name] = "";
  }
  columns[field] = letter;
  columns[ignore] = (field === ignore ? [...ignored, letter] : ignored).join(",");
  return { settings: withTableKept(choices.settings, reading), columns };
}

export const withoutField = (choices: Choices, reading: Reading, field: string): Choices => ({
  settings: withTableKept(choices.settings, reading),
  columns: { ...choices.columns, [field]: "" },
});

/** Letters fit any row of any worksheet, so the table that they were chosen for must be named too. */
function withTableKept(settings: Choices["settings"], { kind, sheet, tables }: Reading): Choices["settings"] {
  if (kind !== "cargo" || !tables) return { ...settings, kind };
  return { ...settings, kind, sheet, header_row: String(tables[0].header_row || "none") };
}

export function queryOf({ settings, columns }: Choices): URLSearchParams {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(settings)) if (value) query.set(name, value);
  for (const [field, letter] of Object.entries(columns)) query.append("column", `${field}=${letter}`);
  return query;
}
