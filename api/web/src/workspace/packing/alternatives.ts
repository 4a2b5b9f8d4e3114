// The list of alternatives in the open plan.
import { batch } from "@preact/signals";
import { alternatives, changeWorkspace, chosen } from "../state";
import type { Alternative, Result } from "../types";
import { rememberView } from "../view";

/** Each holds a whole plan, and all are stored together. */
export const maxAlternatives = 8;

export const resultFields = ({ problem, solution, view }: Result): Pick<Alternative, "problem" | "solution" | "summary"> => ({ problem, solution, summary: view.summary });

/** "Alternative A", or the letter after the last that is in use. */
function freeName(): string {
  const names = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `Alternative ${letter}`);
  const taken = names.map((name) => alternatives.value.some((one) => one.name === name));
  return names[taken.lastIndexOf(true) + 1] ?? names[taken.indexOf(false)] ?? "Alternative";
}

/** Adds an alternative, and shows it. */
export function addAlternative(result: Result, rest: Pick<Alternative, "inputs" | "seconds" | "pins">): void {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  batch(() => {
    rememberView(result);
    changeWorkspace({ alternatives: [...alternatives.value, { id, name: freeName(), ...rest, ...resultFields(result) }], chosen: id });
  });
}

export function removeAlternative(id: string): void {
  const kept = alternatives.value.filter((one) => one.id !== id);
  changeWorkspace({ alternatives: kept, chosen: chosen.value?.id === id ? kept.at(-1)?.id : chosen.value?.id });
}
