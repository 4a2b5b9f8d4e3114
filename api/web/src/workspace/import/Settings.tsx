import type { JSX } from "preact";
import { withSetting } from "./choices";
import { optionsOf } from "./options";
import type { Reading, Setting } from "./reading";
import { choose, session } from "./session";

const titles: Partial<Record<Setting, string>> = {
  kind: "The file lists",
  sheet: "Worksheet",
  header_row: "Header",
  unit: "Sizes with no unit are in",
  weight_unit: "Weights with no unit are in",
  decimal: "Decimal separator",
  encoding: "Alphabet of the text",
};

export const setSetting = (setting: Setting, value: string): void => choose((choices) => withSetting(choices, setting, value));

function foundValue(setting: Setting, { kind, sheet, tables }: Reading): string {
  if (setting === "header_row" && tables) return String(tables[0].header_row || "none");
  if (setting === "kind") return kind;
  return setting === "sheet" ? (sheet ?? "") : "";
}

export function SettingList({ setting, reading, id }: { setting: Setting; reading: Reading; id?: string }): JSX.Element {
  const found = foundValue(setting, reading);
  return (
    <label class="import-setting">
      <span>{titles[setting]}</span>
      <select id={id} value={session.value?.choices.settings[setting] ?? found} onChange={(event) => setSetting(setting, event.currentTarget.value)}>
        {!found && <option value="">Automatic</option>}
        {optionsOf(setting, reading).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

/** How the file is read. An answer to a question stays here, where it can be changed. */
export function Settings({ reading }: { reading: Reading }): JSX.Element {
  const chosen = session.value?.choices.settings ?? {};
  const ofCargo = reading.kind === "cargo";
  const shown: [Setting, unknown][] = [
    ["kind", reading.tables && !session.value?.forEquipment],
    ["sheet", ofCargo && (reading.sheets?.length ?? 0) > 1],
    ["header_row", ofCargo && reading.tables],
    ["decimal", reading.tables],
    ["unit", chosen.unit !== undefined],
    ["weight_unit", chosen.weight_unit !== undefined],
    ["encoding", chosen.encoding !== undefined],
  ];
  const check = (setting: Setting, label: string): JSX.Element => (
    <label class="check">
      <input id={`import-${setting}`} type="checkbox" checked={Boolean(chosen[setting])} onChange={(event) => setSetting(setting, event.currentTarget.checked ? "true" : "")} />
      {label}
    </label>
  );
  return (
    <div class="import-settings">
      {shown.map(([setting, wanted]) => Boolean(wanted) && <SettingList key={setting} id={`import-${setting}`} setting={setting} reading={reading} />)}
      {(reading.tables?.length === 2 || chosen.items_only !== undefined) && check("items_only", "Leave out the workbook's containers")}
      {chosen.leave_out !== undefined && check("leave_out", "Leave out what is unclear")}
    </div>
  );
}
