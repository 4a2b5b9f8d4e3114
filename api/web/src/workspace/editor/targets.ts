// The containers into which a piece can be put.
import { computed } from "@preact/signals";
import { loadName } from "../../viewer/pallets";
import { plan } from "../../viewer/plan";
import { capitalized } from "../../viewer/report";
import { percent } from "../../viewer/text";
import { chosen } from "../state";
import type { Target } from "./judge";

export interface Choice {
  label: string;
  target: Target;
}

/** A list holds this many containers on either side of the one that is drawn. */
const reach = 500;

const problemText = computed(() => chosen.value?.problem ?? "{}");
const problem = computed(() => JSON.parse(problemText.value) as { objective?: string; containers?: { id?: string }[] });

/** The plan's containers or its pallets, but for the one that is drawn. */
export function others(pallets: boolean, drawn: number): Choice[] {
  return plan.containers.flatMap(({ id, fill, pallet }, container) => {
    if (Boolean(pallet) !== pallets || container === drawn || Math.abs(container - drawn) > reach) return [];
    return [{ label: `${capitalized(loadName(container))} · ${percent(fill)} full · ${id}`, target: { container } }];
  });
}

/** A new container of each type. A shortest load or a smallest box has one container at most. */
export function fresh(): Choice[] {
  const { objective, containers = [{}] } = problem.value;
  if ((objective === "strip" || objective === "bounding-box") && plan.containers.length) return [];
  return containers.map(({ id }, index) => ({ label: id ? `A new ${id}` : `A new container of type ${index + 1}`, target: { new: id ?? String(index + 1) } }));
}
