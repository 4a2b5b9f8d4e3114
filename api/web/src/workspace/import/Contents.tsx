import type { JSX } from "preact";
import { counted } from "../../viewer/text";
import type { Equipment, Inputs, Objective } from "../types";
import { figure } from "./text";

const goals: Record<Objective, string> = { bins: "Fewest containers", knapsack: "Most cargo", strip: "Shortest load", "bounding-box": "Smallest box" };

const names = (list: { id?: string }[]): string =>
  list.slice(0, 8).map(({ id }, i) => id || `number ${i + 1}`).join(", ") + (list.length > 8 ? ` and ${list.length - 8} more` : "");

const equipmentNames = (list: Equipment[]): string => names(list.map(({ id, preset }) => ({ id: id || preset }))) || "None";

function rulesText({ rules, profile }: Inputs): string {
  const own = Object.keys(rules).length > 0 ? `${counted(Object.keys(rules).length, "rule")} of the file's own. ` : "";
  return own + (profile === "freight" ? "The freight rules are on." : "The freight rules are off; the Rules tab can turn them on.");
}

/** What a problem file holds. It has no columns to choose. */
export function Contents({ inputs, onlyEquipment }: { inputs: Inputs; onlyEquipment: boolean }): JSX.Element {
  const { items, containers, pallets, fixed, units, objective } = inputs;
  const pieces = items.reduce((sum, { quantity }) => sum + Number(quantity || 1), 0);
  const facts: [string, string | undefined, ofEquipment?: true][] = [
    ["Cargo", `${counted(items.length, "line")}, ${figure(pieces)} ${pieces === 1 ? "piece" : "pieces"}: ${names(items)}`],
    ["Containers", equipmentNames(containers), true],
    ["Pallets", pallets && equipmentNames(pallets), true],
    ["Units", [units.length, units.weight].filter(Boolean).join(", ") || "The file names none", true],
    ["Goal", goals[objective]],
    ["Rules", rulesText(inputs)],
    ["Placed already", fixed && counted(fixed.flatMap(({ placements }) => placements).length, "piece")],
  ];
  return (
    <dl id="import-contents">
      {facts
        .filter(([, text, ofEquipment]) => text && (ofEquipment ?? !onlyEquipment))
        .map(([title, text]) => (
          <div key={title}>
            <dt>{title}</dt>
            <dd>
              <bdi>{text}</bdi>
            </dd>
          </div>
        ))}
    </dl>
  );
}
