// The open plan. Its values are never changed in place, so a new object means a change.
import { computed, signal } from "@preact/signals";
import type { Alternative, Inputs, Setup, Workspace } from "./types";

/** Loaded before the page is drawn. */
export const setup = signal<Setup>({ token: false, presets: [], seconds: 60, profile: "freight" });

export const emptyWorkspace = (): Workspace => ({
  format: "cubage-workspace",
  version: 1,
  name: "New plan",
  inputs: { objective: "bins", units: { length: "cm", weight: "kg" }, items: [], containers: [], rules: {}, profile: setup.value.profile },
  alternatives: [],
});

export const workspace = signal(emptyWorkspace());
/** Counts the plans that were opened. Whatever belongs to one plan, such as a search or an undo list, ends when it changes. */
export const opened = signal(0);
export const inputs = computed(() => workspace.value.inputs);
export const alternatives = computed(() => workspace.value.alternatives);
export const chosen = computed((): Alternative | undefined => alternatives.value.find(({ id }) => id === workspace.value.chosen) ?? alternatives.value.at(-1));

export function changeWorkspace(change: Partial<Workspace>): void {
  workspace.value = { ...workspace.value, ...change };
}

export function changeInputs(change: Partial<Inputs>): void {
  changeWorkspace({ inputs: { ...inputs.value, ...change } });
}

export function changeAlternative(id: string, change: Partial<Alternative>): void {
  changeWorkspace({ alternatives: alternatives.value.map((one) => (one.id === id ? { ...one, ...change } : one)) });
}
