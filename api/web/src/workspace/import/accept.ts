import { batch } from "@preact/signals";
import { counted } from "../../viewer/text";
import { tell } from "../messages";
import { openTab } from "../route";
import { changeWorkspace, emptyWorkspace, workspace } from "../state";
import type { Inputs } from "../types";
import { addingCargo, replacingCargo, withEquipment } from "./merge";
import type { Reading } from "./reading";
import { close, type Session } from "./session";

export const isEquipment = ({ forEquipment, reading }: Session): boolean => forEquipment || reading?.kind === "containers";

function merged(plan: Inputs, file: Inputs, kind: Reading["kind"], add: boolean): Inputs {
  if (kind === "problem") return add ? addingCargo(plan, file) : file;
  if (!add) return replacingCargo(plan, file);
  return withEquipment(addingCargo(plan, file), file, true);
}

/** Puts what was read into the open plan, in place of what that has or after it. */
export function accept(now: Session, add: boolean): void {
  const file = now.reading?.inputs;
  if (!now.reading || !file) return;
  const { name, inputs: plan } = workspace.value;
  const equipment = isEquipment(now);
  const inputs = equipment ? withEquipment(plan, file, add) : merged(plan, file, now.reading.kind, add);
  const isUnnamed = !equipment && name === emptyWorkspace().name;
  const fileName = now.file.name.replace(/\.\w{1,7}$/, "").slice(0, 100);
  batch(() => {
    close();
    changeWorkspace({ inputs, name: (isUnnamed && fileName) || name });
  });
  openTab(equipment ? "equipment" : "cargo");
  if (add) tell(`Added ${equipment ? counted(inputs.containers.length - plan.containers.length, "container type") : counted(file.items.length, "line")} at the end.`);
}
