// Undo and redo for the cargo. It watches the inputs, so a file that was read or a change from another tab can be undone too.
import { batch, computed, effect, signal } from "@preact/signals";
import { changeWorkspace, inputs, opened } from "../state";
import type { Inputs } from "../types";
import { relabelled } from "./units";

interface Step {
  from: Inputs;
  to: Inputs;
}

const limit = 200;
/** The steps that lead back and forward, the next one last. */
const back = signal<Step[]>([]);
const forward = signal<Step[]>([]);
let seen = { plan: opened.peek(), inputs: inputs.peek() };

effect(() => {
  const before = seen;
  seen = { plan: opened.value, inputs: inputs.value };
  if (seen.plan !== before.plan) {
    back.value = [];
    forward.value = [];
  } else if (cargoDiffers(before.inputs, seen.inputs)) {
    back.value = [...back.peek().slice(1 - limit), { from: seen.inputs, to: before.inputs }];
    forward.value = [];
  }
});

function cargoDiffers(a: Inputs, b: Inputs): boolean {
  const sameItems = a.items === b.items || a.items.length + b.items.length === 0;
  return !sameItems || a.units.length !== b.units.length || a.units.weight !== b.units.weight;
}

/** Takes a step. Equipment and rules that were changed since are kept. */
function take(steps: typeof back, opposite: typeof back): void {
  const step = steps.value.at(-1);
  if (!step) return;
  const now = inputs.value;
  const keys = Object.keys({ ...step.from, ...step.to }) as (keyof Inputs)[];
  const untouched = keys.filter((key) => now[key] === step.from[key]).map((key) => [key, step.to[key]] as const);
  const next = { ...relabelled(now, step.to.units), ...Object.fromEntries(untouched), items: step.to.items };
  seen = { ...seen, inputs: next };
  batch(() => {
    steps.value = steps.value.slice(0, -1);
    opposite.value = [...opposite.value, { from: next, to: now }];
    changeWorkspace({ inputs: next });
  });
}

export const canUndo = computed(() => back.value.length > 0);
export const canRedo = computed(() => forward.value.length > 0);
export const undo = (): void => take(back, forward);
export const redo = (): void => take(forward, back);
