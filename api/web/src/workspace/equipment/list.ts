// Changes to the plan's two lists of equipment.
import { signal } from "@preact/signals";
import { changeInputs, inputs, setup } from "../state";
import type { Equipment, Preset } from "../types";

export type ListName = "containers" | "pallets";

export const listOf = (name: ListName): Equipment[] => inputs.value[name] ?? [];
export const presetOf = ({ preset }: Equipment): Preset | undefined => setup.value.presets.find(({ name }) => name === preset);
export const isPallet = (one: Equipment): boolean => !!(one.deck || presetOf(one)?.figures.deck);

/** The equipment that was just added, until its card has taken the focus. */
export const added = signal<Equipment | undefined>(undefined);

export function setList(name: ListName, list: Equipment[]): void {
  changeInputs(name === "pallets" ? { pallets: list.length ? list : undefined } : { containers: list });
}

function unusedName(wanted: string, taken: (string | undefined)[]): string {
  const stem = wanted.replace(/ \(\d+\)$/, "");
  let name = wanted;
  for (let n = 2; taken.includes(name); n++) name = `${stem} (${n})`;
  return name;
}

/** The names that a plan gives to the types in a list. */
export function namesOf(list: Equipment[]): string[] {
  const taken = list.map(({ id }) => id);
  return list.map(({ id, preset }, index) => (taken[index] = id || (preset ? unusedName(preset, taken) : String(index + 1))));
}

export function add(name: ListName, one: Equipment): void {
  const list = listOf(name);
  added.value = one.id ? { ...one, id: unusedName(one.id, namesOf(list)) } : { ...one };
  setList(name, [...list, added.value]);
}

/** Makes the pallets what is loaded, with no container after them. */
export function buildPalletsOnly(): void {
  changeInputs({ containers: listOf("pallets").map((one) => ({ ...one, deck: undefined, stackable: undefined })), pallets: undefined });
}

/** Makes a pallet among the containers the first stage. */
export function makeFirstStage(index: number): void {
  const list = listOf("containers");
  setList(
    "containers",
    list.filter((_, i) => i !== index),
  );
  add("pallets", list[index]);
}
